package org.rubricator.detect.dates;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads years: after a month, and by themselves. */
final class Years {
  private static final int EARLIEST = 1000;
  private static final int LATEST = 2100;

  /** How far after the day of writing a year of two digits may lie. */
  private static final int YEARS_AHEAD = 10;

  private static final int LIFETIME = 100;
  private static final int MOST_LINKS = 4;

  private final Wording text;

  Years(Wording text) {
    this.text = text;
  }

  static boolean isLikely(int year) {
    return year >= EARLIEST && year <= LATEST;
  }

  /** The year that two or three digits stand for, or 0 if the century is unknown. */
  int expand(Token digits) {
    int now = text.situation().year();
    if (digits.length() > 2) {
      boolean shortened =
          digits.length() == 3 && Math.abs(digits.number() + 1000 - now) <= YEARS_AHEAD;
      return shortened ? digits.number() + 1000 : digits.number();
    }
    int limit = now + YEARS_AHEAD;
    return now == 0 ? 0 : limit - Math.floorMod(limit - digits.number(), 100);
  }

  /** A year of four digits, in Roman numerals or in words. */
  @Nullable Numeral full(int index) {
    Token token = text.token(index);
    if (token.isNumber()) {
      return isLikely(token.number())
          ? new Numeral(token.number(), index + 1, Numeral.Script.DIGITS, false)
          : null;
    }
    Numeral year = text.numeral(index);
    if (year == null || year.script() != Numeral.Script.WORDS) {
      year = token.key().startsWith("m") ? RomanNumerals.yearAt(text.tokens(), index) : null;
    } else if (year.value() > 10 && year.value() <= 20 && !year.ordinal()) {
      year = paired(year);
    }
    return year != null && isLikely(year.value()) ? year : null;
  }

  /** Eighteen fifty-one. */
  private @Nullable Numeral paired(Numeral century) {
    Numeral rest = text.token(century.end()).follows("", "-") ? text.numeral(century.end()) : null;
    if (rest == null
        || rest.script() != century.script()
        || rest.value() < 10
        || rest.value() > 99) {
      return null;
    }
    return new Numeral(century.value() * 100 + rest.value(), rest.end(), rest.script(), false);
  }

  /** The date with the year, or the "last" or "next", that follows it; else as it is. */
  Written appendedTo(Written date) {
    int start = date.end();
    Token next = text.token(start);
    if (next.follows("(")
        && date.parts().day() > 0
        && isLikely(next.number())
        && text.token(start + 1).gap().startsWith(")")) {
      return withFull(date, requireNonNull(full(start)));
    }
    boolean stop = next.gap().startsWith(".") && (date.parts().day() > 0 || text.joins(start));
    if (!next.follows("", ",", "'", ",'", "-", "/", ":", "°")
        && !(stop && next.gap().length() <= 2)) {
      return date;
    }
    Wording.Hit relative = text.hit(start, Sense.RELATIVE_YEARS);
    int index = afterLinks(start);
    relative =
        relative == null
            ? text.hit(text.skip(start, Sense.BEFORE_YEAR), Sense.RELATIVE_YEARS)
            : relative;
    Written dated = numbered(date, index, index > start && text.after(index, Sense.YEAR_WORDS));
    if (dated != null) {
      return dated;
    }
    if (relative != null && (text.joins(start) || next.follows(","))) {
      return dated(date, text.situation().yearsLater(relative.value()).year(), relative.end());
    }
    return directed(date);
  }

  /** Skips such words as "in the year of our Lord". */
  int afterLinks(int start) {
    int index = start;
    for (int count = 0; count < MOST_LINKS && (index == start || text.joins(index)); count++) {
      Wording.Hit word = text.hit(index, Sense.YEAR_WORDS);
      word = word == null ? text.hit(index, Sense.BEFORE_YEAR) : word;
      if (word == null) {
        break;
      }
      index = word.end();
    }
    return index == start || text.joins(index) ? index : start;
  }

  private Written directed(Written date) {
    for (Sense sense : List.of(Sense.LAST, Sense.NEXT)) {
      Wording.Hit word = text.next(date.end(), sense);
      if (word != null && !text.token(date.end()).capital() && !isCounted(word.end())) {
        Parts parts = date.parts().withDirection(sense == Sense.LAST ? -1 : 1);
        return new Written(date.first(), word.end(), parts, date.confidence());
      }
    }
    return date;
  }

