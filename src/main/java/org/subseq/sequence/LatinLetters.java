package org.subseq.sequence;

import java.io.Serializable;

/**
 * Some distinct Latin-1 letters, in the order of their first use.
 *
 * @param upper a {@link #bit} for each that is in upper case
 * @param lower one for each that is in lower case
 */
record LatinLetters(String letters, long upper, long lower) implements Serializable {
  /** The two cases of a Latin-1 letter differ in this bit alone. */
  private static final int CASE = 0x20;

  static LatinLetters of(String letters) {
    long upper = 0;
    long lower = 0;
    for (int at = 0; at < letters.length(); at++) {
      char letter = letters.charAt(at);
      upper |= isUpper(letter) ? bit(letter) : 0;
      lower |= isUpper(otherCase(letter)) ? bit(letter) : 0;
    }
    return new LatinLetters(letters, upper, lower);
  }

  static char otherCase(char letter) {
    return (char) (letter ^ CASE);
  }

  /** Returns whether an ASCII letter is among them, in either case. */
  boolean holds(char letter) {
    return ((upper | lower) & bit(letter)) != 0;
  }

  private static boolean isUpper(char letter) {
    return (letter >= 'A' && letter <= 'Z') || (letter >= 'À' && letter <= 'Þ' && letter != '×');
  }

  /** Returns the bit that both cases of a letter share. */
  private static long bit(char letter) {
    return 1L << (letter % CASE + (letter < 0x80 ? 0 : CASE));
  }
}
