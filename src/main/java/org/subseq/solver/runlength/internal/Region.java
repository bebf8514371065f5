package org.subseq.solver.runlength.internal;

/**
 * A stretch of each sequence, and so a rectangle of the LCS table: the first sequence gives the
 * rows, and the second the columns. Ends are exclusive.
 */
public record Region(long top, long bottom, long left, long right) {
  /** Returns the part before a point. */
  public Region before(long row, long column) {
    return new Region(top, row, left, column);
  }

  /** Returns the part after a point. */
  public Region after(long row, long column) {
    return new Region(row, bottom, column, right);
  }

  /** Returns the same stretches of the reversed sequences. */
  public Region mirrored(long rows, long columns) {
    return new Region(rows - bottom, rows - top, columns - right, columns - left);
  }

  /** Returns the first column of a row through which a solution of some length can pass. */
  public long bandStart(long row, long length) {
    return left + Math.max(0, length - (bottom - row));
  }

  /** Returns the last column of a row through which a solution of some length can pass. */
  public long bandEnd(long row, long length) {
    return right - Math.max(0, length - (row - top));
  }
}
