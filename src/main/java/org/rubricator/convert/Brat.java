package org.rubricator.convert;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rubricator.input.InputException;
import org.rubricator.markup.Name;
import org.rubricator.profile.Profile;
import org.rubricator.reading.Folding;

/**
 * The standoff format of brat: a text with a block on each line, and a file of annotations. Offsets
 * count code points.
 */
final class Brat {
  private static final Pattern SPAN =
      Pattern.compile("(T\\w+)\t(\\S+) (\\d{1,9}) (\\d{1,9})(?:\t(.*))?");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("[AM]\\w+\t(\\S+) (T\\w+)(?: (\\S+))?\\s*");
  private static final Pattern LINK = Pattern.compile("N\\w+\t\\S+ (T\\w+) (\\S+)(?:\t.*)?");

  private Brat() {}

  static String text(List<Block> blocks) {
    return blocks.stream().map(block -> block.text() + "\n").collect(Collectors.joining());
  }

  static String annotations(List<Block> blocks) {
    StringBuilder lines = new StringBuilder();
    int before = 0;
    int spans = 0;
    int attributes = 0;
    for (Block block : blocks) {
      for (Mark mark : block.marks()) {
        lines.append(
            "T%s\t%s %s %s\t%s\n"
                .formatted(
                    ++spans,
                    mark.label(),
                    before + block.codePointsBefore(mark.start()),
                    before + block.codePointsBefore(mark.end()),
                    block.textOf(mark)));
        for (Map.Entry<String, String> one : mark.attributes().entrySet()) {
          if (Name.isLocal(one.getKey())
              && !one.getValue().isBlank()
              && !(one.getKey().equals("type") && one.getValue().equals(mark.label()))) {
            lines.append(
                "A%s\t%s T%s %s\n"
                    .formatted(
                        ++attributes,
                        one.getKey(),
                        spans,
                        one.getValue().replace("%", "%25").replaceAll("\\s", "%20")));
          }
        }
      }
      before += block.codePointsBefore(block.text().length()) + 1;
    }
    return lines.toString();
  }

  /**
   * Relations, events, notes and spans with gaps have no place in TEI's inline tags; each is named
   * to {@code warnings}.
   */
  static List<Block> read(
      String text, String annotations, String file, Profile profile, Consumer<String> warnings) {
    Map<String, Mark> marks = new LinkedHashMap<>();
    List<String> lines = annotations.lines().toList();
    int[] offsets =
        IntStream.rangeClosed(0, text.length())
            .filter(at -> at == text.length() || !Character.isLowSurrogate(text.charAt(at)))
            .toArray();
    for (int at = 0; at < lines.size(); at++) {
      Matcher span = SPAN.matcher(lines.get(at));
      if (span.matches()) {
        int start = Integer.parseInt(span.group(3));
        int end = Integer.parseInt(span.group(4));
        if (end <= start
            || end >= offsets.length
            || (span.group(5) != null
                && !Folding.fold(span.group(5))
                    .equals(Folding.fold(text.substring(offsets[start], offsets[end]))))) {
          throw new InputException(
              file,
              at + 1,
              "these words do not stand at these offsets of the text file; was it changed, or were"
                  + " its line ends?");
        }
        marks.put(
            span.group(1), Mark.labelled(offsets[start], offsets[end], span.group(2), profile));
      }
    }
    for (int at = 0; at < lines.size(); at++) {
      if (!lines.get(at).isBlank()
          && !SPAN.matcher(lines.get(at)).matches()
          && !describes(lines.get(at), marks, profile)) {
        warnings.accept(file + ":" + (at + 1) + ": this annotation is not converted");
      }
    }
    return blocks(text, marks.values().stream().sorted(Mark.OUTER_FIRST).toList());
  }

  private static boolean describes(String line, Map<String, Mark> marks, Profile profile) {
    Matcher attribute = ATTRIBUTE.matcher(line);
    Matcher link = LINK.matcher(line);
    Mark mark =
        marks.get(attribute.matches() ? attribute.group(2) : link.matches() ? link.group(1) : "");
    if (mark == null) {
      return false;
    }
    String name = attribute.matches() ? attribute.group(1) : "ref";
    String value =
        attribute.matches()
            ? Objects.requireNonNullElse(attribute.group(3), "true")
                .replace("%20", " ")
                .replace("%25", "%")
            : link.group(2);
    boolean known =
        Set.of(
                    "ref", "key", "type", "n", "rend", "resp", "cert", "corresp", "lemma", "pos",
                    "msd", "join", "part")
                .contains(name)
            || profile
                .kindLabelled(mark.element())
                .filter(kind -> kind.attributes().containsKey(name))
                .isPresent();
    return known
        && (!name.equals("cert") || value.matches("high|medium|low|unknown|0?\\.\\d+"))
        && mark.attributes().putIfAbsent(name, value) == null;
  }

  /** A line goes on into the next where a span does. */
  private static List<Block> blocks(String text, List<Mark> marks) {
    List<Block> blocks = new ArrayList<>();
    int next = 0;
    int start = 0;
    while (start < text.length()) {
      int end = lineEnd(text, start);
      List<Mark> own = new ArrayList<>();
      while (next < marks.size() && marks.get(next).start() <= end) {
        Mark mark = marks.get(next++);
        end = Math.max(end, lineEnd(text, mark.end()));
        own.add(
            new Mark(mark.start() - start, mark.end() - start, mark.element(), mark.attributes()));
      }
      if (!text.substring(start, end).isBlank()) {
        blocks.add(new Block(text.substring(start, end), own));
      }
      start = end + 1;
    }
    return blocks;
  }

  private static int lineEnd(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
      at++;
    }
    return at;
  }
}
