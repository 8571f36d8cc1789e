package org.rubricator.learn;

import java.util.List;
import java.util.function.Function;
import org.rubricator.statistics.Calibration;

/** Of so many tags that the editors made, so many were guessed, and so many of those rightly. */
public record Tally(int tags, int guessed, int right) {
  static final Tally NOTHING = new Tally(0, 0, 0);

  static Tally of(
      List<Lesson> lessons,
      String kind,
      Function<Lesson, List<Tagged>> tagsOf,
      Function<Excerpt, List<Guess>> guessing) {
    Tally sum = NOTHING;
    for (Lesson lesson : lessons) {
      List<Tagged> tags =
          tagsOf.apply(lesson).stream().filter(tag -> tag.kind().equals(kind)).toList();
      List<Guess> guesses =
          guessing.apply(lesson.excerpt).stream().filter(one -> one.kind().equals(kind)).toList();
      sum =
          sum.plus(
              new Tally(
                  tags.size(),
                  guesses.size(),
                  (int) guesses.stream().filter(one -> one.isAmong(tags, lesson.excerpt)).count()));
    }
    return sum;
  }

  static Tally ofLinks(List<Calibration.Trial> trials, double threshold) {
    List<Calibration.Trial> made =
        trials.stream().filter(one -> one.probability() >= threshold).toList();
    return new Tally(
        trials.size(), made.size(), (int) made.stream().filter(Calibration.Trial::right).count());
  }

  Tally plus(Tally other) {
    return new Tally(tags + other.tags, guessed + other.guessed, right + other.right);
  }

  public double precision() {
    return right / (double) Math.max(1, guessed);
  }

  public double recall() {
    return right / (double) Math.max(1, tags);
  }

  public double f1() {
    return 2.0 * right / Math.max(1, tags + guessed);
  }
}
