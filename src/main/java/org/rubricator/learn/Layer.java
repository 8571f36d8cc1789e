package org.rubricator.learn;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubricator.statistics.Calibration;
import org.rubricator.statistics.Regime;
import org.rubricator.statistics.Stored;

/**
 * A tagger, with what its trial on unseen text has shown.
 *
 * @param advised the kinds for which the advisers did better, and so are followed
 */
record Layer(Tagger tagger, Calibration calibration, Set<String> advised) {
  private static final int FOLDS = 3;
  private static final int FEWEST_TAGS = 5;
  private static final int MOST_KINDS = 12;

  /** How many words to hold back for a calibration that users will rely on. */
  static final int THOROUGH = 60_000;

  /** The same where time matters more. */
  static final int QUICK = 12_000;

  /** A guess on a text that its tagger had not seen. */
  record Attempt(Guess guess, boolean right) {}

  /** Some held-back lessons, and what was guessed of them. */
  record Trial(List<Lesson> lessons, List<Attempt> attempts) {
    Calibration calibration() {
      return Calibration.fit(
          attempts.stream()
              .map(one -> new Calibration.Trial(one.guess().probability(), one.right()))
              .toList());
    }

    Tally tally(
        Predicate<String> kinds,
        Function<Lesson, List<Tagged>> tagsOf,
        Calibration calibration,
        double threshold) {
      List<Attempt> made =
          attempts.stream()
              .filter(
                  one ->
                      kinds.test(one.guess().kind())
                          && calibration.of(one.guess().probability()) >= threshold)
              .toList();
      long tags =
          lessons.stream()
              .flatMap(lesson -> tagsOf.apply(lesson).stream())
              .filter(tag -> kinds.test(tag.kind()))
              .count();
      return new Tally((int) tags, made.size(), (int) made.stream().filter(Attempt::right).count());
    }
  }

  /** The commonest kinds among the tags, without those that are too rare to learn. */
  static List<String> kindsIn(Stream<Tagged> tags) {
    return tags
        .collect(Collectors.groupingBy(Tagged::kind, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(kind -> kind.getValue() >= FEWEST_TAGS)
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(MOST_KINDS)
        .map(Map.Entry::getKey)
        .toList();
  }

  static Layer train(
      List<Text> texts,
      Function<Lesson, List<Tagged>> tagsOf,
      Recipe recipe,
      int enough,
      Runnable checkpoint) {
    List<String> kinds =
        kindsIn(Text.lessonsOf(texts).flatMap(lesson -> tagsOf.apply(lesson).stream()));
    Trial trial = tryOut(texts, tagsOf, recipe.regime(), enough, checkpoint);
    Calibration calibration = trial.calibration();
    Set<String> advised = new TreeSet<>();
    for (String kind : kinds) {
      Tally ofAdvisers = Tally.of(trial.lessons(), kind, tagsOf, Layer::advice);
      if (ofAdvisers.f1()
          > trial.tally(kind::equals, tagsOf, calibration, recipe.threshold()).f1()) {
        advised.add(kind);
      }
    }
    return new Layer(
        Tagger.train(texts, kinds, tagsOf, recipe.regime(), checkpoint), calibration, advised);
  }

  /**
   * Tags one third of the texts after another with a tagger of the other two, until {@code enough}
   * words were tagged.
   */
  static Trial tryOut(
      List<Text> texts,
      Function<Lesson, List<Tagged>> tagsOf,
      Regime regime,
      int enough,
      Runnable checkpoint) {
    List<String> kinds =
        kindsIn(Text.lessonsOf(texts).flatMap(lesson -> tagsOf.apply(lesson).stream()));
    Trial trial = new Trial(new ArrayList<>(), new ArrayList<>());
    int folds = Math.min(FOLDS, texts.size());
    for (int fold = 0;
        folds > 1
            && fold < folds
            && trial.lessons().stream().mapToInt(one -> one.excerpt.size()).sum() < enough;
        fold++) {
      Tagger tagger =
          Tagger.train(Text.fold(texts, fold, folds, false), kinds, tagsOf, regime, checkpoint);
      for (Lesson lesson : Text.lessonsOf(Text.fold(texts, fold, folds, true)).toList()) {
        trial.lessons().add(lesson);
        tagger
            .tag(lesson.excerpt)
            .forEach(
                guess ->
                    trial
                        .attempts()
                        .add(
                            new Attempt(
                                guess, guess.isAmong(tagsOf.apply(lesson), lesson.excerpt))));
      }
    }
    return trial;
  }

  static List<Guess> advice(Excerpt excerpt) {
    return excerpt.verdicts.stream()
        .map(one -> new Guess(one.start(), one.end(), one.kind(), one.confidence()))
        .toList();
  }

  /** Whether this layer, and not the advisers, finds the kind. */
  boolean decides(String kind) {
    return tagger.kinds().contains(kind) && !advised.contains(kind);
  }

  List<Guess> tag(Excerpt excerpt) {
    return tagger.tag(excerpt).stream()
        .filter(one -> decides(one.kind()))
        .map(
            one -> new Guess(one.start(), one.end(), one.kind(), calibration.of(one.probability())))
        .toList();
  }

  void write(DataOutput out) throws IOException {
    tagger.write(out);
    calibration.write(out);
    Stored.writeTexts(out, advised);
  }

  static Layer read(DataInput in) throws IOException {
    return new Layer(Tagger.read(in), Calibration.read(in), new TreeSet<>(Stored.readTexts(in)));
  }
}
