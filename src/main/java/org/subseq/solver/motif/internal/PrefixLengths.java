package org.subseq.solver.motif.internal;

import static org.subseq.solver.internal.MatchMasks.BITS;

import java.util.Arrays;
import org.subseq.solver.internal.BitRows;
import org.subseq.solver.internal.MatchMasks;
import org.subseq.solver.internal.Meter;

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

  /** Computes the saved rows within the diagonals that a path of the target length can touch. */
  void sweep(int target) {
    for (LengthBlock row : saved) {
      meter.release(row.bytes());
    }
    saved = new LengthBlock[0];
    LengthBlock[] swept = new LengthBlock[savedRows.length];
    Arrays.fill(bits, BitRows.FLAT);
    int from = 0;
    int leftValue = 0;
    int row = 0;
    for (int k = 0; k < savedRows.length; k++) {
      long lastColumn = (long) savedRows[k] + masks.columns() - target;
      int to = Math.min(bits.length, MatchMasks.wordsFor(lastColumn));
      BitRows.advance(bits, from, to, masks, rows, row, savedRows[k]);
      meter.spend((long) (savedRows[k] - row) * (to - from));
      row = savedRows[k];
      while (from < (row - (rows.length - target)) / BITS) {
        leftValue += BitRows.rises(bits[from++]);
      }
      swept[k] = new LengthBlock(row, 1, from, to, meter);
      swept[k].save(row, bits, leftValue);
    }
    saved = swept;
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
