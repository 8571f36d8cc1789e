package org.rubricator.detect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rubricator.markup.Element;
import org.rubricator.profile.Kind;
import org.rubricator.profile.Profile;
import org.rubricator.reading.Role;
import org.rubricator.reading.TextReader;

/** Gathers what a document's editors have tagged. */
public final class Mentions {
  private final TextReader reader;
  private final Profile profile;
  private final Set<Element> pending;
  private final List<Mention> found = new ArrayList<>();

  private Mentions(TextReader reader, Profile profile, Set<Element> pending) {
    this.reader = reader;
    this.profile = profile;
    this.pending = pending;
  }

  /** {@code pending} are the elements that nobody has accepted yet; they are no evidence. */
  public static List<Mention> in(TextReader reader, Profile profile, Set<Element> pending) {
    Mentions mentions = new Mentions(reader, profile, pending);
    mentions.visit(reader.document().root());
    return List.copyOf(mentions.found);
  }

  private void visit(Element element) {
    if (reader.roles().of(element) == Role.KNOWLEDGE && !element.localName().equals("teiHeader")) {
      return;
    }
    if (!pending.contains(element)) {
      profile.kindOf(element).ifPresent(kind -> add(kind, element));
    }
    element.elements().forEach(this::visit);
  }

  private void add(Kind kind, Element element) {
    String text = reader.textOf(element);
    if (!text.isEmpty()) {
      Map<String, String> attributes = new LinkedHashMap<>();
      element.attributes().forEach(one -> attributes.put(one.name().qualified(), one.value()));
      found.add(new Mention(kind, text, attributes, 1));
    }
  }
}
