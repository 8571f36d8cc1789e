package org.rubricator;

import java.nio.file.Path;
import java.util.List;

/** What was learned, and how far to trust it. */
public final class LearningResult {
  private final Path folder;
  private final List<Score> scores;
  private final List<String> report;
  private final List<String> failures;

  /**
   * On files that were held back, with exact boundaries.
   *
   * @param kind a kind of tag, or {@code link} for the links of the editors' own tags
   * @param tags how many the editors made there
   */
  public record Score(String kind, int tags, double precision, double recall, double f1) {}

  LearningResult(Path folder, List<Score> scores, List<String> report, List<String> failures) {
    this.folder = folder;
    this.scores = List.copyOf(scores);
    this.report = List.copyOf(report);
    this.failures = List.copyOf(failures);
  }

  /** Where the model was written; for {@link Settings#withLearned}. */
  public Path folder() {
    return folder;
  }

  /** Empty if there was too little to hold anything back. */
  public List<Score> scores() {
    return scores;
  }

  /** All of it in words, line by line. */
  public List<String> report() {
    return report;
  }

  /** For each file that could not be read, its name, the line and the cause. */
  public List<String> failures() {
    return failures;
  }
}
