package org.rubricator.editor;

import java.util.Locale;
import org.rubricator.Monitor;
import org.rubricator.input.Message;

/** The interface texts of both editors, in English, German or French. */
public record Texts(Locale locale) {
  public String get(String key, Object... arguments) {
    return Message.of(key, arguments).in(locale);
  }

  public String of(Monitor.Stage stage) {
    return get("stage." + stage.name().toLowerCase(Locale.ROOT));
  }
}
