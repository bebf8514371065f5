package org.subseq.solver.geneorder.internal;

import java.util.Optional;

/**
 * The plain LCS, over all cuts if need be, of orders so short that a row of the table is one word.
 * It spares the millions of pairs of a set of mitochondria the general solver's preparations.
 */
final class OneWordLcs {
  /** Trades the cost of trying cut after cut against that of the general solver. */
  private static final int LONGEST_SECOND = 256;

  /** A table for more symbols than this costs more to clear than the comparison. */
  private static final int MOST_SYMBOLS = 4096;

  private OneWordLcs() {}

  /**
   * Returns the solution's positions in the first order; no positions if it is no longer than
   * {@code toBeat}; or nothing if the orders are too long. Symbols are from 0 to below {@code
   * symbols}.
   */
  static Optional<int[]> positions(
      int[] first, int[] second, int symbols, boolean circular, int toBeat) {
    if (first.length >= Long.SIZE || second.length > LONGEST_SECOND || symbols > MOST_SYMBOLS) {
      return Optional.empty();
    }
    long[] places = new long[symbols];
    for (int at = 0; at < first.length; at++) {
      places[first[at]] |= 1L << at;
    }
    int size = second.length;
    long[] matches = new long[2 * size];
    for (int at = 0; at < size; at++) {
      matches[at] = places[second[at]];
      matches[at + size] = matches[at];
    }
    int best = toBeat;
    int bestCut = -1;
    // The length changes by at most one from cut to cut, so a poor cut rules out the next few.
    for (int cut = 0; cut < (circular ? size : 1) && best < first.length; ) {
      long row = -1;
      for (int at = cut; at < cut + size; at++) {
        row = next(row, matches[at]);
      }
      int length = Long.bitCount(~row);
      if (length > best) {
        best = length;
        bestCut = cut;
      }
      cut += best - length + 1;
    }
    return Optional.of(bestCut < 0 ? new int[0] : trace(matches, bestCut, size, best));
  }

  /** A row has a 0 in each column at which the length rises. */
  private static long next(long row, long match) {
    return (row + (row & match)) | (row & ~match);
  }

  private static int[] trace(long[] matches, int cut, int size, int length) {
    long[] rows = new long[size + 1];
    rows[0] = -1;
    for (int at = 0; at < size; at++) {
      rows[at + 1] = next(rows[at], matches[cut + at]);
    }
    int[] positions = new int[length];
    long columns = -1;
    for (int row = size, left = length; left > 0; row--) {
      if (Long.bitCount(~rows[row - 1] & columns) < left) {
        positions[--left] = Long.SIZE - 1 - Long.numberOfLeadingZeros(~rows[row] & columns);
        columns = (1L << positions[left]) - 1;
      }
    }
    return positions;
  }
}
