package org.subseq.sequence;

import java.io.Serializable;
import java.util.Optional;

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

  /** Returns a text's distinct characters, unless one lies beyond Latin-1. */
  static Optional<String> inOrderOfUse(String text) {
    boolean[] met = new boolean[Speller.LATIN];
    StringBuilder distinct = new StringBuilder();
    for (TextBlocks block = new TextBlocks(text, 0, text.length()); block.next(); ) {
      for (int at = firstUnmet(block, 0, met); at < block.size(); at = firstUnmet(block, at, met)) {
        char letter = block.chars()[at];
        if (letter >= Speller.LATIN) {
          return Optional.empty();
        }
        met[letter] = true;
        distinct.append(letter);
      }
    }
    return Optional.of(distinct.toString());
  }

  private static int firstUnmet(TextBlocks block, int from, boolean[] met) {
    char[] chars = block.chars();
    int size = block.size();
    for (int at = from; at < size; at++) {
      if (chars[at] >= met.length || !met[chars[at]]) {
        return at;
      }
    }
    return size;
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
