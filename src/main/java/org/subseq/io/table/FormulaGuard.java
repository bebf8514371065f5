package org.subseq.io.table;

import java.util.regex.Pattern;

/**
 * Keeps text from running as a spreadsheet's formula, by an apostrophe in front. Text that already
 * looks guarded gets one more, so that removing the guard always gives the original.
 */
public final class FormulaGuard {
  private static final String FORMULA_STARTS = "=+-@\t\r\n";
  private static final Pattern NUMBER = Pattern.compile("[+-]\\d++(\\.\\d++)?([eE][+-]?\\d++)?");

  private FormulaGuard() {}

  public static String add(String text) {
    return needsGuard(text, 0) ? "'" + text : text;
  }

  static String remove(String text) {
    return text.startsWith("'") && needsGuard(text, 1) ? text.substring(1) : text;
  }

  private static boolean needsGuard(String text, int from) {
    int start = from;
    while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) == ' ')) {
      start++;
    }
    return start < text.length()
        && FORMULA_STARTS.indexOf(text.charAt(start)) >= 0
        && !NUMBER.matcher(text).region(start, text.length()).matches();
  }
}
