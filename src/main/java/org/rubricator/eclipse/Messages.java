package org.rubricator.eclipse;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** The interface texts, in the language of the workbench. */
final class Messages {
  private Messages() {}

  static String get(String key, Object... arguments) {
    ResourceBundle texts = ResourceBundle.getBundle("org.rubricator.eclipse.messages");
    return MessageFormat.format(texts.getString(key), arguments);
  }
}
