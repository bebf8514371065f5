package org.subseq.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** White space and separators, as every notation understands them. */
public final class Words {
  private Words() {}

  /** Returns whether a code point is white space of any kind, the invisible kinds included. */
  public static boolean isSpace(int codePoint) {
    if (codePoint > ' ' && codePoint < 0x85) {
      return false;
    }
    return Character.isWhitespace(codePoint)
        || Character.isSpaceChar(codePoint)
        || codePoint == 0x85
        || codePoint == 0x200B
        || codePoint == 0x2060
        || codePoint == 0xFEFF;
  }

  /** Returns whether a code point separates names: white space, a comma or a semicolon. */
  static boolean isSeparator(int codePoint) {
    return codePoint == ',' || codePoint == ';' || isSpace(codePoint);
  }

  /** Returns where a text's first white space is, or its length. */
  public static int firstSpace(String text) {
    int at = 0;
    while (at < text.length() && !isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Makes a text one name, whose first character cannot be taken for a strand. */
  public static String asName(String text) {
    String name = String.join("_", split(text));
    return name.startsWith("+") || name.startsWith("-") ? "_" + name.substring(1) : name;
  }

  /** Returns the names in a text. */
  public static List<String> split(String text) {
    return split(text, Words::isSeparator);
  }

  static List<String> split(String text, IntPredicate separator) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || separator.test(text.charAt(i))) {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  /**
   * Returns the start of a text for a message: on one line, with at most so many characters, and
   * none that a terminal would obey.
   */
  public static String excerpt(String text, int most) {
    boolean cut = text.codePointCount(0, text.length()) > most;
    String start = cut ? text.substring(0, text.offsetByCodePoints(0, most)) + "..." : text;
    return start.replaceAll("\\p{Cc}", " ");
  }

  /** Returns a name without the sign of its strand. */
  public static String unsigned(String token) {
    int start = 0;
    while (start < token.length() && "+-\u2212".indexOf(token.charAt(start)) >= 0) {
      start++;
    }
    return token.substring(start);
  }

  /** Returns whether a name has the sign of the reverse strand. */
  public static boolean isReverse(String token) {
    return token.startsWith("-") || token.startsWith("\u2212");
  }

  static boolean isDigit(int codePoint) {
    return codePoint >= '0' && codePoint <= '9';
  }
}
