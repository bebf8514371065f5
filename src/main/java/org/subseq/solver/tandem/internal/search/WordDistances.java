package org.subseq.solver.tandem.internal.search;

import org.subseq.solver.tandem.internal.Window;

/** For each position of a stretch, how far back the word that ends there last occurred. */
final class WordDistances {
  private static final int GOLDEN_RATIO = 0x9E3779B1;
  private static final int MOST_TABLE_BITS = 16;

  private WordDistances() {}

  /**
   * Returns the distances, with {@link Character#MAX_VALUE} for none. Words are hashed, so a few of
   * the distances are false.
   */
  static char[] of(Window window, int from, int to, int wordLength) {
    int letterBits = 32 - Integer.numberOfLeadingZeros((window.composition().alphabet() - 1) | 1);
    int wordBits = Math.min(63, letterBits * wordLength);
    long mask = (1L << wordBits) - 1;
    int tableBits = Math.min(MOST_TABLE_BITS, 36 - Integer.numberOfLeadingZeros(to - from));
    boolean direct = wordBits <= tableBits;
    int[] lastEnds = new int[1 << Math.min(wordBits, tableBits)];
    char[] distances = new char[to - from];
    long word = 0;
    int known = 0;
    for (int at = 0; at < distances.length; at++) {
      int letter = window.letter(from + at);
      known = letter == Window.UNKNOWN ? 0 : known + 1;
      word = ((word << letterBits) | (letter & (Window.UNKNOWN - 1))) & mask;
      int distance = Character.MAX_VALUE;
      if (known >= wordLength) {
        int slot = direct ? (int) word : (Long.hashCode(word) * GOLDEN_RATIO) >>> (32 - tableBits);
        // Ends are kept with an offset, so that an empty slot is too far away.
        distance = Math.min(distance, at + Character.MAX_VALUE - lastEnds[slot]);
        lastEnds[slot] = at + Character.MAX_VALUE;
      }
      distances[at] = (char) distance;
    }
    return distances;
  }
}
