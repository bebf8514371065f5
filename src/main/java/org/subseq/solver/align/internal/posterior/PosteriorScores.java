package org.subseq.solver.align.internal.posterior;

import java.util.Arrays;
import org.subseq.solver.align.internal.anchored.CellScores;
import org.subseq.solver.internal.posterior.Posteriors;

/** Scores a path by its expected number of right pairs, in fixed point. Gaps are free. */
record PosteriorScores(Posteriors posteriors) implements CellScores {
  private static final int CERTAIN = 1 << 16;

  @Override
  public void fill(int row, int from, int to, int shift, long[] scores) {
    Arrays.fill(scores, from, to, 0);
    for (int entry = posteriors.start(row); entry < posteriors.start(row + 1); entry++) {
      int column = posteriors.column(entry);
      if (column >= from && column < to) {
        scores[column] = (long) (CERTAIN * posteriors.probability(entry)) << shift;
      }
    }
  }

  /** Counts a little more, so that of the occurrences on one path the surest is the anchor. */
  @Override
  public long facing(int row, int column) {
    return (long) ((CERTAIN + CERTAIN / 256) * posteriors.probability(row, column));
  }

  @Override
  public long gapOpen() {
    return 0;
  }

  @Override
  public long gapExtend() {
    return 0;
  }

  @Override
  public long largest() {
    return 2 * CERTAIN;
  }
}
