package org.rubricator.detect.dates;

import java.util.stream.IntStream;
import org.rubricator.markup.Element;
import org.rubricator.markup.Span;
import org.rubricator.reading.Passage;
import org.rubricator.reading.Role;
import org.rubricator.reading.Roles;
import org.rubricator.reading.Words;

/** Moves the ends of a date a little, so that one tag can go around it. */
final class Fitting {
  private final Passage passage;
  private final Roles roles;

  Fitting(Passage passage, Roles roles) {
    this.passage = passage;
    this.roles = roles;
  }

  /** {@code articleStart} is where an article starts that belongs inside, if the markup allows. */
  Span fit(int articleStart, int start, int end) {
    Span wide = widened(new Span(articleStart, end));
    return articleStart == start || startsCleanly(wide) ? wide : widened(new Span(start, end));
  }

  /**
   * Takes in the punctuation of an element that holds one end, as in {@code 3 <corr>May.</corr>},
   * and of a reading that holds nothing but the date, so that the tag covers its variants too.
   */
  private Span widened(Span span) {
    Span source = passage.source(span.start(), span.end());
    int start = span.start();
    int end = span.end();
    for (int edge : new int[] {span.start(), span.end() - 1}) {
      for (Element outer : passage.elementAt(edge).lineage()) {
        Span own = passage.within(outer.span());
        Span both = new Span(Math.min(start, own.start()), Math.max(end, own.end()));
        boolean wanted = !outer.span().contains(source) || roles.of(outer) == Role.ALTERNATIVES;
        if (wanted && isMarks(both.start(), start) && isMarks(end, both.end())) {
          start = both.start();
          end = both.end();
        }
      }
    }
    return new Span(start, end);
  }

  private boolean isMarks(int start, int end) {
    return IntStream.range(start, end)
        .noneMatch(at -> Words.isWordCharacter(passage.text().charAt(at)));
  }

  private boolean startsCleanly(Span span) {
    Span source = passage.source(span.start(), span.end());
    return passage.elementAt(span.start()).lineage().stream()
        .allMatch(
            outer ->
                outer.span().contains(source)
                    || passage.within(outer.span()).start() >= span.start());
  }
}
