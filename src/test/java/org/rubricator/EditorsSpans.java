package org.rubricator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.rubricator.markup.Edit;
import org.rubricator.markup.Element;
import org.rubricator.markup.XmlDocument;
import org.rubricator.profile.Profile;

/** A tagged file with the tags of its names and dates taken out, and their spans as findings. */
record EditorsSpans(String untagged, List<Finding> findings) {
  private static final Set<String> PARTS =
      Set.of(
          "forename", "surname", "roleName", "addName", "genName", "nameLink", "name", "geogFeat");

  static EditorsSpans of(Path gold) {
    XmlDocument document = XmlDocument.read(gold);
    Profile profile = Profile.names();
    List<Edit> removals = new ArrayList<>();
    List<Element> outermost = new ArrayList<>();
    for (Element element : document.root().subtree()) {
      List<Element> above = element.lineage().subList(1, element.lineage().size());
      boolean nested = above.stream().anyMatch(outer -> profile.kindOf(outer).isPresent());
      boolean name =
          profile.kindOf(element).isPresent() || (nested && PARTS.contains(element.localName()));
      if (name
          && !element.rawText().isBlank()
          && above.stream().anyMatch(outer -> outer.localName().equals("body"))) {
        removals.addAll(List.of(Edit.remove(element.startTag()), Edit.remove(element.endTag())));
        if (!nested) {
          outermost.add(element);
        }
      }
    }
    TreeMap<Integer, Integer> removedBefore = new TreeMap<>(Map.of(0, 0));
    for (Edit edit : Edit.inOrder(removals)) {
      removedBefore.put(
          edit.span().end(),
          removedBefore.lastEntry().getValue() + edit.span().end() - edit.span().start());
    }
    IntUnaryOperator moved = offset -> offset - removedBefore.floorEntry(offset).getValue();
    List<Finding> findings =
        outermost.stream()
            .map(
                one ->
                    new Finding(
                        moved.applyAsInt(one.start()),
                        moved.applyAsInt(one.end()),
                        profile.kindOf(one).orElseThrow().name(),
                        Map.of(),
                        1,
                        "editors"))
            .toList();
    return new EditorsSpans(Edit.apply(document.source(), removals), findings);
  }
}
