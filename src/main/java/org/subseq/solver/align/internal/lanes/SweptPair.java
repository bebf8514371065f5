package org.subseq.solver.align.internal.lanes;

/** What a sweep has kept of one pair's table. Rows and columns count from 0. */
interface SweptPair {
  /** Returns the {@link AntiDiagonal#rise} into a column of the last row. */
  int rise(int column);

  /** Returns the {@link AntiDiagonal#fall} into a row of the last column. */
  int fall(int row);

  /** Returns a row's highest local score. */
  int peak(int row);

  /** Returns what explains each score, if the sweep was asked for paths. */
  ChoiceTable.PairChoices choices();
}
