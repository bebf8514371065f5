package org.subseq.solver.align.internal.banded;

import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.internal.DiagonalBand;
import org.subseq.solver.align.internal.GotohRow;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.align.internal.SweepBorder;
import org.subseq.solver.internal.Meter;

/** Sweeps a band cell by cell. It serves any scoring, and so all that does not fit lanes. */
final class GotohSweep {
  private GotohSweep() {}

  /** Returns the border of the paths that start as a mode allows. */
  static SweepBorder run(
      Subtable box, AlignmentMode start, DiagonalBand band, Scoring scoring, Meter meter) {
    int columns = box.columns();
    GotohRow row =
        new GotohRow(
            columns, 0, band.to(0, columns), scoring.gapOpen(), scoring.gapExtend(), meter);
    long[] scores = meter.longs(columns + 1L);
    long peak = GotohRow.UNREACHED;
    int peakRow = 0;
    row.enter(0, box.before(), 0);
    for (int i = 0; i <= box.rows(); i++) {
      int from = band.from(i);
      int to = band.to(i, columns);
      if (i > 0) {
        for (int j = Math.max(0, from - 1); j < to; j++) {
          scores[j] = scoring.matrix().score(box.first()[i - 1], box.second()[j]);
        }
        row.descend(scores, from, to);
      }
      for (int j = from; j <= GotohRow.lastFreeStart(start, i, to); j++) {
        row.enter(j, Move.PAIR, 0);
      }
      row.spread();
      for (int j = start == AlignmentMode.LOCAL ? from : columns; j <= to; j++) {
        if (row.best(j) > peak) {
          peak = row.best(j);
          peakRow = i;
        }
      }
      meter.spend((to - from + 1L) * GotohRow.STEPS_PER_CELL);
    }
    long[] deleting = meter.longs(columns + 1L);
    for (int j = row.from(); j <= row.to(); j++) {
      scores[j] = row.best(j);
      deleting[j] = row.deleting(j);
    }
    return new SweepBorder(row.from(), row.to(), scores, deleting, peak, peakRow);
  }
}
