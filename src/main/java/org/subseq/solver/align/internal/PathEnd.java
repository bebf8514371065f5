package org.subseq.solver.align.internal;

/** The point at which a best path ends, and its score. */
public record PathEnd(long score, int row, int column) {
  /** Stands for the row's first column that has the score. */
  public static final int SOMEWHERE = -1;
}
