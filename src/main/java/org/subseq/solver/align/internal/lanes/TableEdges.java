package org.subseq.solver.align.internal.lanes;

import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.internal.Move;

/** The scores in a table's top row and left column. */
record TableEdges(Scoring scoring, AlignmentMode start, Move before) {
  long top(int column) {
    return start == AlignmentMode.GLOBAL ? -cost(column, Move.INSERTION) : 0;
  }

  long left(int row) {
    return start == AlignmentMode.GLOBAL || start == AlignmentMode.FIT
        ? -cost(row, Move.DELETION)
        : 0;
  }

  /** Returns the {@link AntiDiagonal#rise} into a column of the top row. */
  long rise(int column) {
    return top(column) - top(column - 1) + scoring.gapOpen();
  }

  /** Returns the {@link AntiDiagonal#fall} into a row of the left column. */
  long fall(int row) {
    return left(row) - left(row - 1) + scoring.gapOpen();
  }

  private long cost(int symbols, Move gap) {
    return before == gap ? (long) symbols * scoring.gapExtend() : scoring.gapCost(symbols);
  }
}
