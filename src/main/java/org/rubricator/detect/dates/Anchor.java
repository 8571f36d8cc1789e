package org.rubricator.detect.dates;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * When a text was written: a day, or some time between two.
 *
 * @param first the number of the earliest day, as {@link Reckoning} counts
 */
record Anchor(long first, long last) {
  private static final Pattern ISO =
      Pattern.compile("(\\d{4})(?:-(\\d\\d)(?:-(\\d\\d))?)?(?:T.*|Z)?");

  /** Reads a year, month or day, or two of them around a slash. */
  static Optional<Anchor> parse(String value, Reckoning reckoning) {
    int slash = value.indexOf('/');
    if (slash >= 0) {
      Optional<Anchor> end = parse(value.substring(slash + 1), reckoning);
      return parse(value.substring(0, slash), reckoning).flatMap(start -> end.map(start::and));
    }
    Matcher iso = ISO.matcher(value.strip());
    if (!iso.matches()) {
      return Optional.empty();
    }
    int month = iso.group(2) == null ? 0 : Integer.parseInt(iso.group(2));
    int day = iso.group(3) == null ? 0 : Integer.parseInt(iso.group(3));
    return of(Integer.parseInt(iso.group(1)), month, day, reckoning);
  }

  /** All days of a year or month, or one day; 0 stands for a missing part. */
  static Optional<Anchor> of(int year, int month, int day, Reckoning reckoning) {
    if (year <= 0 || month > 12) {
      return Optional.empty();
    }
    Day first = new Day(year, Math.max(month, 1), Math.max(day, 1));
    long start = reckoning.number(first);
    long end = day > 0 ? start : reckoning.number(first.plusMonths(month > 0 ? 1 : 12)) - 1;
    return reckoning.has(first) ? Optional.of(new Anchor(start, end)) : Optional.empty();
  }

  boolean isExact() {
    return first == last;
  }

  boolean contains(Anchor other) {
    return first <= other.first && other.last <= last;
  }

  Anchor and(Anchor other) {
    return new Anchor(Math.min(first, other.first), Math.max(last, other.last));
  }

  /** What follows from the day of writing, if that is the same at both ends. */
  <T> Optional<T> agreed(Function<Long, Optional<T>> conclusion) {
    Optional<T> early = conclusion.apply(first);
    return isExact() || early.equals(conclusion.apply(last)) ? early : Optional.empty();
  }
}
