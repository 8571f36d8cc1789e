package org.rubricator.learn;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rubricator.markup.Span;
import org.rubricator.statistics.Crf;
import org.rubricator.statistics.Regime;
import org.rubricator.statistics.Stored;

/** Finds the spans of some kinds that do not overlap one another. */
record Tagger(List<String> kinds, Habits habits, Crf crf, Endings endings) {
  /** Less likely spans are of no use at any threshold. */
  private static final double FAINT = 0.05;

  /** {@code tagsOf} picks a lesson's tags; those of other kinds count as no tag. */
  static Tagger train(
      List<Text> texts,
      List<String> kinds,
      Function<Lesson, List<Tagged>> tagsOf,
      Regime regime,
      Runnable checkpoint) {
    List<Map.Entry<Excerpt, Tagged>> tags = new ArrayList<>();
    List<List<Habits.Labelled>> labelled = new ArrayList<>();
    for (Text text : kinds.isEmpty() ? List.<Text>of() : texts) {
      List<Habits.Labelled> own = new ArrayList<>();
      for (Lesson lesson : text.lessons()) {
        List<Crf.Stretch> stretches = new ArrayList<>();
        for (Tagged tag : tagsOf.apply(lesson)) {
          Span words = lesson.excerpt.wordsOf(tag.start(), tag.end());
          if (kinds.contains(tag.kind()) && !words.isEmpty()) {
            stretches.add(
                new Crf.Stretch(words.start(), words.end(), kinds.indexOf(tag.kind()), 1));
            tags.add(Map.entry(lesson.excerpt, tag));
          }
        }
        own.add(new Habits.Labelled(lesson.excerpt, stretches));
      }
      labelled.add(own);
    }
    Habits habits = Habits.of(labelled.stream().flatMap(List::stream).toList(), kinds.size());
    List<Crf.Example> examples = new ArrayList<>();
    for (List<Habits.Labelled> text : labelled) {
      checkpoint.run();
      Habits own = habits.shareOf(text);
      for (Habits.Labelled passage : text) {
        Excerpt excerpt = passage.excerpt();
        examples.add(
            new Crf.Example(WordClues.of(excerpt, habits.on(excerpt, own)), passage.tags()));
      }
    }
    return new Tagger(
        kinds,
        habits,
        Crf.train(examples, WordClues.commonSense(kinds), regime, checkpoint),
        Endings.train(tags, checkpoint));
  }

  List<Guess> tag(Excerpt excerpt) {
    if (kinds.isEmpty()) {
      return List.of();
    }
    return crf.find(WordClues.of(excerpt, habits.on(excerpt, null)), FAINT).stream()
        .filter(one -> !excerpt.word(one.first()).isMark() && !excerpt.word(one.end() - 1).isMark())
        .map(one -> endings.finish(excerpt, one, kinds.get(one.kind())))
        .toList();
  }

  void write(DataOutput out) throws IOException {
    Stored.writeTexts(out, kinds);
    habits.write(out);
    crf.write(out);
    endings.write(out);
  }

  static Tagger read(DataInput in) throws IOException {
    List<String> kinds = Stored.readTexts(in);
    return new Tagger(kinds, Habits.read(in, kinds.size()), Crf.read(in), Endings.read(in));
  }
}
