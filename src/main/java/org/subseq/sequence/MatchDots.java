package org.subseq.sequence;

/** Alignments may write a dot wherever a row has what the first row has. */
public final class MatchDots {
  public static final String WARNING =
      "Dots were read as \"the same as in the first sequence\", and not as gaps";

  /** So many letters do not all differ from the first row's by chance. */
  private static final int TELLING = 30;

  private MatchDots() {}

  /**
   * Returns whether a row's dots are such, and no gaps. They are if none of its letters equals the
   * first row's, which has no dots itself.
   */
  public static boolean areIn(String row, String first) {
    if (row.length() != first.length() || row.indexOf('.') < 0 || first.indexOf('.') >= 0) {
      return false;
    }
    int dots = 0;
    int letters = 0;
    for (int at = 0; at < row.length(); at++) {
      char own = row.charAt(at);
      if (own == '.') {
        dots += Character.isLetter(first.charAt(at)) ? 1 : 0;
      } else if (Character.isLetter(own)) {
        if (Character.toUpperCase(own) == Character.toUpperCase(first.charAt(at))) {
          return false;
        }
        letters++;
      } else if ("-?*~".indexOf(own) < 0) {
        return false;
      }
    }
    return dots > 0 && (dots >= letters || letters >= TELLING);
  }

  /** Returns a row with the first row's symbol in place of each mark. Both have one length. */
  public static String filled(String row, String first, char mark) {
    char[] symbols = row.toCharArray();
    for (int at = 0; at < symbols.length; at++) {
      symbols[at] = symbols[at] == mark ? first.charAt(at) : symbols[at];
    }
    return new String(symbols);
  }
}
