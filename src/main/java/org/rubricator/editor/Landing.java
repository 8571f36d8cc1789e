package org.rubricator.editor;

import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.ResourceBundle;
import org.rubricator.Notice;
import org.rubricator.markup.Edit;

/**
 * What a finished job does to the document as it is now.
 *
 * @param edits by ascending offset; apply them from the last to the first
 * @param suggestions how many tags they add
 * @param overtaken how many more were dropped, because their text changed meanwhile
 * @param notices all that the user should see
 */
public record Landing(
    List<Edit> edits, int suggestions, int overtaken, List<Notice> notices, boolean validated) {

  /** The outcome in one line. */
  public String summary() {
    ResourceBundle texts = ResourceBundle.getBundle("org.rubricator.editor.messages");
    long unplaced =
        notices.stream().filter(notice -> notice.kind() == Notice.Kind.NOT_PLACED).count();
    List<String> parts = new ArrayList<>();
    parts.add(MessageFormat.format(texts.getString("summary.suggestions"), suggestions));
    if (unplaced > overtaken) {
      parts.add(MessageFormat.format(texts.getString("summary.notPlaced"), unplaced - overtaken));
    }
    if (overtaken > 0) {
      parts.add(MessageFormat.format(texts.getString("summary.overtaken"), overtaken));
    }
    if (!validated && suggestions > 0) {
      parts.add(texts.getString("summary.notValidated"));
    }
    return String.join(" ", parts);
  }
}
