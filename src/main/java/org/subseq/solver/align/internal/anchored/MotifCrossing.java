package org.subseq.solver.align.internal.anchored;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.subseq.solver.align.internal.GotohRow;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.TablePoint;
import org.subseq.solver.internal.Meter;

/** Carries paths from the start of a motif's occurrences to their end, stage by stage. */
final class MotifCrossing {
  private static final Move[] MOVES = Move.values();

  private final PairedOccurrences occurrences;
  private final int motif;
  private final List<MotifStage> stages;
  private final MotifOccurrences inFirst;
  private final MotifOccurrences inSecond;
  private final TablePoint corner;
  private final CellScores scores;
  private final Meter meter;

  private record Arrival(int row, int column, Move last) {}

  MotifCrossing(PairedOccurrences occurrences, TablePoint corner, CellScores scores, Meter meter) {
    this.occurrences = occurrences;
    this.motif = occurrences.motif();
    this.stages = occurrences.stages();
    this.inFirst = occurrences.inFirst();
    this.inSecond = occurrences.inSecond();
    this.corner = corner;
    this.scores = scores;
    this.meter = meter;
  }

  /** Returns the best paths to the motif's ends, given those to its starts. */
  List<Waypoint> cross(List<Waypoint> starts) {
    List<Waypoint> waypoints = starts;
    for (int stage = 0; stage < stages.size(); stage++) {
      waypoints = stages.get(stage).isFacing() ? face(stage, waypoints) : stretch(stage, waypoints);
    }
    return waypoints;
  }

  private List<Waypoint> face(int stage, List<Waypoint> starts) {
    int length = stages.get(stage).most();
    List<Waypoint> ends = new ArrayList<>(starts.size());
    meter.reserve((long) Waypoint.BYTES * starts.size());
    for (Waypoint start : starts) {
      long score = start.score();
      for (int k = 0; k < length; k++) {
        score += scores.facing(start.row() + k, start.column() + k);
      }
      ends.add(
          new Waypoint(
              start.row() + length, start.column() + length, Move.PAIR, score, start, motif, true));
      meter.spend(20 + 2L * length);
    }
    return ends;
  }

  private List<Waypoint> stretch(int stage, List<Waypoint> starts) {
    Map<Arrival, Waypoint> ends = new LinkedHashMap<>();
    long[] rowScores = meter.longs(corner.column() + 1L);
    for (Waypoint start : starts) {
      int known = ends.size();
      try (Meter.Scope scope = meter.scope()) {
        stretch(stage, start, rowScores, ends);
      }
      meter.reserve(2L * Waypoint.BYTES * (ends.size() - known));
    }
    return List.copyOf(ends.values());
  }

  /** Aligns, in a table of their own, all the stretches that the stage can take from one start. */
  private void stretch(int stage, Waypoint start, long[] rowScores, Map<Arrival, Waypoint> ends) {
    int fewest = stages.get(stage).fewest();
    int left = start.column();
    int width = inSecond.furthest(stage, left) - left;
    GotohRow cells = new GotohRow(width, 0, width, scores.gapOpen(), scores.gapExtend(), meter);
    long[] ownScores = new long[width + 1];
    cells.enter(0, start.last(), start.score());
    for (int row = start.row(); row <= inFirst.furthest(stage, start.row()); row++) {
      if (row > start.row()) {
        scores.fill(row - 1, left, left + width, 0, rowScores);
        System.arraycopy(rowScores, left, ownScores, 0, width);
        cells.descend(ownScores, 0, width);
      }
      cells.spread();
      meter.spend(8L * (width + 4));
      if (row - start.row() < fewest || !inFirst.canStart(stage + 1, row)) {
        continue;
      }
      for (int j = fewest; j <= width; j++) {
        for (int k = 0; k < MOVES.length && inSecond.canStart(stage + 1, left + j); k++) {
          long score = cells.score(j, MOVES[k]);
          // Only a stretch or a free leg can continue a gap; facing places need just the best.
          if (GotohRow.isReached(score)
              && (score == cells.best(j) || !occurrences.isFacing(stage + 1))) {
            ends.merge(
                new Arrival(row, left + j, MOVES[k]),
                new Waypoint(row, left + j, MOVES[k], score, start, motif, false),
                (earlier, later) -> later.score() > earlier.score() ? later : earlier);
          }
        }
      }
    }
  }
}
