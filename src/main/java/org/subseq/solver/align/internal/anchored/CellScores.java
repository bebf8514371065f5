package org.subseq.solver.align.internal.anchored;

import org.subseq.solver.Scoring;
import org.subseq.solver.align.internal.Subtable;

/** What a path gains and pays in the table of one pair. */
public interface CellScores {
  /** Returns the scores of a scoring. */
  static CellScores of(Subtable box, Scoring scoring) {
    return new MatrixScores(box, scoring);
  }

  /** Writes the scores of a row's pairs with a range of columns, times 2^shift. */
  void fill(int row, int from, int to, int shift, long[] scores);

  /** Returns the score of a pair within a motif. */
  long facing(int row, int column);

  long gapOpen();

  long gapExtend();

  /** Returns a limit on the size of any column's score. */
  long largest();
}
