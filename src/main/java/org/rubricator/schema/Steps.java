package org.rubricator.schema;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.rubricator.markup.Element;
import org.rubricator.markup.Node;
import org.rubricator.markup.Text;
import org.rubricator.markup.XmlDocument;

/** Lays a document and its wrappers out as one list of steps. */
final class Steps {
  private final List<Wrapper> wrappers;
  private final List<Step> steps = new ArrayList<>();
  private final Deque<Integer> open = new ArrayDeque<>();
  private int next;

  private Steps(List<Wrapper> wrappers) {
    this.wrappers = wrappers;
  }

  static List<Step> of(XmlDocument document, List<Wrapper> wrappers) {
    Steps walk = new Steps(wrappers);
    walk.element(document.root());
    if (walk.next < wrappers.size() || !walk.open.isEmpty()) {
      throw new IllegalArgumentException("the wrappers are not well nested");
    }
    return walk.steps;
  }

  private void element(Element element) {
    int first = steps.size();
    steps.add(new Step.Start(element, 0));
    for (Node child : element.children()) {
      wrapperTagsUpTo(child.start(), element);
      if (child instanceof Element inner) {
        element(inner);
      } else if (child instanceof Text text) {
        text(text, element);
      }
    }
    wrapperTagsUpTo(element.endTag().start(), element);
    steps.set(first, new Step.Start(element, steps.size() - first - 1));
    steps.add(new Step.End(element));
  }

  private void text(Text text, Element parent) {
    int from = text.start();
    while (text.literal() && nextTag(parent) < text.end()) {
      int cut = nextTag(parent);
      steps.add(new Step.Characters(part(text, from, cut), parent));
      wrapperTagsUpTo(cut, parent);
      from = cut;
    }
    steps.add(
        new Step.Characters(from == text.start() ? text : part(text, from, text.end()), parent));
  }

  private static Text part(Text text, int from, int to) {
    return new Text(from, to, text.value().substring(from - text.start(), to - text.start()), true);
  }

  private void wrapperTagsUpTo(int offset, Element parent) {
    while (nextTag(parent) <= offset) {
      if (nextClose(parent) <= nextOpen(parent)) {
        steps.add(new Step.Close(open.pop()));
      } else {
        open.push(next);
        steps.add(new Step.Open(next++));
      }
    }
  }

  private int nextTag(Element parent) {
    return Math.min(nextOpen(parent), nextClose(parent));
  }

  private int nextOpen(Element parent) {
    return next < wrappers.size() && wrappers.get(next).parent().equals(parent)
        ? wrappers.get(next).span().start()
        : Integer.MAX_VALUE;
  }

  private int nextClose(Element parent) {
    return !open.isEmpty() && wrappers.get(open.element()).parent().equals(parent)
        ? wrappers.get(open.element()).span().end()
        : Integer.MAX_VALUE;
  }
}
