package org.subseq.solver.msa.internal;

/** A stretch of one sequence that is aligned with a stretch of another; ends are exclusive. */
public record TablePiece(int top, int left, int bottom, int right) {
  public int rows() {
    return bottom - top;
  }

  public int columns() {
    return right - left;
  }

  public long cells() {
    return (long) rows() * columns();
  }
}
