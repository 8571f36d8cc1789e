package org.rubricator.detect.dates;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Reads dates that are told from the day of writing or from a feast. */
final class RelativeDates {
  /** In tokens: a weekday this early, perhaps after a date, names the day of writing. */
  private static final int LONGEST_OPENING = 2;

  private final Wording text;
  private final Situation situation;
  private final Years years;

  RelativeDates(Wording text) {
    this.text = text;
    situation = text.situation();
    years = new Years(text);
  }

  @Nullable Written at(int index) {
    Written found = shifted(index, Sense.RELATIVE_DAYS, situation::daysLater);
    found = Written.better(found, shifted(index, Sense.RELATIVE_MONTHS, situation::monthsLater));
    found = Written.better(found, shifted(index, Sense.RELATIVE_YEARS, situation::yearsLater));
    found = Written.better(found, shifted(index, Sense.VAGUE_DATES, unused -> Parts.UNKNOWN));
    found = Written.better(found, weekday(index));
    if (found != null && situation.place() == Situation.Place.COMMENT) {
      found = found.rated(Written.DOUBTFUL);
    }
    return Written.better(found, feast(index));
  }

  private @Nullable Written shifted(int index, Sense sense, IntFunction<Parts> value) {
    Wording.Hit word = text.hit(index, sense);
    if (word == null || text.isRuledOut(index, word.end())) {
      return null;
    }
    // "Morgen" within a sentence is the noun.
    boolean noun =
        text.isDoubtful(index) && text.token(index).capital() && !text.startsSentence(index);
    boolean morning =
        text.isDoubtful(index)
            && text.is(index, Sense.TIMES_OF_DAY)
            && text.after(index, Sense.WEEKDAYS);
    // "The last year of his life", "v. M." as initials.
    boolean other =
        sense != Sense.RELATIVE_DAYS
            && (word.phrase().abbreviated() || text.next(word.end(), Sense.BEFORE_YEAR) != null);
    return new Written(
        index,
        word.end(),
        value.apply(word.value()),
        noun || morning || other ? Written.DOUBTFUL : Written.LIKELY);
  }

  private @Nullable Written weekday(int index) {
    Wording.Hit before = direction(index);
    int start = before == null ? index : before.end();
    Wording.Hit weekday =
        before == null ? text.hit(start, Sense.WEEKDAYS) : text.next(start, Sense.WEEKDAYS);
    if (weekday == null
        || weekday.phrase().abbreviated()
        || text.isRuledOut(start, weekday.end())) {
      return null;
    }
    Wording.Hit after =
        before == null && text.token(weekday.end()).follows("") ? direction(weekday.end()) : null;
    if (after != null && text.isMeasured(after.end())) {
      return new Written(
          index,
          text.token(after.end()).isWord() ? after.end() + 1 : after.end(),
          Parts.UNKNOWN,
          Written.PLAUSIBLE);
    }
    Wording.Hit word = before == null ? after : before;
    if (word == null) {
      boolean name =
          text.isDoubtful(index) && text.token(index).capital() && !text.startsSentence(index);
      return new Written(
          index,
          weekday.end(),
          bareWeekday(index, weekday),
          name ? Written.DOUBTFUL : Written.PLAUSIBLE);
    }
    return directed(index, weekday, word);
  }

  private Written directed(int index, Wording.Hit weekday, Wording.Hit word) {
    int end = Math.max(word.end(), weekday.end());
    // "The last Sunday in May" is not last Sunday.
    boolean ofMonth =
        text.next(end, Sense.BEFORE_MONTH) != null
            || text.next(text.skip(end, Sense.MONTH_CUES), Sense.MONTHS) != null;
    Parts parts = situation.weekday(weekday.value(), word.phrase().sense() == Sense.LAST ? -1 : 1);
    return new Written(index, end, ofMonth ? Parts.UNKNOWN : parts, Written.LIKELY);
  }

  private Wording.@Nullable Hit direction(int index) {
    Wording.Hit last = text.hit(index, Sense.LAST);
    return last != null ? last : text.hit(index, Sense.NEXT);
  }

  private Parts bareWeekday(int index, Wording.Hit weekday) {
    if (situation.isWrittenOnWeekday(weekday.value())) {
      return situation.isHeading() || index <= LONGEST_OPENING
          ? situation.daysLater(0)
          : Parts.UNKNOWN;
    }
    int tense =
        situation.isHeading() || situation.place() == Situation.Place.MEMOIR
            ? 0
            : text.tense(index, weekday.end());
    return tense == 0 ? Parts.UNKNOWN : situation.weekday(weekday.value(), tense);
  }

  /** A feast is a date only with its year. */
  private @Nullable Written feast(int index) {
    Wording.Hit fixed = text.hit(index, Sense.FEASTS);
    Wording.Hit feast = fixed == null ? text.hit(index, Sense.EASTER_FEASTS) : fixed;
    if (feast == null) {
      return null;
    }
    Written date =
        years.appendedTo(new Written(index, feast.end(), Parts.of(0, 12, 0), Written.LIKELY));
    int year = date.parts().year();
    if (!Years.isLikely(year)) {
      return null;
    }
    Reckoning reckoning = situation.reckoning();
    Day day =
        fixed == null
            ? reckoning.day(reckoning.number(reckoning.easter(year)) + feast.value())
            : new Day(year, feast.value() / 100, feast.value() % 100);
    return date.with(Parts.of(day));
  }
}
