package org.subseq.operation.hints;

import org.subseq.sequence.Letters;

/**
 * The kinds of characters in a text: which occur anywhere, and how often at its start.
 *
 * @param kinds a bit for each kind that occurs
 * @param letters in the sample
 * @param bases those of them that are A, C, G, T, U or N
 * @param marks the sample's visible characters that are neither letters nor digits nor gaps
 */
record CharacterCensus(int kinds, int letters, int bases, int marks) {
  static final int SPACE = 1;
  static final int DIGIT = 1 << 1;
  static final int MARK = 1 << 2;
  static final int GAP = 1 << 3;
  static final int T = 1 << 4;
  static final int U = 1 << 5;

  /** N and X. */
  static final int UNKNOWN = 1 << 6;

  private static final int LETTER = 1 << 7;
  private static final int BASE = 1 << 8;

  /** The amino acids that are no nucleotide code. */
  private static final int ONLY_AMINO = 1 << 9;

  private static final int A = 1 << 10;
  private static final int C_OR_G = 1 << 11;

  /** So many characters tell nucleotides from a protein. */
  static final int SAMPLE = 200;

  /** A shorter peptide, such as GATTACA, can be spelled with bases alone. */
  private static final int FEWEST_TO_TELL = 8;

  /** From this length on it is quicker to find the distinct characters first. */
  private static final int LONG = 2000;

  private static final int[] KINDS = new int[128];

  static {
    for (char c = 0; c < KINDS.length; c++) {
      char upper = Character.toUpperCase(c);
      if (Character.isLetter(c)) {
        KINDS[c] =
            LETTER
                | ("ACGTUN".indexOf(upper) >= 0 ? BASE : 0)
                | ("EFILPQ".indexOf(upper) >= 0 ? ONLY_AMINO : 0)
                | (upper == 'N' || upper == 'X' ? UNKNOWN : 0)
                | (upper == 'A' ? A : upper == 'C' || upper == 'G' ? C_OR_G : 0)
                | (upper == 'T' ? T : upper == 'U' ? U : 0);
      } else if (c <= ' ') {
        KINDS[c] = SPACE;
      } else {
        KINDS[c] = Character.isDigit(c) ? DIGIT : c == '-' || c == '.' || c == '*' ? GAP : MARK;
      }
    }
  }

  static CharacterCensus of(String text) {
    int kinds = 0;
    int letters = 0;
    int bases = 0;
    int marks = 0;
    int sample = Math.min(text.length(), SAMPLE);
    for (int at = 0; at < sample; at++) {
      int kind = kind(text.charAt(at));
      kinds |= kind;
      letters += Integer.signum(kind & LETTER);
      bases += Integer.signum(kind & BASE);
      marks += Integer.signum(kind & MARK);
    }
    String rest = text.length() < LONG ? text.substring(sample) : Letters.withoutRepeats(text);
    for (int at = 0; at < rest.length(); at++) {
      kinds |= kind(rest.charAt(at));
    }
    return new CharacterCensus(kinds, letters, bases, marks);
  }

  static boolean isMark(char character) {
    return kind(character) == MARK;
  }

  /** Returns whether any of some kinds occurs. */
  boolean has(int someKinds) {
    return (kinds & someKinds) != 0;
  }

  boolean isNucleotides() {
    return letters > 0 && bases >= 0.9 * letters;
  }

  /** The states of a secondary structure include C, G and T, but no A. */
  boolean isSurelyNucleotides() {
    return letters >= FEWEST_TO_TELL
        && isNucleotides()
        && !has(ONLY_AMINO)
        && has(A)
        && has(C_OR_G | T | U);
  }

  boolean isSurelyProtein() {
    return letters >= FEWEST_TO_TELL && has(ONLY_AMINO) && bases < 0.7 * letters;
  }

  private static int kind(char character) {
    if (character < KINDS.length) {
      return KINDS[character];
    }
    // Dashes, quotes and ellipses, as a word processor makes them.
    return character >= '\u2010' && character <= '\u2033' ? MARK : 0;
  }
}
