package org.rubricator.detect.dates;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rubricator.detect.Candidate;
import org.rubricator.detect.DetectionContext;
import org.rubricator.detect.Detector;
import org.rubricator.markup.Span;
import org.rubricator.profile.Kind;
import org.rubricator.profile.NameType;
import org.rubricator.reading.Passage;

/** Finds dates, ranges and durations, and gives them their TEI attributes. */
public final class DateDetector implements Detector {
  private static final String SOURCE = "dates";

  private final DateOptions options;
  private final Languages languages;

  /** Throws {@link InputException} if a language file is faulty. */
  public DateDetector(DateOptions options) {
    this.options = options;
    languages = Languages.load(options.languageFiles());
  }

  @Override
  public Search open(DetectionContext context) {
    Optional<Kind> kind = context.profile().kindOf(NameType.DATE);
    if (kind.isEmpty()) {
      return passages -> List.of();
    }
    PassageDates dates = new PassageDates(languages, context.document());
    Surroundings surroundings = new Surroundings(context.reader(), dates, options);
    return passages -> {
      List<Candidate> candidates = new ArrayList<>();
      for (Passage passage : passages) {
        context.checkpoint().run();
        Fitting fitting = new Fitting(passage, context.reader().roles());
        for (PassageDates.Located date : dates.in(passage, surroundings.of(passage))) {
          Finding finding = date.finding();
          Span span = fitting.fit(date.articleStart(), date.start(), date.end());
          candidates.add(
              new Candidate(
                  passage,
                  span.start(),
                  span.end(),
                  kind.get(),
                  finding.attributes(),
                  finding.confidence(),
                  SOURCE));
        }
      }
      return candidates;
    };
  }
}
