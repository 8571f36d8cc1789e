package org.rubricator.editor;

import java.util.Locale;
import org.rubricator.input.Message;

/** The interface texts of both editors, in English, German or French. */
public record Texts(Locale locale) {
  public String get(String key, Object... arguments) {
    return Message.of(key, arguments).in(locale);
  }
}
