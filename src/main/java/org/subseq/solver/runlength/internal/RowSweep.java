package org.subseq.solver.runlength.internal;

import java.util.function.LongUnaryOperator;

/**
 * Moves a row of the LCS table down a region, within the band through which a solution of a target
 * length can pass.
 *
 * <p>Each value read inside the band is the length of a common subsequence, and is exact on the
 * path of every optimum that reaches the target.
 */
public interface RowSweep {
  /** Starts again, at the top of a region. */
  void start(Region region, long target);

  /**
   * Moves down to a row and returns its value for each column. That holds until the next move, and
   * is fastest when each column is near the one before.
   */
  LongUnaryOperator moveTo(long row);

  /** Returns an action that brings the sweep back to this row, once and before the next start. */
  Runnable checkpoint();
}
