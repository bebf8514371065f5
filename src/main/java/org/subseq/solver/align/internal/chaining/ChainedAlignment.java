package org.subseq.solver.align.internal.chaining;

import java.util.ArrayList;
import java.util.List;
import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.PairwiseAlignment.Method;
import org.subseq.solver.align.internal.AlignmentPath;
import org.subseq.solver.align.internal.Leg;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.ScoredPath;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.align.internal.TablePoint;
import org.subseq.solver.align.internal.banded.DoublingBand;
import org.subseq.solver.internal.Meter;

/**
 * The answer at a limit, in about linear time: the path through a {@link SeedChain}, exact within
 * the small boxes between the seeds.
 */
public record ChainedAlignment(Scoring scoring, Meter meter) {
  /** The side of the squares that follow the diagonal where there is no seed. */
  private static final int SIDE = 256;

  /** Trades the time of the last effort against its score. */
  private static final long LARGEST_EXACT = 4L * SIDE * SIDE;

  /** How often a box between two seeds is searched again, with shorter words. */
  private static final int ROUNDS = 3;

  /** Aligns two whole sequences. */
  public ScoredPath align(Subtable box, AlignmentMode mode) {
    List<TablePoint> seeds = mode == AlignmentMode.GLOBAL ? List.of() : SeedChain.of(box, meter);
    TablePoint first = seeds.isEmpty() ? TablePoint.ORIGIN : seeds.get(0);
    TablePoint last = seeds.isEmpty() ? TablePoint.ORIGIN : seeds.get(seeds.size() - 1);
    Leg whole = Leg.between(first.start(mode), last.end(mode, box.corner()));
    ScoredPath found = along(List.of(whole), box);
    boolean mayBeEmpty = mode == AlignmentMode.LOCAL || mode == AlignmentMode.ENDS_FREE;
    return mayBeEmpty && found.score() < 0
        ? ScoredPath.of(0, new AlignmentPath.Builder().startAt(box.rows(), 0), Method.CHAINING)
        : found;
  }

  /** Aligns along given legs. */
  public ScoredPath along(List<Leg> legs, Subtable box) {
    AlignmentPath path = Leg.join(legs, box, (part, builder) -> prepend(part, builder, ROUNDS));
    return ScoredPath.of(path.score(box.first(), box.second(), scoring), path, Method.CHAINING)
        .along(legs);
  }

  private void prepend(Subtable box, AlignmentPath.Builder path, int rounds) {
    if (box.cells() <= LARGEST_EXACT) {
      new DoublingBand(scoring, meter).prepend(box, path);
      return;
    }
    List<TablePoint> seeds = rounds > 0 ? SeedChain.of(box, meter) : List.of();
    List<TablePoint> cuts = new ArrayList<>(List.of(TablePoint.ORIGIN));
    for (TablePoint point : seeds.isEmpty() ? diagonal(box) : seeds) {
      if (seeds.isEmpty() || point.row() >= cuts.get(cuts.size() - 1).row() + SIDE / 2) {
        cuts.add(point);
      }
    }
    cuts.add(box.corner());
    for (int k = cuts.size() - 1; k > 0; k--) {
      TablePoint from = cuts.get(k - 1);
      TablePoint to = cuts.get(k);
      Subtable part = box.part(from.row(), from.column(), to.row(), to.column());
      prepend(part.between(Move.PAIR, path.front()), path, rounds - 1);
    }
  }

  private static List<TablePoint> diagonal(Subtable box) {
    int length = Math.min(box.rows(), box.columns());
    List<TablePoint> points = new ArrayList<>();
    for (int k = SIDE; k < length; k += SIDE) {
      points.add(new TablePoint(k, k));
    }
    points.add(new TablePoint(length, length));
    return points;
  }
}
