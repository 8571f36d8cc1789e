package org.rubricator.eclipse;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorPart;

/** Tells {@code plugin.xml} whether an editor shows XML as text, and so is offered our commands. */
public final class XmlEditorTester extends PropertyTester {
  @Override
  public boolean test(Object editor, String property, Object[] arguments, Object expected) {
    return OpenDocument.in((IEditorPart) editor).filter(OpenDocument::isXml).isPresent();
  }
}
