package org.rubricator.editor;

import java.util.Locale;
import java.util.stream.Collectors;

/** The columns of the review list. */
public enum Column {
  /** The panels draw this one themselves, with the words standing out from their context. */
  WORDS,
  ELEMENT,
  ATTRIBUTES,
  CONFIDENCE,
  SOURCE;

  public String title(Texts texts) {
    return texts.get("column." + name().toLowerCase(Locale.ROOT));
  }

  public String of(Row row, Texts texts) {
    return switch (this) {
      case WORDS -> row.before() + row.words() + row.after();
      case ELEMENT -> row.element();
      case ATTRIBUTES ->
          row.attributes().entrySet().stream()
              .map(one -> one.getKey() + "=\"" + one.getValue() + "\"")
              .collect(Collectors.joining(" "));
      case CONFIDENCE -> String.format(texts.locale(), "%.2f", row.confidence());
      case SOURCE ->
          row.source().equals(Corrections.SOURCE) ? texts.get("source.reviewer") : row.source();
    };
  }
}
