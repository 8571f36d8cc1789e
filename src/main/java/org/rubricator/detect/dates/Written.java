package org.rubricator.detect.dates;

import org.jspecify.annotations.Nullable;

/**
 * A single date as it stands in the text.
 *
 * @param first the index of its first token
 * @param end the index after its last
 */
record Written(int first, int end, Parts parts, double confidence) {
  static final double CERTAIN = 0.97;
  static final double LIKELY = 0.85;
  static final double PLAUSIBLE = 0.65;

  /** Below the default threshold, unless a range or list confirms it. */
  static final double DOUBTFUL = 0.35;

  /** No date by itself, but may be part of a range or list. */
  static final double FRAGMENT = 0;

  boolean isCredible() {
    return confidence >= PLAUSIBLE;
  }

  Written with(Parts other) {
    return new Written(first, end, other, confidence);
  }

  Written rated(double other) {
    return new Written(first, end, parts, other);
  }

  /** The more useful of two readings: the credible one, then the longer, then the surer. */
  static @Nullable Written better(@Nullable Written one, @Nullable Written other) {
    if (one == null || other == null) {
      return one == null ? other : one;
    }
    if (one.isCredible() != other.isCredible()) {
      return one.isCredible() ? one : other;
    }
    boolean surer = other.end == one.end && other.confidence > one.confidence;
    return other.end > one.end || surer ? other : one;
  }
}
