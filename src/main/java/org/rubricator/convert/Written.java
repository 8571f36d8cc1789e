package org.rubricator.convert;

import java.util.Map;
import org.rubricator.markup.Span;
import org.rubricator.reading.Passage;

/**
 * A passage's text with the characters that the source has, such as ſ and æ, in place of the folded
 * ones.
 */
final class Written {
  private final StringBuilder text = new StringBuilder();
  private final int[] starts;
  private final int[] ends;

  Written(Passage passage, String source) {
    String folded = passage.text();
    starts = new int[folded.length()];
    ends = new int[folded.length()];
    Span last = new Span(0, 0);
    for (int at = 0; at < folded.length(); at++) {
      Span own = passage.source(at, at + 1);
      boolean literal = folded.charAt(at) != ' ' && own.of(source).matches("[^<&]+");
      if (at > 0
          && own.start() > last.end()
          && own.start() - last.end() < 4
          && source.substring(last.end(), own.start()).matches("[\\p{Cf}&&[^\u00AD]]+")) {
        text.append(source, last.end(), own.start());
      }
      boolean repeats = literal && own.equals(last);
      starts[at] = repeats ? starts[at - 1] : text.length();
      text.append(repeats ? "" : literal ? own.of(source) : folded.substring(at, at + 1));
      ends[at] = text.length();
      last = own;
    }
  }

  String text() {
    return text.toString();
  }

  Mark mark(Span folded, String element, Map<String, String> attributes) {
    return new Mark(starts[folded.start()], ends[folded.end() - 1], element, attributes);
  }
}
