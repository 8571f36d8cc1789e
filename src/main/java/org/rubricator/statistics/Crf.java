package org.rubricator.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * A linear-chain conditional random field that finds spans of several kinds. Label 0 is "outside";
 * each kind has one label for a span's first word and one for the others.
 */
public final class Crf {
  private final Weights weights;

  /** A span from word {@code first} up to {@code end}, and the probability of just that span. */
  public record Stretch(int first, int end, int kind, double probability) {}

  /** The features of each word, and its label. */
  @SuppressWarnings("ArrayRecordComponent") // Examples are many, and are never compared.
  public record Example(int[][] features, int[] labels) {}

  private Crf(Weights weights) {
    this.weights = weights;
  }

  public static int labels(int kinds) {
    return 1 + 2 * kinds;
  }

  public static int begins(int kind) {
    return 1 + 2 * kind;
  }

  public static int continues(int kind) {
    return 2 + 2 * kind;
  }

  /** The labels of so many words, of which these stretches are tagged. */
  public static int[] labelsOf(List<Stretch> tags, int words) {
    int[] labels = new int[words];
    for (Stretch tag : tags) {
      // Two tags may share a word; the later one starts there.
      Arrays.fill(labels, tag.first(), tag.end(), continues(tag.kind()));
      labels[tag.first()] = begins(tag.kind());
    }
    for (int at = 1; at < words; at++) {
      boolean orphan =
          labels[at] > 0
              && labels[at] % 2 == 0
              && labels[at] - labels[at - 1] != 0
              && labels[at] - labels[at - 1] != 1;
      labels[at] -= orphan ? 1 : 0;
    }
    return labels;
  }

  /** {@code start} are the weights to begin with, and to which little evidence stays close. */
  public static Crf train(
      List<Example> examples, Weights start, Regime regime, Runnable checkpoint) {
    Descent descent = new Descent(start, regime);
    descent.run(examples, checkpoint, example -> step(example, descent));
    return new Crf(descent.result());
  }

  private static void step(Example example, Descent descent) {
    int[] labels = example.labels();
    int[][] seen = new int[labels.length][];
    for (int word = 0; word < labels.length; word++) {
      seen[word] = descent.thinned(example.features()[word]);
    }
    int width = descent.current().width();
    Lattice lattice = new Lattice(descent.current(), seen);
    float[] ofWords = lattice.marginals();
    float[] ofPairs = lattice.expectedPairs();
    for (int word = 0; word < labels.length; word++) {
      ofWords[word * width + labels[word]] -= 1;
      ofPairs[(word == 0 ? 0 : labels[word - 1]) * width + labels[word]] -= 1;
      descent.correct(seen[word], ofWords, word * width);
    }
    for (int before = 0; before < width; before++) {
      descent.correct(Lattice.following(before), ofPairs, before * width);
    }
  }

  /** Spans that do not overlap, the likeliest first, down to the probability {@code least}. */
  public List<Stretch> find(int[][] features, double least) {
    List<Stretch> all = new Lattice(weights, features).stretches(least);
    all.sort(Comparator.comparingDouble(one -> -one.probability()));
    BitSet taken = new BitSet();
    List<Stretch> kept = new ArrayList<>();
    for (Stretch one : all) {
      if (taken.get(one.first(), one.end()).isEmpty()) {
        taken.set(one.first(), one.end());
        kept.add(one);
      }
    }
    return kept;
  }

  public void write(DataOutput out) throws IOException {
    weights.write(out);
  }

  public static Crf read(DataInput in) throws IOException {
    return new Crf(Weights.read(in));
  }
}
