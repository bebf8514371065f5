package org.subseq.solver.internal;

/**
 * The bit-parallel step of the LCS table (Allison and Dix; Hyyrö), in time of one word per {@link
 * MatchMasks#BITS} cells.
 *
 * <p>A row holds a bit for each column: 0 where the row's value rises by one, 1 where it stays.
 * Only a window of words needs to advance. Words left of it act as a column whose value no longer
 * grows, and words right of it must still be {@link #FLAT}; every value is then the length of a
 * real common subsequence, and at least that of the best path inside the windows.
 */
public final class BitRows {
  /** A word in which the value never rises, as in the table's first row. */
  public static final long FLAT = Long.MAX_VALUE;

  /** So many words of a row and of DNA's masks fit the fastest cache. */
  static final int TILE_WORDS = 512;

  private BitRows() {}

  /** Returns by how much the value rises within a word. */
  public static int rises(long word) {
    return Long.bitCount(word ^ FLAT);
  }

  /** Returns by how much the value rises within a word's first columns. */
  public static int rises(long word, int columns) {
    return Long.bitCount(~word & ((1L << columns) - 1));
  }

  /**
   * Copies the words {@code from} to {@code to} (exclusive) into a table from an index on, each
   * with the value at its left edge. A cell's value is then its word's edge plus {@link
   * #rises(long, int)}.
   */
  public static void store(
      long[] row, int from, int to, int leftValue, long[] words, int[] edges, int at) {
    for (int word = from, cell = at, value = leftValue; word < to; word++, cell++) {
      words[cell] = row[word];
      edges[cell] = value;
      value += rises(row[word]);
    }
  }

  /** Advances the words {@code from} to {@code to} (exclusive) by one symbol. */
  public static void advance(long[] row, int from, int to, long[] mask) {
    long carry = 0;
    for (int word = from; word < to; word++) {
      // The sum moves each rise back to the first match in the flat stretch before it.
      long flat = row[word];
      long matches = flat & mask[word];
      long sum = flat + matches + carry;
      carry = sum >>> 63;
      row[word] = (sum | (flat ^ matches)) & FLAT;
    }
  }

  /** Advances a window of words by the codes from {@code start} to {@code end} (exclusive). */
  public static void advance(
      long[] row, int from, int to, MatchMasks masks, int[] codes, int start, int end) {
    int tile = masks.allStored() ? TILE_WORDS : Integer.MAX_VALUE - to;
    int next = start;
    while (end - next >= 2) {
      // Up to 64 rows cross one tile while it is in the cache.
      int height = Math.min(Long.SIZE, (end - next) & ~1);
      long carries = 0;
      for (int left = from; left < to; left += tile) {
        int right = Math.min(to, left + tile);
        carries = cross(row, left, right, masks, codes, next, height, carries);
      }
      next += height;
    }
    if (next < end) {
      advance(row, from, to, masks.mask(codes[next], 0));
    }
  }

  /**
   * Advances some words by an even number of codes, at most 64. Bit k of the carries that come in
   * at the left, and of those returned from the right, belongs to the k-th code.
   */
  static long cross(
      long[] row,
      int from,
      int to,
      MatchMasks masks,
      int[] codes,
      int start,
      int height,
      long carries) {
    long carriesOut = 0;
    for (int k = 0; k < height; k += 2) {
      long[] upper = masks.mask(codes[start + k], 0);
      long[] lower = masks.mask(codes[start + k + 1], 1);
      carriesOut |= advanceTwice(row, from, to, upper, lower, carries >>> k) << k;
    }
    return carriesOut;
  }

  /**
   * Two rows in one sweep: their carries are independent, so the processor overlaps them. The
   * carries come and go in the two lowest bits.
   */
  private static long advanceTwice(
      long[] row, int from, int to, long[] upper, long[] lower, long carries) {
    long upperCarry = carries & 1;
    long lowerCarry = (carries >>> 1) & 1;
    for (int word = from; word < to; word++) {
      long flat = row[word];
      long matches = flat & upper[word];
      long sum = flat + matches + upperCarry;
      upperCarry = sum >>> 63;
      flat = (sum | (flat ^ matches)) & FLAT;
      matches = flat & lower[word];
      sum = flat + matches + lowerCarry;
      lowerCarry = sum >>> 63;
      row[word] = (sum | (flat ^ matches)) & FLAT;
    }
    return upperCarry | (lowerCarry << 1);
  }
}
