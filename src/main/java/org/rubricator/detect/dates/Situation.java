package org.rubricator.detect.dates;

import java.util.Optional;
import java.util.function.Function;

/**
 * What is known of a passage besides its words.
 *
 * @param anchor when it was written, if it may borrow from that
 * @param order the project's order of day and month
 */
record Situation(Optional<Anchor> anchor, Place place, Reckoning reckoning, DayOrder order) {
  enum Place {
    TEXT,
    /** The first words of a division that has a date of its own. */
    ENTRY,
    /** A text that looks back over years. */
    MEMOIR,
    /** A dateline or heading, where a date is expected. */
    HEADING,
    /** An editor's note or a reference, where "today" is not the writer's. */
    COMMENT
  }

  boolean isHeading() {
    return place == Place.HEADING;
  }

  boolean isHeadingOrEntry() {
    return place == Place.HEADING || place == Place.ENTRY;
  }

  /** The latest year in which the text may have been written, or 0. */
  int year() {
    return anchor.map(known -> reckoning.day(known.last()).year()).orElse(0);
  }

  /** Whether the text is known to be written on this day; the year may be missing. */
  boolean isWrittenOn(Parts parts) {
    return anchor
        .filter(Anchor::isExact)
        .map(known -> reckoning.day(known.first()))
        .filter(day -> day.day() == parts.day())
        .filter(day -> parts.month() == 0 || day.month() == parts.month())
        .filter(day -> parts.year() == 0 || day.year() == parts.year())
        .isPresent();
  }

  Parts daysLater(int days) {
    return concluded(today -> Parts.of(reckoning.day(today + days)));
  }

  Parts monthsLater(int months) {
    return concluded(today -> Parts.of(reckoning.day(today).plusMonths(months)).withDay(0));
  }

  Parts yearsLater(int years) {
    return concluded(today -> Parts.of(reckoning.day(today).year() + years, 0, 0));
  }

  /** The nearest such weekday before or after the day of writing. */
  Parts weekday(int weekday, int direction) {
    return concluded(
        today -> {
          int days = Math.floorMod(direction * (weekday - Reckoning.weekday(today)) - 1, 7) + 1;
          return Parts.of(reckoning.day(today + (long) direction * days));
        });
  }

  boolean isWrittenOnWeekday(int weekday) {
    return anchor
        .filter(day -> day.isExact() && Reckoning.weekday(day.first()) == weekday)
        .isPresent();
  }

  private Parts concluded(Function<Long, Parts> conclusion) {
    return anchor
        .flatMap(known -> known.agreed(today -> Optional.of(conclusion.apply(today))))
        .orElse(Parts.UNKNOWN);
  }
}
