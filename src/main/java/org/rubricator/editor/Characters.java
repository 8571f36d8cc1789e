package org.rubricator.editor;

import org.rubricator.input.InputException;
import org.rubricator.markup.Origin;
import org.rubricator.markup.XmlDocument;

/** Compares the character content of two XML texts. */
final class Characters {
  private Characters() {}

  static boolean areSame(String one, String other) {
    try {
      return of(one).equals(of(other));
    } catch (InputException illFormed) {
      return false;
    }
  }

  private static String of(String xml) {
    return XmlDocument.parse(xml, Origin.unsaved()).root().rawText();
  }
}
