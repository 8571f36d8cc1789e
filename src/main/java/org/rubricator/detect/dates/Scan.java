package org.rubricator.detect.dates;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One pass over a passage in one language. */
final class Scan {
  private static final int REACH_OF_YEAR = 30;

  private final Wording text;
  private final Series series;
  private final Periods periods;
  private final Completion completion;
  private final Dating dating;
  private final List<Finding> found = new ArrayList<>();

  /** The index up to which a year far from the day of writing colours what follows. */
  private int otherTimesEnd;

  private Scan(Wording text) {
    this.text = text;
    series = new Series(text);
    periods = new Periods(text);
    completion = new Completion(text.situation());
    dating = new Dating(text.situation().reckoning());
  }

  /** In the order of the text; doubtful findings may overlap others. */
  static List<Finding> of(Wording text) {
    Scan scan = new Scan(text);
    int index = 0;
    while (index < text.size()) {
      index = text.mayStartDate(index) ? scan.readAt(index) : index + 1;
    }
    return scan.found;
  }

  /** Returns the index at which to go on. */
  private int readAt(int index) {
    Series.Group group = series.at(index);
    Finding period = periods.at(index);
    boolean credible = group != null && group.first().isCredible();
    if (period != null && (group == null || !credible || period.end() > group.last().end())) {
      found.add(period);
      return period.end();
    }
    if (group != null && group.first().confidence() > Written.FRAGMENT) {
      add(group);
      if (credible) {
        return group.last().end();
      }
    }
    // The tail of a number in words is no number of its own.
    Numeral number = text.numeral(index);
    return number == null || number.value() <= 31 ? index + 1 : number.end();
  }

  private void add(Series.Group group) {
    Written first = group.first();
    Written last = group.last();
    if (group.link() == Series.Link.RANGE || group.link() == Series.Link.BOUNDS) {
      Parts to = completed(last);
      Parts from = Series.before(first.parts(), to);
      Map<String, String> attributes = dating.ofRange(from, to, group.link() == Series.Link.BOUNDS);
      found.add(
          new Finding(
              first.first(),
              last.end(),
              last.parts(),
              Optional.empty(),
              attributes,
              first.confidence()));
    } else {
      for (Written date : group.dates()) {
        Parts parts = completed(date);
        Optional<Anchor> days = parts.days(text.situation().reckoning());
        found.add(
            new Finding(
                date.first(), date.end(), date.parts(), days, dating.of(parts), date.confidence()));
      }
    }
    if (last.isCredible() && Years.isLikely(last.parts().year())) {
      boolean far = Math.abs(last.parts().year() - text.situation().year()) > 1;
      otherTimesEnd = far ? last.end() + REACH_OF_YEAR : 0;
    }
  }

  private Parts completed(Written date) {
    int tense =
        text.after(date.first(), Sense.LETTER_CUES) ? -1 : text.tense(date.first(), date.end());
    boolean otherTimes =
        date.first() < otherTimesEnd || text.situation().place() == Situation.Place.MEMOIR;
    boolean told = otherTimes && date.parts().direction() == 0 && tense <= 0;
    Parts parts = told ? date.parts() : completion.of(date.parts(), tense);
    // In a dated text, a month of unknown year is a failed guess and no value.
    boolean open = parts.year() == 0 && parts.day() == 0 && text.situation().anchor().isPresent();
    return open ? Parts.UNKNOWN : parts;
  }
}
