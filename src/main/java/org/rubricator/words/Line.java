package org.rubricator.words;

import java.util.List;
import java.util.Set;
import org.rubricator.markup.Element;
import org.rubricator.reading.Selection;
import org.rubricator.reading.TextReader;
import org.rubricator.review.TrackedChanges;

/** A sentence as a model sees it: its forms, and what the editors have said of each. */
public record Line(List<String> forms, List<Analysis> given) {
  /** Tags and attributes that are only suggested say nothing. */
  public static Line of(Sentence sentence, Set<Element> pending) {
    return new Line(
        sentence.tokens().stream().map(Token::form).toList(),
        sentence.tokens().stream()
            .map(Token::element)
            .map(
                one ->
                    one == null || pending.contains(one)
                        ? Analysis.NONE
                        : Analysis.of(one.attributeValues()))
            .toList());
  }

  /** The sentences of a document in which any word is analysed. */
  public static List<Line> analysedIn(TextReader reader) {
    Set<Element> pending = new TrackedChanges(reader.document()).unsettled();
    if (reader.document().root().subtree().stream()
        .noneMatch(one -> one.localName().equals("w") && !pending.contains(one))) {
      return List.of();
    }
    return reader.read(Selection.all(reader.document())).passages().stream()
        .flatMap(passage -> Sentences.of(passage).stream())
        .map(sentence -> of(sentence, pending))
        .filter(line -> line.given.stream().anyMatch(one -> !one.equals(Analysis.NONE)))
        .toList();
  }

  public int size() {
    return forms.size();
  }
}
