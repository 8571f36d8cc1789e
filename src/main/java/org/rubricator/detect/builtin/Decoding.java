package org.rubricator.detect.builtin;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.rubricator.profile.NameType;

/** Reads names off a passage's probabilities. */
final class Decoding {
  private static final float LIKELY = 0.5f;

  /** Names this doubtful are still reported, for a user who lowers the threshold. */
  private static final float POSSIBLE = 0.2f;

  private final Tagging tagging;
  private final BitSet taken = new BitSet();
  private final List<Found> names = new ArrayList<>();

  /** {@code start} and {@code end} are offsets in the passage's text. */
  record Found(int start, int end, NameType type, double confidence) {}

  private Decoding(Tagging tagging) {
    this.tagging = tagging;
  }

  static List<Found> of(Tagging tagging) {
    Decoding decoding = new Decoding(tagging);
    decoding.collect(LIKELY);
    decoding.collect(POSSIBLE);
    return decoding.names;
  }

  private void collect(float least) {
    int word = 0;
    while (word < tagging.words.size()) {
      int first = word++;
      if (isNamed(first, least) && tagging.shape(first) != Shape.MARK) {
        while (isNamed(word, least) && !tagging.begins(word, likeliestKind(word, word + 1))) {
          word++;
        }
        add(first, word, least);
      }
    }
  }

  private boolean isNamed(int word, float least) {
    return tagging.shape(word) != Shape.BOUNDARY
        && !taken.get(word)
        && tagging.named(word) >= least;
  }

  private void add(int first, int end, float least) {
    int last = end - 1;
    // A name ends in neither a mark nor a particle, unless all of it is in lower case.
    while (last > first && (tagging.shape(last) == Shape.MARK || isDangling(first, last))) {
      last--;
    }
    boolean besideLikelier = least < LIKELY && (taken.get(first - 1) || taken.get(last + 1));
    if (!besideLikelier
        && IntStream.rangeClosed(first, last)
            .anyMatch(
                word -> tagging.shape(word) != Shape.NUMBER && tagging.shape(word) != Shape.MARK)) {
      int kind = likeliestKind(first, last + 1);
      NameType type = Tagging.KINDS.get(kind);
      double confidence = confidence(first, last + 1, kind);
      taken.set(first, end);
      names.add(
          new Found(
              tagging.words.get(first).start(),
              tagging.words.get(last).end(),
              type,
              type == NameType.ORG ? discounted(confidence, first, last) : confidence));
    }
  }

  /**
   * Few sources tag organisations, so the model takes particles, initials and lone nouns for them.
   * The fewer full words one has, the more it must convince.
   */
  private double discounted(double confidence, int first, int last) {
    long full = IntStream.rangeClosed(first, last).filter(this::isFull).count();
    return full == 0 ? confidence / 2 : full == 1 ? confidence * confidence : confidence;
  }

  private boolean isFull(int word) {
    return switch (tagging.shape(word)) {
      case TITLE, UPPER, MIXED, CASELESS -> true;
      case LOWER -> !isParticle(word);
      default -> false;
    };
  }

  private boolean isParticle(int word) {
    Vocabulary.Word letters = tagging.words.get(word);
    return tagging.shape(word) == Shape.LOWER && letters.end() - letters.start() <= 3;
  }

  private boolean isDangling(int first, int last) {
    return tagging.shape(first).isCapitalised() && isParticle(last);
  }

  private int likeliestKind(int first, int end) {
    int best = 0;
    for (int kind = 1; kind < Tagging.KINDS.size(); kind++) {
      best = confidence(first, end, kind) > confidence(first, end, best) ? kind : best;
    }
    return best;
  }

  private double confidence(int first, int end, int kind) {
    double sum = 0;
    for (int word = first; word < end; word++) {
      sum += tagging.of(word, kind);
    }
    return sum / (end - first);
  }
}
