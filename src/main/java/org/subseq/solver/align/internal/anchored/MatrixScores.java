package org.subseq.solver.align.internal.anchored;

import org.subseq.solver.Scoring;
import org.subseq.solver.SubstitutionMatrix;
import org.subseq.solver.align.internal.Subtable;

/** The cells' scores under a substitution matrix and gap costs. */
record MatrixScores(Subtable box, Scoring scoring) implements CellScores {
  @Override
  public void fill(int row, int from, int to, int shift, long[] scores) {
    SubstitutionMatrix matrix = scoring.matrix();
    int symbol = box.first()[row];
    int[] second = box.second();
    for (int j = from; j < to; j++) {
      scores[j] = (long) matrix.score(symbol, second[j]) << shift;
    }
  }

  @Override
  public long facing(int row, int column) {
    return scoring.matrix().score(box.first()[row], box.second()[column]);
  }

  @Override
  public long gapOpen() {
    return scoring.gapOpen();
  }

  @Override
  public long gapExtend() {
    return scoring.gapExtend();
  }

  @Override
  public long largest() {
    SubstitutionMatrix matrix = scoring.matrix();
    return Math.max(Math.max(matrix.highest(), -matrix.lowest()), Math.max(gapOpen(), gapExtend()));
  }
}
