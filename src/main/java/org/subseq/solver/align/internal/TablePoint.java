package org.subseq.solver.align.internal;

import org.subseq.solver.align.AlignmentMode;

/** The place in the table after so many symbols of the first sequence and of the second. */
public record TablePoint(int row, int column) {
  public static final TablePoint ORIGIN = new TablePoint(0, 0);

  /** Returns where a mode lets a path start that comes here by as many pairs as it must. */
  public TablePoint start(AlignmentMode mode) {
    return switch (mode) {
      case GLOBAL -> ORIGIN;
      case ENDS_FREE -> new TablePoint(Math.max(0, row - column), Math.max(0, column - row));
      case FIT -> new TablePoint(0, Math.max(0, column - row));
      case LOCAL -> this;
    };
  }

  /** Returns likewise where a path from here can end. */
  public TablePoint end(AlignmentMode mode, TablePoint corner) {
    return mirrored(corner).start(mode).mirrored(corner);
  }

  /** Returns the same place in the table of the reversed sequences. */
  public TablePoint mirrored(TablePoint corner) {
    return new TablePoint(corner.row - row, corner.column - column);
  }
}
