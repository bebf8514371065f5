package org.subseq.picture;

import java.util.Locale;

/** Keeps what users wrote as plain, visible text of bounded length, in pictures and on pages. */
public final class UserText {
  private static final int REPLACEMENT = 0xFFFD;

  private UserText() {}

  /**
   * Returns a text on one line. Characters that XML forbids, or that are invisible or turn the text
   * around them, become the replacement character.
   */
  public static String visible(String text) {
    StringBuilder line = new StringBuilder(text.length());
    text.codePoints().map(UserText::visible).forEach(line::appendCodePoint);
    return line.toString();
  }

  /** Returns a text of at most so many characters; ids often differ only at their ends. */
  public static String shortened(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    int tail = text.length() - (most - 1) / 3;
    int head = most - 1 - (text.length() - tail);
    if (head > 0 && Character.isLowSurrogate(text.charAt(head))) {
      head--;
    }
    if (tail < text.length() && Character.isLowSurrogate(text.charAt(tail))) {
      tail++;
    }
    return text.substring(0, head) + "…" + text.substring(tail);
  }

  /** Returns a text as it must stand in HTML or SVG, between tags or in a quoted attribute. */
  public static String escaped(String text) {
    return visible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Returns a number with commas between its thousands. */
  public static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  private static int visible(int character) {
    if (Character.isWhitespace(character)) {
      return ' ';
    }
    int type = Character.getType(character);
    boolean hidden =
        type == Character.CONTROL
            || type == Character.FORMAT
            || type == Character.SURROGATE
            || (character & 0xFFFE) == 0xFFFE;
    return hidden ? REPLACEMENT : character;
  }
}
