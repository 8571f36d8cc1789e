package org.rubricator.detect.register;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rubricator.markup.Element;
import org.rubricator.markup.Node;
import org.rubricator.markup.Text;

/**
 * What tells an entry from others of its name.
 *
 * @param born the year, or 0
 * @param died the year, or 0
 * @param description the start of all else that the entry says
 * @param identifiers each of its {@code idno}s by its type
 * @param related the pointers within it, as to a birthplace or a family
 */
public record Particulars(
    int born, int died, String description, Map<String, String> identifiers, List<String> related) {
  private static final int LONGEST_DESCRIPTION = 240;
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)-?\\d{4}(?!\\d)");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final List<String> DATING =
      List.of("when", "when-iso", "when-custom", "notBefore", "notAfter", "from", "to");
  private static final Set<String> NOT_DESCRIBING = Set.of("idno", "geo", "sex", "bibl", "linkGrp");

  /** {@code names} are the entry's children that name it. */
  static Particulars of(Element entry, List<Element> names) {
    Map<String, String> identifiers = new LinkedHashMap<>();
    StringBuilder description = new StringBuilder();
    for (Element child : entry.elements()) {
      if (child.localName().equals("idno")) {
        String type = child.attribute("subtype").or(() -> child.attribute("type")).orElse("");
        identifiers.putIfAbsent(type, child.rawText().strip());
      } else if (!names.contains(child) && EntryReader.typeOf(child).isEmpty()) {
        describe(child, description);
      }
    }
    List<String> related =
        entry.subtree().stream()
            .skip(1)
            .flatMap(inner -> inner.attribute("ref").or(() -> inner.attribute("key")).stream())
            .toList();
    return new Particulars(
        year(entry, "birth"), year(entry, "death"), shortened(description), identifiers, related);
  }

  private static void describe(Element element, StringBuilder description) {
    boolean bareDate = element.localName().matches("birth|death") && element.elements().isEmpty();
    if (bareDate || NOT_DESCRIBING.contains(element.localName())) {
      return;
    }
    for (Node child : element.children()) {
      if (child instanceof Text run && description.length() < 4 * LONGEST_DESCRIPTION) {
        description.append(run.isBlank() ? " " : run.value());
      } else if (child instanceof Element inner) {
        describe(inner, description);
      }
    }
    description.append(' ');
  }

  private static String shortened(StringBuilder description) {
    String text = SPACES.matcher(description).replaceAll(" ").strip();
    int cut = text.lastIndexOf(' ', LONGEST_DESCRIPTION);
    return text.length() <= LONGEST_DESCRIPTION || cut < 0 ? text : text.substring(0, cut) + " …";
  }

  private static int year(Element entry, String event) {
    for (Element child : entry.elements()) {
      if (child.localName().equals(event)) {
        Stream<String> stated =
            child.subtree().stream()
                .flatMap(one -> DATING.stream().flatMap(name -> one.attribute(name).stream()));
        return Stream.concat(stated, Stream.of(child.rawText()))
            .flatMap(text -> YEAR.matcher(text).results())
            .mapToInt(year -> Integer.parseInt(year.group()))
            .findFirst()
            .orElse(0);
      }
    }
    return 0;
  }

  /** Such as "1821–1884" or "1821–"; empty if neither year is known. */
  public String lifeDates() {
    return born == 0 && died == 0 ? "" : (born == 0 ? "" : born) + "–" + (died == 0 ? "" : died);
  }
}
