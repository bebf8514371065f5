package org.subseq.solver.lcs.internal;

import java.util.Arrays;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.Meter;

/**
 * The LCS of a sequence with a circle at each of many neighbouring cuts, by one seaweed combing
 * (after Tiskin) against the circle written twice.
 *
 * <p>A strand enters each row from the left and each column from the top. In a cell, two strands
 * cross unless the symbols match or they have crossed before. The LCS at cut c is then the number
 * of the m columns from c on whose outgoing strand entered before column c. Only that comparison
 * matters, so strands are labelled with the cuts, and four labels of 15 bits fill a word.
 *
 * <p>A strip of rows is combed by anti-diagonals. Lane q of word k is row q·words + k, so that the
 * columns' strands move on by one array copy, and the loop over the words has one index only: that
 * is what the compiler needs in order to vectorise it.
 */
public final class CyclicCombing {
  /** Trades the vector loop's start-up against the cache, and the idle corners of each strip. */
  private static final int MOST_WORDS = 384;

  private static final int NARROW = Short.SIZE;

  private final int[] rows;
  private final int[] circle;
  private final int laneBits;
  private final int largest;
  private final long lowBits;
  private final Meter meter;
  private final int words;
  private final long[] rowSymbols;
  private final long[] rowStrands;
  private final long[] columnSymbols;
  private final long[] columnStrands;

  public CyclicCombing(int[] first, int[] second, Meter meter) {
    this.meter = meter;
    meter.reserveArray(3L * first.length + second.length, Integer.BYTES);
    DenseAlphabet alphabet = DenseAlphabet.of(first);
    laneBits = alphabet.size() < Short.MAX_VALUE - 2 ? NARROW : Integer.SIZE;
    largest = laneBits == NARROW ? Short.MAX_VALUE : Integer.MAX_VALUE;
    lowBits = laneBits == NARROW ? 0x0001_0001_0001_0001L : 0x0000_0001_0000_0001L;
    // What matches nothing is 0 in a row and 1 in a column.
    rows = alphabet.encode(first);
    circle = alphabet.encode(second);
    Arrays.setAll(rows, row -> rows[row] < 0 ? 0 : rows[row] + 2);
    Arrays.setAll(circle, column -> circle[column] + 2);
    int lanes = Long.SIZE / laneBits;
    int strips = rows.length / (lanes * MOST_WORDS) + 1;
    words = rows.length / (lanes * strips) + 1;
    rowSymbols = new long[words];
    rowStrands = new long[words];
    columnSymbols = new long[words];
    columnStrands = new long[words];
  }

  /** Returns how many cuts one pass can take. */
  public int mostCuts() {
    return largest - 1;
  }

  /**
   * Returns the length at each of some cuts, which may run on past the circle's end. A length below
   * {@code least} may come out too low, since only paths that can reach it are followed.
   */
  public int[] lengths(int firstCut, int cuts, int least) {
    try (Meter.Scope scope = meter.scope()) {
      int[] strands = meter.ints(cuts - 1L + circle.length);
      Arrays.setAll(strands, column -> Math.min(column + 1, cuts));
      int height = words * (Long.SIZE / laneBits);
      for (int top = 0; top < rows.length; top += height) {
        int from = Math.max(0, top - (rows.length - least));
        long to = (long) top + height + cuts + (circle.length - least);
        combStrip(top, firstCut, strands, from, (int) Math.min(strands.length, to));
        meter.progress((double) top / rows.length);
      }
      return count(strands, cuts);
    }
  }

  private void combStrip(int top, int firstCut, int[] strands, int from, int to) {
    int height = words * (Long.SIZE / laneBits);
    Arrays.fill(rowSymbols, 0);
    for (int row = 0; row < Math.min(height, rows.length - top); row++) {
      rowSymbols[row % words] |= (long) rows[top + row] << (row / words * laneBits);
    }
    // A row beyond the end has the least label, and a column beyond the ends has the largest.
    // Neither matches anything, so all strands cross them unchanged.
    Arrays.fill(rowStrands, 0);
    Arrays.fill(columnSymbols, lowBits);
    Arrays.fill(columnStrands, lowBits * largest);
    int position = (int) (((long) firstCut + from) % circle.length);
    for (int column = from; column < to + height; column++) {
      push(columnSymbols, column < to ? circle[position] : 1);
      int leaving = push(columnStrands, column < to ? strands[column] : largest);
      if (column - height >= from) {
        strands[column - height] = leaving;
      }
      position = position + 1 == circle.length ? 0 : position + 1;
      combDiagonal(
          rowSymbols,
          columnSymbols,
          rowStrands,
          columnStrands,
          lowBits << (laneBits - 1),
          laneBits - 1);
      meter.spend(words);
    }
  }

  /** Moves each value down a row, puts one in at the top, and returns the one that drops out. */
  private int push(long[] values, int entering) {
    long last = values[words - 1];
    System.arraycopy(values, 0, values, 1, words - 1);
    values[0] = last << laneBits | entering;
    return (int) (last >>> (Long.SIZE - laneBits));
  }

  /** The top bit of each lane is free, and takes the borrow of a comparison. */
  private static void combDiagonal(
      long[] rowSymbols, long[] columnSymbols, long[] across, long[] down, long tops, int top) {
    for (int k = 0; k < across.length; k++) {
      long left = across[k];
      long above = down[k];
      long turns = (((left | tops) - above) | (tops - (rowSymbols[k] ^ columnSymbols[k]))) & tops;
      long exchange = (left ^ above) & (turns - (turns >>> top));
      across[k] = left ^ exchange;
      down[k] = above ^ exchange;
    }
  }

  /** A strand with label s that leaves at column j counts for the cuts from s to j, m at most. */
  private int[] count(int[] strands, int cuts) {
    int[] lengths = meter.ints(cuts + 1L);
    for (int column = 0; column < strands.length; column++) {
      int from = Math.max(strands[column], column - circle.length + 1);
      int to = Math.min(column + 1, cuts);
      if (from < to) {
        lengths[from]++;
        lengths[to]--;
      }
    }
    for (int cut = 1; cut < cuts; cut++) {
      lengths[cut] += lengths[cut - 1];
    }
    return Arrays.copyOf(lengths, cuts);
  }
}
