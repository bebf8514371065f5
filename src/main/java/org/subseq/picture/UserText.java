package org.subseq.picture;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps what users wrote as plain, visible text of bounded length, in pictures and on pages. */
public final class UserText {
  private static final int REPLACEMENT = 0xFFFD;

  /** A range as in 1..308, or a number with its sign, thousands, decimals and exponent. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "\\d++\\.\\.\\d++|-?(?:\\d{1,3}(?:,\\d{3}){1,6}(?!\\d|\\.\\.)|\\d++)"
              + "(?:\\.\\d++)?(?:[eE][-+]?\\d++)?");

  /** No number that matters starts further before a cut. */
  private static final int LOOK_BACK = 400;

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

  /**
   * Returns a text of at most so many characters; ids often differ only at their ends. A number is
   * kept or left out whole, since a part of it would be another number.
   */
  public static String shortened(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    int tail = text.length() - (most - 1) / 3;
    MatchResult last = numberAcross(text, tail);
    if (last != null) {
      tail = text.length() - last.start() <= 2 * (most - 1) / 3 ? last.start() : last.end();
    }
    int head = most - 1 - (text.length() - tail);
    MatchResult first = numberAcross(text, head);
    if (first != null) {
      head = first.start();
    }
    if (head > 0 && Character.isLowSurrogate(text.charAt(head))) {
      head--;
    }
    if (tail < text.length() && Character.isLowSurrogate(text.charAt(tail))) {
      tail++;
    }
    return text.substring(0, head) + "…" + text.substring(tail);
  }

  /** Returns the number that a cut before an index would part. */
  private static @Nullable MatchResult numberAcross(String text, int cut) {
    Matcher number = NUMBER.matcher(text);
    // A search would run on to the end of a long text that has no number.
    for (int at = Math.max(0, cut - LOOK_BACK); at < cut; ) {
      at = number.region(at, text.length()).lookingAt() ? number.end() : at + 1;
      if (at > cut) {
        return number.toMatchResult();
      }
    }
    return null;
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

  /** Returns a first and a last position, or the one that is both. */
  public static String range(long first, long last) {
    return first == last ? number(first) : number(first) + "–" + number(last);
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
