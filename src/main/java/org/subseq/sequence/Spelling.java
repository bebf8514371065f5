package org.subseq.sequence;

import java.io.Serializable;

/**
 * A letter or name as it was written, and what the {@link ReadingRules} make of it.
 *
 * @param text as written, with any sign
 * @param bare without the sign
 * @param folded the bare text, in upper case unless case matters
 * @param standard the folded text that stands for all that are treated as the same
 * @param reverse whether it has a minus sign that matters
 * @param symbol its symbol in every alphabet, or {@link #UNNUMBERED}
 */
record Spelling(
    String text, String bare, String folded, String standard, boolean reverse, int symbol)
    implements Serializable {
  /** The symbol of a name, which each {@link Alphabet} numbers for itself. */
  static final int UNNUMBERED = -3;

  boolean isSkipped() {
    return symbol == Alphabet.SKIPPED;
  }
}
