package org.rubricator.reading;

import java.util.Comparator;
import java.util.stream.Collectors;
import org.rubricator.markup.Element;
import org.rubricator.markup.XmlDocument;

/** Reads a document through its markup. */
public record TextReader(XmlDocument document, Roles roles) {
  public Reading read(Selection selection) {
    Flow flow = new Flow(this, selection, 0);
    flow.read(document.root());
    Reading all = flow.finish(document.source().length());
    return new Reading(
        all.passages().stream()
            .filter(passage -> !selection.in(passage).isEmpty())
            .sorted(Comparator.comparingInt(passage -> passage.source(0, 1).start()))
            .toList(),
        all.passedOver());
  }

  /** The running text within one element, wherever it stands, without its notes and deletions. */
  public String textOf(Element element) {
    Flow flow = new Flow(this, null, element.start());
    flow.readContent(element);
    return flow.finish(element.end()).passages().stream()
        .map(Passage::text)
        .collect(Collectors.joining(" "));
  }
}
