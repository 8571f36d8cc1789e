package org.rubricator.convert;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rubricator.input.InputException;
import org.rubricator.profile.Profile;
import org.rubricator.reading.Folding;

/**
 * The format of Universal Dependencies. What TEI has no attribute for is kept in an instruction, so
 * that nothing is lost.
 */
final class Conllu {
  /** Where each column after the form goes. */
  private static final List<String> COLUMNS =
      List.of(
          "lemma",
          "pos",
          Mark.KEPT + "xpos",
          "msd",
          Mark.KEPT + "head",
          Mark.KEPT + "deprel",
          Mark.KEPT + "deps");

  private static final String MISC = Mark.KEPT + "misc";

  /** A form that has nothing to read, and so could be no token. */
  private static final String FORM = Mark.KEPT + "form";

  /** The lines before a word that are no word: comments, ranges and empty nodes. */
  private static final String BEFORE = Mark.KEPT + "before";

  private static final String AFTER = Mark.KEPT + "after";

  private Conllu() {}

  static List<Block> read(String text, String file, Profile profile) {
    List<Block> blocks = new ArrayList<>();
    List<TokenRow> rows = new ArrayList<>();
    StringBuilder others = new StringBuilder();
    List<String> lines = (text + "\n\n").lines().toList();
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      if (line.isBlank() && !rows.isEmpty()) {
        blocks.add(
            TokenRow.blockOf(
                new TokenRow.Table(
                    others.isEmpty() ? Map.of() : Map.of(AFTER, others.toString()), rows),
                profile));
        rows = new ArrayList<>();
        others.setLength(0);
      } else if (line.startsWith("#") || line.matches("\\d+[-.]\\d+\t.*")) {
        others.append(line).append('\n');
      } else if (!line.isBlank()) {
        String[] fields = line.replaceFirst(" +$", "").split("\t", -1);
        if (fields.length != 10
            || !fields[0].equals(String.valueOf(rows.size() + 1))
            || fields[1].isBlank()) {
          throw new InputException(
              file,
              at + 1,
              fields.length != 10
                  ? "a word needs ten columns with tabs between them, and this has " + fields.length
                  : "word " + (rows.size() + 1) + " and its form are expected here");
        }
        rows.add(row(fields, others.toString()));
        others.setLength(0);
      }
    }
    return blocks;
  }

  private static TokenRow row(String[] fields, String before) {
    Map<String, String> attributes = new LinkedHashMap<>();
    IntStream.range(0, COLUMNS.size())
        .forEach(at -> attributes.put(COLUMNS.get(at), fields[at + 2]));
    List<String> misc = List.of(fields[9].split("\\|"));
    attributes.put(MISC, fields[9].equals("SpaceAfter=No") ? "" : fields[9]);
    attributes.put(BEFORE, before);
    attributes.values().removeIf(value -> value.isEmpty() || value.equals("_"));
    boolean invisible = Folding.fold(fields[1]).isEmpty();
    if (invisible) {
      attributes.put(FORM, fields[1]);
    }
    return new TokenRow(
        invisible ? "_" : fields[1].strip(),
        attributes,
        !misc.contains("SpaceAfter=No"),
        misc.stream()
            .filter(item -> item.matches("NER?=.*"))
            .map(item -> item.replaceFirst(".*?=", ""))
            .findFirst()
            .orElse(""));
  }

  static String write(List<Block> blocks) {
    StringBuilder text = new StringBuilder();
    int number = 0;
    for (TokenRow.Table table :
        blocks.stream().flatMap(block -> TokenRow.tablesOf(block).stream()).toList()) {
      number++;
      if (table.rows().stream()
          .flatMap(row -> row.attributes().keySet().stream())
          .noneMatch(name -> name.startsWith(Mark.KEPT))) {
        text.append("# sent_id = ")
            .append(number)
            .append("\n# text = ")
            .append(table.text())
            .append('\n');
      }
      for (int at = 0; at < table.rows().size(); at++) {
        TokenRow row = table.rows().get(at);
        text.append(row.attributes().getOrDefault(BEFORE, ""))
            .append(at + 1)
            .append('\t')
            .append(row.attributes().getOrDefault(FORM, row.form()));
        COLUMNS.forEach(
            name -> text.append('\t').append(cell(row.attributes().getOrDefault(name, ""))));
        text.append('\t').append(cell(misc(row))).append('\n');
      }
      text.append(table.attributes().getOrDefault(AFTER, "")).append('\n');
    }
    return text.toString();
  }

  private static String misc(TokenRow row) {
    List<String> items =
        new ArrayList<>(
            Stream.of(row.attributes().getOrDefault(MISC, "").split("\\|"))
                .filter(item -> !item.isEmpty())
                .toList());
    if (!row.entity().isEmpty() && items.stream().noneMatch(item -> item.matches("NER?=.*"))) {
      items.add("NE=" + row.entity());
    }
    if (!row.spaceAfter() && !items.contains("SpaceAfter=No")) {
      items.add("SpaceAfter=No");
    }
    return String.join("|", items);
  }

  static String cell(String value) {
    return value.isBlank() ? "_" : value.replaceAll("[\t\r\n]", " ");
  }
}
