package org.rubricator.reading;

import org.rubricator.markup.XmlDocument;

/** Says where words begin and end in folded text. */
public final class Words {
  private Words() {}

  public static boolean isWordCharacter(int c) {
    return Character.isLetterOrDigit(c)
        || Folding.isCombining(c)
        || c == XmlDocument.UNKNOWN.charAt(0);
  }

  /** Whether the character's script is written without spaces, as Chinese and Thai are. */
  public static boolean isUnspaced(int c) {
    return c >= 0xE00
        && switch (Character.UnicodeScript.of(c)) {
          case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR -> true;
          default -> false;
        };
  }

  /** False only in the middle of a word. In a script without spaces, a word may end anywhere. */
  public static boolean isBoundary(CharSequence text, int offset) {
    if (offset <= 0 || offset >= text.length()) {
      return true;
    }
    int before = Character.codePointBefore(text, offset);
    int after = Character.codePointAt(text, offset);
    if (Character.isLowSurrogate(text.charAt(offset))) {
      return false;
    }
    if (!isWordCharacter(before) || !isWordCharacter(after)) {
      return true;
    }
    return !Folding.isCombining(after) && (isUnspaced(before) || isUnspaced(after));
  }
}