  private boolean isCounted(int end) {
    return text.isMeasured(end) || text.next(end, Sense.TIMES_OF_DAY) != null;
  }

  private @Nullable Written numbered(Written date, int index, boolean announced) {
    Written ancient = withEra(index);
    if (ancient != null) {
      return dated(date, ancient.parts().year(), ancient.end());
    }
    Numeral year = full(index);
    if (year == null) {
      return shortened(date, index, announced);
    }
    boolean afterComma = text.token(index).follows(",") && year.value() % 100 == 0;
    boolean counts =
        afterComma && !text.closesPhrase(year.end()) && !text.token(year.end()).capital();
    boolean closed = text.skip(year.end(), Sense.AFTER_YEAR) > year.end();
    Parts parts = date.parts();
    boolean plain = parts.day() > 0 && !text.token(index).follows(",") && year.value() % 50 != 0;
    if (!announced && !closed && !plain && (counts || text.isMeasured(year.end()))) {
      return null;
    }
    return withFull(date, year);
  }

  private Written withFull(Written date, Numeral year) {
    Parts parts = date.parts();
    // Where the year began on 25 March, the weeks before it were given both numbers.
    boolean dual = parts.month() <= 3 && parts.day() > 0 && secondYear(year) == year.value() + 1;
    return dual
        ? dated(date, year.value() + 1, year.end() + 1)
        : dated(date, year.value(), afterRepetition(year));
  }

  /** The year after a slash or dash, of which the last digits will do; or 0. */
  int secondYear(Numeral year) {
    Token next = text.token(year.end());
    if (!next.follows("/", "-")
        || !next.isNumber()
        || text.next(year.end() + 1, Sense.MONTHS) != null) {
      return 0;
    }
    int unit = (int) Math.pow(10, next.length());
    int second = year.value() - year.value() % unit + next.number();
    return second <= year.value() && next.length() < 4 ? second + unit : second;
  }

  /** Legal texts say it twice: 1914 (mil neuf cent quatorze). */
  private int afterRepetition(Numeral year) {
    Numeral again = text.token(year.end()).follows("(", "", ")") ? full(year.end()) : null;
    return again != null && again.value() == year.value() && again.script() != year.script()
        ? again.end()
        : year.end();
  }

  private @Nullable Written shortened(Written date, int index, boolean announced) {
    Token digits = text.token(index);
    if (!digits.isNumber() || digits.length() < 2 || digits.length() > 3 || startsOther(index)) {
      return null;
    }
    int year = expand(digits);
    boolean marked = announced || digits.gap().endsWith("'");
    boolean current = year > 0 && Math.abs(year - text.situation().year()) <= 1;
    boolean alone =
        !digits.follows(",", "-") && index == date.end() && standsClear(date, index, year);
    return marked || (current && !digits.follows("-")) || alone
        ? dated(date, year, index + 1)
        : null;
  }

  /** Whether a short number after a month can hardly be anything but its year. */
  private boolean standsClear(Written date, int index, int year) {
    Token next = text.token(index + 1);
    boolean ordinal = next.follows(".") && next.isWord() && !next.capital();
    boolean ends = index + 1 >= text.size() || (!next.gap().isEmpty() && !ordinal);
    if (date.parts().day() == 0) {
      return ends
          && text.token(index).number() > 31
          && (!text.isDoubtful(date.first()) || text.after(date.first(), Sense.MONTH_CUES));
    }
    boolean recent =
        year > 0
            && year <= text.situation().year()
            && year >= text.situation().year() - YEARS_AHEAD;
    return ends || (recent && !ordinal && text.closesPhrase(index + 1));
  }

  /** Whether the digits are rather a time, an amount or the day of the next date. */
  private boolean startsOther(int index) {
    Numeral number = text.numeral(index);
    return text.isMeasured(index + 1)
        || text.token(index + 1).glued()
        || (number != null && number.ordinal())
        || text.next(index + 1, Sense.MONTHS) != null;
  }

  private Written dated(Written date, int year, int end) {
    Parts parts =
        year == 0 ? date.parts().withStyle(Parts.Style.CLOSED) : date.parts().withYear(year);
    return new Written(date.first(), text.skip(end, Sense.AFTER_YEAR), parts, date.confidence());
  }

