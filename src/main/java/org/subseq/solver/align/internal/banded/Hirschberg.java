package org.subseq.solver.align.internal.banded;

import java.util.List;
import java.util.Optional;
import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.internal.AlignmentPath;
import org.subseq.solver.align.internal.DiagonalBand;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.align.internal.SweepBorder;
import org.subseq.solver.align.internal.lanes.Lanes;
import org.subseq.solver.align.internal.lanes.ShortPairs;
import org.subseq.solver.internal.Meter;

/**
 * Finds a best path through a box in linear memory, by Hirschberg's halving with the affine gaps of
 * Myers and Miller, "Optimal alignments in linear space". A split tells each half its score, and so
 * its band: the bands narrow as fast as the boxes shrink.
 */
final class Hirschberg {
  /** A box of so many cells is traced in a table: that trades memory against further halving. */
  private static final long LARGEST_TABLE = 1 << 16;

  /** Below so many cells, a second thread would cost more than it saves. */
  private static final long SMALLEST_FORK = 1 << 24;

  private final Scoring scoring;
  private final Optional<Lanes> lanes;
  private final AlignmentPath.Builder path;
  private final Meter meter;

  /** The column that takes the middle symbol of the first sequence, and the scores around it. */
  private record MiddleColumn(Move move, int column, long above, long below, long total) {}

  Hirschberg(Scoring scoring, AlignmentPath.Builder path, Meter meter) {
    this.scoring = scoring;
    this.lanes = Lanes.fitting(scoring, AlignmentMode.GLOBAL, 0);
    this.path = path;
    this.meter = meter;
  }

  /** Puts a best path before the path so far, given a band that holds one. */
  void prepend(Subtable box, DiagonalBand band) {
    if (box.cells() == 0) {
      path.prepend(Move.DELETION, box.rows());
      path.prepend(Move.INSERTION, box.columns());
    } else if (box.cells() <= LARGEST_TABLE && lanes.isPresent()) {
      ShortPairs.prepend(box, scoring, lanes.get(), path, meter);
    } else {
      halve(box, band);
    }
  }

  private void halve(Subtable box, DiagonalBand band) {
    int middle = box.rows() / 2;
    MiddleColumn split = split(box, middle, band);
    int next = split.column() + (split.move() == Move.PAIR ? 1 : 0);
    try (Meter.Scope stage = meter.stage(0.5, 0.75)) {
      Subtable below = box.part(middle + 1, next, box.rows(), box.columns());
      prependScoring(split.below(), below.between(split.move(), box.after()));
    }
    path.prepend(split.move(), 1);
    try (Meter.Scope stage = meter.stage(0.75, 1)) {
      Subtable above = box.part(0, 0, middle, split.column());
      prependScoring(split.above(), above.between(box.before(), split.move()));
    }
  }

  private void prependScoring(long score, Subtable box) {
    prepend(box, DiagonalBand.reaching(score, box, AlignmentMode.GLOBAL, scoring));
  }

  private MiddleColumn split(Subtable box, int middle, DiagonalBand band) {
    int columns = box.columns();
    List<Subtable> halves =
        List.of(
            box.part(0, 0, middle, columns).between(box.before(), Move.PAIR),
            box.part(middle + 1, 0, box.rows(), columns)
                .between(Move.PAIR, box.after())
                .reversed());
    Meter.Part<SweepBorder> sweep =
        (half, own) -> BandSweeps.run(halves.get(half), AlignmentMode.GLOBAL, band, scoring, own);
    try (Meter.Scope scope = meter.scope();
        Meter.Scope stage = meter.stage(0, 0.5)) {
      List<SweepBorder> borders =
          box.rows() * band.width() < SMALLEST_FORK
              ? List.of(sweep.run(0, meter), sweep.run(1, meter))
              : meter.fork(2, sweep);
      return join(borders.get(0), box.first()[middle], box.second(), borders.get(1));
    }
  }

  private MiddleColumn join(SweepBorder above, int symbol, int[] second, SweepBorder below) {
    int open = scoring.gapOpen();
    MiddleColumn best = new MiddleColumn(Move.PAIR, 0, 0, 0, Long.MIN_VALUE);
    for (int j = above.from(); j <= above.to(); j++) {
      int rest = second.length - j;
      if (rest - 1 >= below.from() && rest - 1 <= below.to()) {
        long total =
            above.best()[j] + scoring.matrix().score(symbol, second[j]) + below.best()[rest - 1];
        if (total > best.total()) {
          best = new MiddleColumn(Move.PAIR, j, above.best()[j], below.best()[rest - 1], total);
        }
      }
      if (rest >= below.from() && rest <= below.to()) {
        // Both halves have paid for the deletion, each as if it might open the gap.
        long upper = above.deleting()[j] + open;
        long lower = below.deleting()[rest] + open;
        if (upper + lower - open > best.total()) {
          best = new MiddleColumn(Move.DELETION, j, upper, lower, upper + lower - open);
        }
      }
    }
    return best;
  }
}
