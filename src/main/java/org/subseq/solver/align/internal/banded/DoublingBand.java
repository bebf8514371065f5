package org.subseq.solver.align.internal.banded;

import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.PairwiseAlignment.Method;
import org.subseq.solver.align.internal.AlignmentPath;
import org.subseq.solver.align.internal.DiagonalBand;
import org.subseq.solver.align.internal.PathEnd;
import org.subseq.solver.align.internal.ScoredPath;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.align.internal.SweepBorder;
import org.subseq.solver.internal.Meter;

/**
 * Aligns a long pair exactly. The score found in a narrow band proves how wide a band is enough, so
 * a pair of length n whose score falls d short of a perfect one takes time n·d, in linear memory.
 */
public final class DoublingBand {
  /** Trades the cost of the first trial against the chance that its score is near the best. */
  private static final int FIRST_SLACK = 64;

  /** A trial is worth making while the proved band is at least so many times as wide. */
  private static final int WORTHWHILE_RATIO = 6;

  private static final int GROWTH = 4;

  private final Scoring scoring;
  private final Meter meter;

  public DoublingBand(Scoring scoring, Meter meter) {
    this.scoring = scoring;
    this.meter = meter;
  }

  /** Returns the best score. The box must be followed by a pair. */
  public long score(Subtable box, AlignmentMode mode) {
    return end(box, mode, mode, provedBand(box, mode)).score();
  }

  /** Returns a best alignment of two whole sequences. */
  public ScoredPath align(Subtable box, AlignmentMode mode) {
    AlignmentPath.Builder builder = new AlignmentPath.Builder();
    AlignmentPath path;
    if (mode == AlignmentMode.GLOBAL) {
      prepend(box, builder);
      path = builder.startAt(0, 0);
    } else {
      PathEnd end = locate(box, mode, mode, provedBand(box, mode), 0);
      // No best path ends earlier than this, so each one in the reversed prefixes starts here.
      Subtable prefixes = box.part(0, 0, end.row(), end.column()).reversed();
      DiagonalBand band = DiagonalBand.reaching(end.score(), prefixes, mode, scoring);
      PathEnd start =
          locate(
              prefixes, mode == AlignmentMode.LOCAL ? mode : AlignmentMode.GLOBAL, mode, band, 0.3);
      int top = end.row() - start.row();
      int left = end.column() - start.column();
      Subtable inner = box.part(top, left, end.row(), end.column());
      try (Meter.Scope stage = meter.stage(0.6, 1)) {
        new Hirschberg(scoring, builder, meter)
            .prepend(
                inner, DiagonalBand.reaching(end.score(), inner, AlignmentMode.GLOBAL, scoring));
      }
      path = builder.startAt(top, left);
    }
    return ScoredPath.of(path.score(box.first(), box.second(), scoring), path, Method.BANDED);
  }

  /** Puts a best path through a box before a path. */
  public void prepend(Subtable box, AlignmentPath.Builder path) {
    new Hirschberg(scoring, path, meter).prepend(box, provedBand(box, AlignmentMode.GLOBAL));
  }

  private DiagonalBand provedBand(Subtable box, AlignmentMode mode) {
    DiagonalBand proved = DiagonalBand.whole(box);
    // A trial ignores the column after the box, which changes a score by at most this.
    long doubt = Math.max(0, scoring.gapExtend() - scoring.gapOpen());
    try (Meter.Scope stage = meter.stage(0, 0)) {
      for (long slack = FIRST_SLACK; ; slack *= GROWTH) {
        DiagonalBand trial = DiagonalBand.of(box, slack);
        if (WORTHWHILE_RATIO * trial.width() > Math.min(proved.width(), box.columns() / 2)) {
          return proved;
        }
        proved =
            DiagonalBand.reaching(end(box, mode, mode, trial).score() - doubt, box, mode, scoring);
      }
    }
  }

  private PathEnd locate(
      Subtable box, AlignmentMode start, AlignmentMode mode, DiagonalBand band, double progress) {
    try (Meter.Scope scope = meter.scope();
        Meter.Scope stage = meter.stage(progress, progress + 0.3)) {
      PathEnd end = end(box, start, mode, band);
      if (mode != AlignmentMode.LOCAL) {
        return end;
      }
      Subtable above = box.part(0, 0, end.row(), box.columns());
      int column = BandSweeps.run(above, start, band, scoring, meter).bestColumn();
      return new PathEnd(end.score(), end.row(), column);
    }
  }

  private PathEnd end(Subtable box, AlignmentMode start, AlignmentMode mode, DiagonalBand band) {
    try (Meter.Scope scope = meter.scope()) {
      SweepBorder border = BandSweeps.run(box, start, band, scoring, meter);
      int column = mode == AlignmentMode.GLOBAL ? box.columns() : border.bestColumn();
      long score = border.best()[column];
      return mode == AlignmentMode.LOCAL
              || (mode == AlignmentMode.ENDS_FREE && border.peak() > score)
          ? new PathEnd(
              border.peak(),
              border.peakRow(),
              mode == AlignmentMode.LOCAL ? PathEnd.SOMEWHERE : box.columns())
          : new PathEnd(score, box.rows(), column);
    }
  }
}
