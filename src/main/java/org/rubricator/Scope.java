package org.rubricator;

import java.util.List;
import org.rubricator.markup.Element;
import org.rubricator.markup.Span;
import org.rubricator.markup.XmlDocument;
import org.rubricator.reading.Selection;

/** The ways to say which part of a document is meant. */
sealed interface Scope {
  Selection in(XmlDocument document, Toolbox tools);

  record Whole() implements Scope {
    @Override
    public Selection in(XmlDocument document, Toolbox tools) {
      return Selection.all(document);
    }
  }

  record Offsets(int start, int end) implements Scope {
    @Override
    public Selection in(XmlDocument document, Toolbox tools) {
      return Selection.of(
          document, List.of(start < end ? new Span(start, end) : atCaret(document)));
    }

    // An empty element, or one side of a choice, is no text that anyone would mean.
    private Span atCaret(XmlDocument document) {
      for (Element element : document.elementAt(start).lineage()) {
        boolean inChoice =
            element.lineage().stream()
                .skip(1)
                .anyMatch(outer -> outer.localName().equals("choice"));
        if (!inChoice && !element.rawText().isBlank()) {
          return element.span();
        }
      }
      return document.root().span();
    }
  }

  record Lines(int first, int last) implements Scope {
    @Override
    public Selection in(XmlDocument document, Toolbox tools) {
      return Selection.ofLines(document, first, last);
    }
  }

  record Elements(String xpath) implements Scope {
    @Override
    public Selection in(XmlDocument document, Toolbox tools) {
      return Selection.of(
          document, tools.select(xpath, document).stream().map(Element::span).toList());
    }
  }
}
