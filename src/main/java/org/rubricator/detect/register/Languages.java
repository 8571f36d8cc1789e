package org.rubricator.detect.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rubricator.detect.lexicon.Letters;
import org.rubricator.input.DataNode;
import org.rubricator.input.TextFile;
import org.rubricator.markup.Span;

/** The languages that ship, and the choice among them. */
record Languages(List<Language> all, Language mixed) {
  private static final List<String> SHIPPED =
      List.of("en", "de", "fr", "la", "it", "es", "nl", "pl", "cs", "hu", "ru", "el");

  /** So many function words, and this share of a text, outweigh its {@code xml:lang}. */
  private static final int CLEAR_COUNT = 4;

  private static final double CLEAR_SHARE = 0.15;
  private static final int ENOUGH_WORDS = 400;

  static Languages shipped() {
    List<Language> all = new ArrayList<>();
    for (String code : SHIPPED) {
      String file = code + ".yaml";
      all.add(
          Language.read(
              DataNode.yaml(TextFile.resource(Languages.class, file).orElseThrow(), file)));
    }
    return new Languages(all, Language.mixed(all));
  }

  Optional<Language> tagged(String xmlLang) {
    String code = Language.lower(xmlLang).replaceFirst("[-_].*", "");
    return all.stream().filter(language -> language.hasCode(code)).findFirst();
  }

  /** The language that the function words show beyond doubt. */
  Optional<Language> evident(String text) {
    return guess(text, CLEAR_COUNT);
  }

  /** The language that has more function words in the text than any other. */
  Optional<Language> likely(String text) {
    return guess(text, 1);
  }

  private Optional<Language> guess(String text, int least) {
    int[] counts = new int[all.size()];
    int words = 0;
    for (Span span = Letters.wordAfter(text, 0);
        span.start() < span.end() && words < ENOUGH_WORDS;
        span = Letters.wordAfter(text, span.end())) {
      String word = Language.lower(span.of(text));
      words++;
      if (mixed.is(word, Language.WordClass.GRAMMAR) && !text.startsWith(".", span.end())) {
        for (int at = 0; at < counts.length; at++) {
          counts[at] += all.get(at).is(word, Language.WordClass.GRAMMAR) ? 1 : 0;
        }
      }
    }
    int most = IntStream.of(counts).max().orElse(0);
    List<Language> best =
        IntStream.range(0, counts.length)
            .filter(at -> counts[at] == most)
            .mapToObj(all::get)
            .toList();
    boolean clear =
        best.size() == 1 && most >= least && (least == 1 || most >= CLEAR_SHARE * words);
    return clear ? Optional.of(best.get(0)) : Optional.empty();
  }
}
