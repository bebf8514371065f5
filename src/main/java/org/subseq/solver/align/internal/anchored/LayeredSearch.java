package org.subseq.solver.align.internal.anchored;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.internal.DiagonalBand;
import org.subseq.solver.align.internal.Leg;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.align.internal.TablePoint;
import org.subseq.solver.internal.Meter;

/**
 * Finds where the motifs lie in a best alignment: the problem of Tang and co-authors, "Constrained
 * multiple sequence alignment tool development and its application to RNase family alignment", and
 * of Arslan, "Regular expression constrained sequence alignment".
 *
 * <p>There is a {@link MotifLayer} for each set of motifs that can have been placed, and the
 * occurrences of a further motif lead from one to the next. A layer spans only the rectangle from
 * its first entry to the last start of a motif that is still due, so the layers of rare motifs
 * together are smaller than one table. At worst, k motifs in any order take 2^k tables.
 */
public record LayeredSearch(
    Subtable box, MotifOrders anchors, AlignmentMode mode, CellScores scores, Meter meter) {
  private static final Move[] MOVES = Move.values();

  /** Returns the legs of a best alignment. The motifs must have some placement. */
  public List<Leg> bestLegs() {
    return within(RowRanges.of(DiagonalBand.whole(box), box)).orElseThrow().legs();
  }

  /** Returns the end of the best path within given ranges. */
  Optional<Waypoint> within(RowRanges ranges) {
    try (Meter.Scope scope = meter.scope()) {
      Map<BitSet, List<Waypoint>> level = Map.of(new BitSet(), List.of(Waypoint.start(0, 0)));
      for (int placed = 0; placed < anchors.size(); placed++) {
        Map<BitSet, List<Waypoint>> next = new LinkedHashMap<>();
        level.forEach((motifs, sources) -> leave(motifs, sources, ranges, next));
        level = next;
        meter.progress((placed + 1.0) / (anchors.size() + 1));
      }
      return level.values().stream().findAny().flatMap(sources -> finish(sources, ranges));
    }
  }

  private void leave(
      BitSet placed, List<Waypoint> sources, RowRanges ranges, Map<BitSet, List<Waypoint>> next) {
    List<PairedOccurrences> motifs = anchors.candidates(placed);
    List<List<Waypoint>> starts = new ArrayList<>();
    while (starts.size() < motifs.size()) {
      starts.add(new ArrayList<>());
    }
    try (Meter.Scope scope = meter.scope()) {
      AlignmentMode start = placed.isEmpty() ? mode : AlignmentMode.GLOBAL;
      MotifLayer layer =
          new MotifLayer(sources, start, anchors.deadline(placed), ranges, scores, meter);
      while (layer.advance()) {
        for (int k = 0; k < motifs.size(); k++) {
          addStarts(layer, motifs.get(k), starts.get(k));
        }
      }
    }
    meter.reserve(Waypoint.BYTES * starts.stream().mapToLong(List::size).sum());
    for (int k = 0; k < motifs.size(); k++) {
      BitSet more = MotifOrders.with(placed, motifs.get(k).motif());
      TablePoint deadline = anchors.deadline(more);
      MotifCrossing crossing = new MotifCrossing(motifs.get(k), box.corner(), scores, meter);
      for (Waypoint end : crossing.cross(starts.get(k))) {
        if (end.row() <= deadline.row()
            && end.column() <= deadline.column()
            && ranges.contains(end)) {
          next.computeIfAbsent(more, set -> new ArrayList<>()).add(end);
        }
      }
    }
  }

  private void addStarts(MotifLayer layer, PairedOccurrences motif, List<Waypoint> starts) {
    if (!motif.inFirst().canStart(0, layer.row())) {
      return;
    }
    MotifOccurrences inSecond = motif.inSecond();
    boolean facing = motif.isFacing(0);
    int known = starts.size();
    for (int j = inSecond.next(0, layer.from());
        j >= 0 && j <= layer.to();
        j = inSecond.next(0, j + 1)) {
      for (Move last : MOVES) {
        if (layer.reaches(j, last) && (!facing || last == layer.bestMove(j))) {
          starts.add(layer.waypoint(j, last));
        }
      }
    }
    meter.reserve((long) Waypoint.BYTES * (starts.size() - known));
  }

  private Optional<Waypoint> finish(List<Waypoint> sources, RowRanges ranges) {
    MotifLayer layer =
        new MotifLayer(sources, AlignmentMode.GLOBAL, box.corner(), ranges, scores, meter);
    Waypoint best = null;
    while (layer.advance()) {
      for (int j = Math.max(layer.from(), firstEnd(layer.row())); j <= layer.to(); j++) {
        Move last = layer.bestMove(j);
        if (layer.reaches(j, last) && (best == null || layer.score(j, last) > best.score())) {
          best = layer.waypoint(j, last);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the first column of a row at which a path may end. */
  private int firstEnd(int row) {
    boolean last = row == box.rows();
    return switch (mode) {
      case GLOBAL -> last ? box.columns() : Integer.MAX_VALUE;
      case FIT -> last ? 0 : Integer.MAX_VALUE;
      case ENDS_FREE -> last ? 0 : box.columns();
      case LOCAL -> 0;
    };
  }
}
