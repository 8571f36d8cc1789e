package org.rubricator.editor;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.rubricator.AnnotationRequest;
import org.rubricator.AnnotationResult;
import org.rubricator.Annotator;
import org.rubricator.RubricatorException;
import org.rubricator.input.InputException;
import org.rubricator.markup.Origin;
import org.rubricator.profile.Profile;
import org.rubricator.settings.Projects;

/**
 * The engine as an editor uses it. Keep one while the editor runs; it is safe for several threads.
 */
public final class Engine {
  private final Annotator annotator = new Annotator();
  private final Projects projects = new Projects();
  private final Supplier<Preferences> preferences;
  private final Texts texts;

  /** The preferences are asked for at each use, on any thread. */
  public Engine(Supplier<Preferences> preferences, Texts texts) {
    this.preferences = preferences;
    this.texts = texts;
  }

  public Texts texts() {
    return texts;
  }

  /** Annotates a text that stands where the snapshot's did. */
  AnnotationResult annotate(Snapshot place, String text, UnaryOperator<AnnotationRequest> details) {
    AnnotationRequest request =
        AnnotationRequest.ofText(text)
            .withPreferences(preferences.get().settings())
            .withLocale(texts.locale());
    if (place.file() != null) {
      request = request.withLocation(place.file());
    }
    if (place.encoding() != null) {
      request = request.withEncoding(place.encoding());
    }
    if (place.hostSchema() != null) {
      request = request.withHostSchema(place.hostSchema());
    }
    return annotator.annotate(details.apply(request));
  }

  Profile profile(Origin origin) {
    return projects.profile(projects.optionsFor(origin).over(preferences.get().options()));
  }

  /** What to tell the user of a job that ended with this. */
  public String explain(Throwable failure) {
    boolean foreseen =
        failure instanceof RubricatorException
            || failure instanceof InputException
            || failure instanceof Refusal;
    return foreseen
        ? String.valueOf(failure.getMessage())
        : texts.get("failure.unexpected", failure.toString());
  }
}