  /** 44 BC, 800 A.D. */
  private @Nullable Written withEra(int index) {
    int year = text.token(index).number();
    if (year <= 0 || !text.token(index + 1).follows("")) {
      return null;
    }
    Wording.Hit before = text.hit(index + 1, Sense.BEFORE_CHRIST);
    Wording.Hit era = before == null ? text.hit(index + 1, Sense.AFTER_YEAR) : before;
    if (era == null || (before == null && (year < 100 || era.phrase().keys().size() < 2))) {
      return null;
    }
    return new Written(
        index, era.end(), Parts.of(before == null ? year : -year, 0, 0), Written.LIKELY);
  }

  /** A year with no month before it. */
  @Nullable Written alone(int index) {
    if (text.isLabelled(index) || endsCode(index)) {
      return null;
    }
    Written ancient = withEra(index);
    if (ancient != null) {
      return ancient;
    }
    boolean announced = text.after(index, Sense.YEAR_WORDS);
    Numeral year = full(index);
    if (year == null) {
      return announced ? announcedShort(index) : null;
    }
    int end = announced ? text.skip(year.end(), Sense.AFTER_YEAR) : year.end();
    if (end == year.end() && (text.isMeasured(end) || text.token(end).glued())) {
      return null;
    }
    double confidence = announced ? Written.LIKELY : confidence(index, year);
    return new Written(index, end, Parts.of(year.value(), 0, 0), confidence);
  }

  /** As in 555-1920. */
  private boolean endsCode(int index) {
    return index > 0 && text.isHyphenedOn(index) && text.token(index - 1).length() < 4;
  }

  /** Anno 97, the year 800. */
  private @Nullable Written announcedShort(int index) {
    Token digits = text.token(index);
    if (!digits.isNumber() || digits.length() < 2 || digits.length() > 3 || startsOther(index)) {
      return null;
    }
    int year = expand(digits);
    Parts parts = year == 0 ? Parts.UNKNOWN : Parts.of(year, 0, 0);
    return new Written(
        index,
        index + 1,
        parts,
        text.closesPhrase(index + 1) ? Written.PLAUSIBLE : Written.DOUBTFUL);
  }

  private double confidence(int index, Numeral year) {
    boolean closed = text.closesPhrase(year.end());
    boolean round = year.value() % 50 == 0;
    if (text.after(index, Sense.YEAR_CUES)
        && (closed || !round)
        && year.script() != Numeral.Script.ROMAN) {
      return Written.LIKELY;
    }
    return switch (year.script()) {
      case WORDS -> Written.FRAGMENT;
      case ROMAN -> isPlainlyRoman(index, year) ? Written.PLAUSIBLE : Written.FRAGMENT;
      case DIGITS ->
          isSetOff(index, year) || (closed && isExpected(index, year.value(), round))
              ? Written.PLAUSIBLE
              : Written.DOUBTFUL;
    };
  }

  private boolean isPlainlyRoman(int index, Numeral year) {
    int letters = IntStream.range(index, year.end()).map(at -> text.token(at).length()).sum();
    boolean marked = text.token(index).capital() || text.after(index, Sense.YEAR_CUES);
    return letters >= 4 && marked && year.value() >= 1200;
  }

  /** In brackets, or at the end of a dateline or heading. */
  private boolean isSetOff(int index, Numeral year) {
    boolean bracketed =
        text.token(index).gap().endsWith("(") && text.token(year.end()).gap().startsWith(")");
    return bracketed || (text.situation().isHeading() && year.end() == text.size());
  }

  private boolean isExpected(int index, int year, boolean round) {
    int now = text.situation().year();
    boolean near = now > 0 && year <= now + YEARS_AHEAD && year >= now - LIFETIME;
    boolean modern = year >= 1400 && year <= (now > 0 ? now + YEARS_AHEAD : 2040);
    if (text.after(index, Sense.WEAK_YEAR_CUES)) {
      return near || (modern && year % 100 != 0);
    }
    boolean amongNumbers =
        (index > 0 && text.token(index - 1).isNumber()) || text.token(index + 1).isNumber();
    boolean inClause = index + 1 < text.size() && text.token(index + 1).gap().isEmpty();
    return !round
        && !amongNumbers
        && (near || (modern && inClause && text.language().has(Habit.BARE_YEARS)));
  }
}
