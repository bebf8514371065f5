package org.subseq.solver.motif.internal;

import static org.subseq.solver.internal.MatchMasks.BITS;

import java.util.Arrays;
import org.subseq.solver.internal.BitRows;
import org.subseq.solver.internal.MatchMasks;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.RowPipeline;

/**
 * The plain LCS lengths of two sequences' prefixes, as saved rows from which any rectangle can be
 * computed again. A value is exact on every path that reaches the target, and never too high.
 */
final class PrefixLengths {
  private final int[] rows;
  private final MatchMasks masks;
  private final Meter meter;
  private final long[] bits;
  private final int[] savedRows;
  private LengthBlock[] saved = new LengthBlock[0];
  private int target;

  /** Prepares to save the given rows, which rise from 0. */
  PrefixLengths(int[] rows, int[] columns, int alphabetSize, int[] savedRows, Meter meter) {
    this.rows = rows;
    this.meter = meter;
    this.savedRows = savedRows;
    // A last column that matches nothing puts the table's right edge inside a word.
    int[] padded = Arrays.copyOf(columns, columns.length + 1);
    padded[columns.length] = -1;
    masks = new MatchMasks(padded, alphabetSize, meter);
    bits = meter.longs(masks.words());
  }

  /**
   * Makes room for the saved rows within the diagonals that a path of a target length can touch.
   */
  void aimAt(int target) {
    this.target = target;
    for (LengthBlock row : saved) {
      meter.release(row.bytes());
    }
    saved = new LengthBlock[0];
    LengthBlock[] empty = new LengthBlock[savedRows.length];
    Arrays.setAll(
        empty,
        k ->
            new LengthBlock(
                savedRows[k], 1, firstWord(savedRows[k]), endWord(savedRows[k]), meter));
    saved = empty;
  }

  /** Computes the saved rows. It reserves nothing, so it can be a part of a fork. */
  void sweep(Meter part) {
    RowPipeline pipeline = new RowPipeline(bits, masks, rows, part);
    Arrays.fill(bits, BitRows.FLAT);
    int from = 0;
    int leftValue = 0;
    int row = 0;
    for (int k = 0; k < savedRows.length; k++) {
      pipeline.advance(from, endWord(savedRows[k]), row, savedRows[k]);
      row = savedRows[k];
      while (from < firstWord(row)) {
        leftValue += BitRows.rises(bits[from++]);
      }
      saved[k].save(row, bits, leftValue);
    }
  }

  private int firstWord(int row) {
    return Math.max(0, (row - (rows.length - target)) / BITS);
  }

  private int endWord(int row) {
    return Math.min(bits.length, MatchMasks.wordsFor((long) row + masks.columns() - target));
  }

  /** Returns a value in the k-th saved row. */
  int savedValue(int k, int column) {
    return saved[k].value(savedRows[k], column);
  }

  /** Computes the rectangle from the k-th saved row to the next, between two columns inclusive. */
  LengthBlock block(int k, int firstColumn, int lastColumn) {
    int from = firstColumn / BITS;
    int to = lastColumn / BITS + 1;
    int top = savedRows[k];
    int bottom = savedRows[k + 1];
    LengthBlock block = new LengthBlock(top, bottom - top + 1, from, to, meter);
    int leftValue = 0;
    if (k == 0) {
      Arrays.fill(bits, from, to, BitRows.FLAT);
    } else {
      saved[k].restore(bits, from, to);
      leftValue = savedValue(k, from * BITS);
    }
    block.save(top, bits, leftValue);
    for (int row = top; row < bottom; row++) {
      BitRows.advance(bits, from, to, masks.mask(rows[row], 0));
      block.save(row + 1, bits, leftValue);
      meter.spend(2L * (to - from));
    }
    return block;
  }
}
