package org.rubricator.detect.builtin;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lets the other uses of a capitalised word in the document count toward what it is here. */
final class Consensus {
  private static final float WEIGHT = 0.35f;

  private Consensus() {}

  static void apply(List<Tagging> taggings) {
    int kinds = Tagging.KINDS.size();
    // For each word, the sum of its probabilities by kind, and then the number of its uses.
    Map<Vocabulary.Lexeme, float[]> sums = new HashMap<>();
    forEachCapitalised(
        taggings,
        (tagging, word) -> {
          float[] sum =
              sums.computeIfAbsent(
                  tagging.words.get(word).form().lexeme(), unused -> new float[kinds + 1]);
          for (int kind = 0; kind < kinds; kind++) {
            sum[kind] += tagging.of(word, kind);
          }
          sum[kinds]++;
        });
    forEachCapitalised(
        taggings,
        (tagging, word) -> {
          float[] sum = requireNonNull(sums.get(tagging.words.get(word).form().lexeme()));
          for (int kind = 0; kind < kinds; kind++) {
            tagging.set(
                word,
                kind,
                (1 - WEIGHT) * tagging.of(word, kind) + WEIGHT * sum[kind] / sum[kinds]);
          }
        });
  }

  // One initial stands for many things.
  private static void forEachCapitalised(
      List<Tagging> taggings, java.util.function.ObjIntConsumer<Tagging> action) {
    for (Tagging tagging : taggings) {
      for (int word = 0; word < tagging.words.size(); word++) {
        if (tagging.shape(word).isCapitalised() && tagging.shape(word) != Shape.INITIAL) {
          action.accept(tagging, word);
        }
      }
    }
  }
}
