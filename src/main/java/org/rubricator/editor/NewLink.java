package org.rubricator.editor;

import java.util.Map;
import org.rubricator.markup.Edit;
import org.rubricator.markup.Escaping;

/**
 * A suggested attribute, for an editor that sets it in a tree.
 *
 * @param element the offset of the element that gets it
 * @param properties those of its tracked change: author, timestamp, type, and our own
 */
public record NewLink(int element, String attribute, String value, Map<String, String> properties) {
  static NewLink read(Edit marker, Edit added) {
    Map.Entry<String, String> attribute = Escaping.pairs(added.text()).entrySet().iterator().next();
    String change = Escaping.pairs(marker.text()).getOrDefault(attribute.getKey(), "");
    return new NewLink(
        marker.span().start(), attribute.getKey(), attribute.getValue(), Escaping.pairs(change));
  }
}
