package org.rubricator.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The forward and backward sums over all labellings of one sequence, scaled at each word. */
final class Lattice {
  /** No label is ever quite impossible, so that no sum becomes zero. */
  private static final float LOWEST_SCORE = -40;

  private final int length;
  private final int width;
  private final double[] pairs;
  private final double[] words;
  private final double[] forward;
  private final double[] backward;

  Lattice(Weights weights, int[][] features) {
    length = features.length;
    width = weights.width();
    pairs = new double[width * width];
    words = new double[length * width];
    forward = new double[length * width];
    backward = new double[length * width];
    for (int before = 0; before < width; before++) {
      float[] scores = new float[width];
      weights.score(following(before), scores, 0);
      for (int label = 0; label < width; label++) {
        boolean continues = label > 0 && label % 2 == 0;
        boolean possible = !continues || before == label || before == label - 1;
        pairs[before * width + label] = possible ? Math.exp(scores[label]) : 0;
      }
    }
    for (int word = 0; word < length; word++) {
      weigh(weights, features[word], word * width);
      stepForward(word * width);
    }
    sumBackward();
  }

  /** The feature whose weights say which label follows this one. */
  static int[] following(int label) {
    return new int[] {Features.join("after label".hashCode(), label)};
  }

  private void weigh(Weights weights, int[] features, int at) {
    float[] scores = new float[width];
    weights.score(features, scores, 0);
    float best = scores[0];
    for (float score : scores) {
      best = Math.max(best, score);
    }
    for (int label = 0; label < width; label++) {
      words[at + label] = Math.exp(Math.max(LOWEST_SCORE, scores[label] - best));
    }
  }

  // The scale goes into the word's own factors, so that nothing else has to know of it.
  private void stepForward(int at) {
    for (int before = 0; before < width; before++) {
      double reached = reached(at, before);
      for (int label = 0; label < width; label++) {
        forward[at + label] += reached * pairs[before * width + label];
      }
    }
    double sum = 0;
    for (int label = 0; label < width; label++) {
      sum += forward[at + label] * words[at + label];
    }
    for (int label = 0; label < width; label++) {
      words[at + label] /= sum;
      forward[at + label] *= words[at + label];
    }
  }

  /** A sequence starts as if after a word outside any span. */
  private double reached(int at, int before) {
    return at > 0 ? forward[at - width + before] : before == 0 ? 1 : 0;
  }

  private void sumBackward() {
    Arrays.fill(backward, Math.max(0, backward.length - width), backward.length, 1);
    for (int at = (length - 1) * width; at > 0; at -= width) {
      for (int before = 0; before < width; before++) {
        double sum = 0;
        for (int label = 0; label < width; label++) {
          sum += pairs[before * width + label] * words[at + label] * backward[at + label];
        }
        backward[at - width + before] = sum;
      }
    }
  }

  /** The probability of each label at each word. */
  float[] marginals() {
    float[] marginals = new float[forward.length];
    for (int at = 0; at < marginals.length; at++) {
      marginals[at] = (float) (forward[at] * backward[at]);
    }
    return marginals;
  }

  /** How often each label is expected to follow each other. */
  float[] expectedPairs() {
    float[] expected = new float[pairs.length];
    for (int at = 0; at < forward.length; at += width) {
      for (int before = 0; before < width; before++) {
        double reached = reached(at, before);
        for (int label = 0; reached > 1e-9 && label < width; label++) {
          int pair = before * width + label;
          expected[pair] +=
              (float) (reached * pairs[pair] * words[at + label] * backward[at + label]);
        }
      }
    }
    return expected;
  }

  /** Every span with at least this probability. */
  List<Crf.Stretch> stretches(double least) {
    List<Crf.Stretch> found = new ArrayList<>();
    for (int first = 0; first < length; first++) {
      for (int kind = 0; kind < width / 2; kind++) {
        int label = Crf.begins(kind);
        int inside = Crf.continues(kind);
        double path = forward[first * width + label];
        double reaching = path * backward[first * width + label];
        for (int end = first + 1; reaching >= least; end++) {
          double further = 0;
          if (end < length) {
            path *= pairs[label * width + inside] * words[end * width + inside];
            further = path * backward[end * width + inside];
          }
          if (reaching - further >= least) {
            found.add(new Crf.Stretch(first, end, kind, Math.min(1, reaching - further)));
          }
          reaching = further;
          label = inside;
        }
      }
    }
    return found;
  }
}
