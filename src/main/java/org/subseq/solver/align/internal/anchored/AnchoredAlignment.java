package org.subseq.solver.align.internal.anchored;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.PairwiseAlignment.Method;
import org.subseq.solver.align.internal.AlignmentPath;
import org.subseq.solver.align.internal.DiagonalBand;
import org.subseq.solver.align.internal.Leg;
import org.subseq.solver.align.internal.ScoredPath;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.align.internal.banded.DoublingBand;
import org.subseq.solver.align.internal.chaining.ChainedAlignment;
import org.subseq.solver.internal.Meter;

/**
 * The best-scoring alignment in which the motifs face each other. A {@link LayeredSearch} places
 * the motifs, and the legs between them are then aligned as if there were none.
 *
 * <p>A long pair is first aligned without motifs, and searched close to that path. If the motifs
 * cost nothing there, the search is over; else its score tells how wide a band the next one needs.
 */
public final class AnchoredAlignment {
  /** Below so many cells, searching the whole table is quicker than narrowing it. */
  private static final long SMALLEST_NARROWED = 1 << 20;

  /** Trades the time of the first search against the chance that it finds a placement. */
  private static final int MARGIN = 32;

  private final Subtable box;
  private final Scoring scoring;
  private final AlignmentMode mode;
  private final MotifOrders anchors;
  private final Meter meter;

  /** The best placement so far. */
  private List<Leg> legs;

  /** Starts from any placement of the motifs. */
  public AnchoredAlignment(
      Subtable box,
      Scoring scoring,
      AlignmentMode mode,
      MotifOrders anchors,
      List<Leg> legs,
      Meter meter) {
    this.box = box;
    this.scoring = scoring;
    this.mode = mode;
    this.anchors = anchors;
    this.legs = legs;
    this.meter = meter;
  }

  /** Returns the best alignment, or at a limit a quick one along the best placement so far. */
  public ScoredPath align() {
    try (Meter.Scope scope = meter.scope()) {
      if (mode != AlignmentMode.GLOBAL || !anchors.areFixed()) {
        search();
      }
      try (Meter.Scope stage = meter.stage(0.9, 0.9)) {
        AlignmentPath path = Leg.join(legs, box, new DoublingBand(scoring, meter)::prepend);
        return ScoredPath.of(path.score(box.first(), box.second(), scoring), path, Method.ANCHORED)
            .along(legs);
      }
    } catch (LimitReached limit) {
      try (Meter.Scope overtime = meter.overtime()) {
        return new ChainedAlignment(scoring, meter).along(legs, box).withCaveat(limit.getMessage());
      }
    }
  }

  private void search() {
    LayeredSearch search =
        new LayeredSearch(box, anchors, mode, CellScores.of(box, scoring), meter);
    DiagonalBand band = DiagonalBand.whole(box);
    if (box.cells() >= SMALLEST_NARROWED) {
      try (Meter.Scope stage = meter.stage(0, 0)) {
        ScoredPath free = new DoublingBand(scoring, meter).align(box, mode);
        Optional<Waypoint> near =
            search.within(RowRanges.around(Objects.requireNonNull(free.path()), MARGIN, box));
        if (near.isPresent()) {
          legs = near.get().legs();
          if (near.get().score() == free.score()) {
            return;
          }
          band = DiagonalBand.reaching(near.get().score(), box, mode, scoring);
        }
      }
    }
    try (Meter.Scope stage = meter.stage(0, 0.9)) {
      legs = search.within(RowRanges.of(band, box)).orElseThrow().legs();
    }
  }
}
