package org.rubricator;

/**
 * Finds names and dates in TEI and says where their tags go. It never changes a file.
 *
 * <p>Keep one instance: it holds on to schemas, rules and registers until their files change. It is
 * safe to use from several threads at once.
 */
public final class Annotator {
  private final Settings settings;
  private final Toolbox tools = new Toolbox();

  /** Each document is annotated as its project's {@code rubricator.yaml} says. */
  public Annotator() {
    this(Settings.none());
  }

  /** These settings take precedence over those of any project. */
  public Annotator(Settings settings) {
    this.settings = settings;
  }

  /**
   * Annotates one document.
   *
   * @throws RubricatorException if the document, or a file that it needs, is broken
   * @throws java.util.concurrent.CancellationException if the request's monitor cancels
   */
  public AnnotationResult annotate(AnnotationRequest request) {
    return RubricatorException.translating(
        () -> new Pipeline(request, settings.options(), tools).run());
  }
}
