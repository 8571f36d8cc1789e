package org.rubricator.oxygen.host;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubricator.oxygen.host.Cell.Change;
import ro.sync.ecss.extensions.api.node.AuthorNode;

/** Writes Author mode's content as XML, with tracked changes in the form that Oxygen saves. */
final class Saver {
  private Saver() {}

  static String save(List<Cell> cells) {
    StringBuilder xml = new StringBuilder();
    StringBuilder run = new StringBuilder();
    Change current = null;
    int at = 1;
    while (at < cells.size()) {
      Cell cell = cells.get(at);
      if (!Objects.equals(cell.change(), current) || at == cells.size() - 1) {
        xml.append(tracked(current, run.toString()));
        run.setLength(0);
        current = cell.change();
      }
      at = write(cells, at, run);
    }
    return xml.toString();
  }

  /** Writes the cell, or the whole node if nothing can lie within it; returns the next offset. */
  private static int write(List<Cell> cells, int at, StringBuilder xml) {
    Cell.Tag tag = cells.get(at).tag();
    if (tag == null) {
      xml.append(escape(String.valueOf(cells.get(at).character())).replace("&quot;", "\""));
      return at + 1;
    }
    if (tag.type == AuthorNode.NODE_TYPE_ELEMENT || tag.type == Loader.DOCUMENT) {
      String changes = tag.attributeChanges == null ? "" : "<?" + tag.attributeChanges + "?>";
      xml.append(
          cells.get(at).opens()
              ? changes + "<" + tag.name + pairs(tag.attributes) + ">"
              : "</" + tag.name + ">");
      return at + 1;
    }
    StringBuilder inner = new StringBuilder();
    int end = at + 1;
    for (; cells.get(end).tag() != tag; end++) {
      inner.append(cells.get(end).character());
    }
    xml.append(
        switch (tag.type) {
          case AuthorNode.NODE_TYPE_REFERENCE -> "&" + tag.name + ";";
          case AuthorNode.NODE_TYPE_CDATA -> "<![CDATA[" + inner + "]]>";
          case AuthorNode.NODE_TYPE_PI -> "<?" + inner + "?>";
          case Loader.COMMENT -> "<!--" + inner + "-->";
          default -> inner;
        });
    return end + 1;
  }

  private static String tracked(@Nullable Change change, String xml) {
    if (change == null) {
      return xml;
    }
    return change.deletion()
        ? "<?oxy_delete" + pairs(change.properties()) + " content=\"" + escape(xml) + "\"?>"
        : "<?oxy_insert_start" + pairs(change.properties()) + "?>" + xml + "<?oxy_insert_end?>";
  }

  static String pairs(Map<String, String> pairs) {
    return pairs.entrySet().stream()
        .map(one -> " " + one.getKey() + "=\"" + escape(one.getValue()) + "\"")
        .collect(Collectors.joining());
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
