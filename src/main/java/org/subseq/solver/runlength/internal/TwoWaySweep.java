package org.subseq.solver.runlength.internal;

import java.util.function.LongUnaryOperator;

/**
 * The rows of the prefix and suffix tables of two sequences.
 *
 * @param down sweeps the table of the sequences
 * @param up sweeps the table of the reversed sequences
 */
public record TwoWaySweep(Region whole, RowSweep down, RowSweep up) {
  /** Starts both sweeps again, in a region's band for a target length. */
  public void start(Region region, long target) {
    down.start(region, target);
    up.start(region.mirrored(whole.bottom(), whole.right()), target);
  }

  /** Moves down to a row, and returns the length before each of its columns. */
  public LongUnaryOperator lengthsBefore(long row) {
    return down.moveTo(row);
  }

  /** Moves up to a row, and returns the length after each of its columns. */
  public LongUnaryOperator lengthsAfter(long row) {
    LongUnaryOperator mirrored = up.moveTo(whole.bottom() - row);
    long columns = whole.right();
    return column -> mirrored.applyAsLong(columns - column);
  }
}
