package org.subseq.solver.internal;

/** The two extreme ways to place a word in a sequence that holds it as a subsequence. */
public final class Embedding {
  private Embedding() {}

  /** Returns the first position that each symbol of the word can have. */
  public static int[] leftmost(int[] word, int[] sequence) {
    int[] positions = new int[word.length];
    for (int k = 0, at = 0; k < word.length; at++) {
      if (sequence[at] == word[k]) {
        positions[k++] = at;
      }
    }
    return positions;
  }

  /** Returns the last position that each symbol of the word can have. */
  public static int[] rightmost(int[] word, int[] sequence) {
    int[] positions = new int[word.length];
    for (int k = word.length - 1, at = sequence.length - 1; k >= 0; at--) {
      if (sequence[at] == word[k]) {
        positions[k--] = at;
      }
    }
    return positions;
  }
}
