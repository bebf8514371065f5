package org.subseq.solver.motif.internal;

import static org.subseq.solver.internal.MatchMasks.BITS;

import org.subseq.solver.internal.BitRows;
import org.subseq.solver.internal.Meter;

/** A rectangle of the plain LCS table at 1.5 bits a cell, with each cell's value in O(1). */
public final class LengthBlock {
  /** The value of a cell outside the rectangle; the sum of two does not overflow. */
  static final int OUTSIDE = -(1 << 29);

  private final int firstRow;
  private final int firstWord;
  private final int words;
  private final long[] bits;

  /** The value at the left edge of each word. */
  private final int[] edges;

  LengthBlock(int firstRow, int rows, int firstWord, int endWord, Meter meter) {
    this.firstRow = firstRow;
    this.firstWord = firstWord;
    words = endWord - firstWord;
    bits = meter.longs((long) rows * words);
    edges = meter.ints((long) rows * words);
  }

  /** Saves a row from a bit row of full width, given its value at the rectangle's left edge. */
  void save(int row, long[] rowBits, int leftValue) {
    int at = (row - firstRow) * words;
    BitRows.store(rowBits, firstWord, firstWord + words, leftValue, bits, edges, at);
  }

  /** Writes words of the first row back; right of the rectangle the row is flat. */
  void restore(long[] rowBits, int from, int to) {
    for (int word = from; word < to; word++) {
      rowBits[word] = word - firstWord < words ? bits[word - firstWord] : BitRows.FLAT;
    }
  }

  /** Returns the value of a cell in one of the rectangle's rows, or {@link #OUTSIDE}. */
  public int value(int row, int column) {
    int word = column / BITS;
    if (word < firstWord || word - firstWord >= words) {
      return OUTSIDE;
    }
    int at = (row - firstRow) * words + word - firstWord;
    return edges[at] + BitRows.rises(bits[at], column - word * BITS);
  }

  long bytes() {
    return (long) bits.length * (Long.BYTES + Integer.BYTES);
  }
}
