package org.subseq.solver.align.internal.anchored;

import java.util.Comparator;
import java.util.List;
import org.subseq.solver.LimitReached;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.internal.GotohRow;
import org.subseq.solver.align.internal.Leg;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.TablePoint;
import org.subseq.solver.internal.Meter;

/**
 * The table of the paths between two motifs, one row at a time. The low bits of each score name the
 * waypoint that its path came from, so no table needs to be kept.
 */
final class MotifLayer {
  private final List<Waypoint> sources;
  private final AlignmentMode start;
  private final TablePoint deadline;
  private final RowRanges ranges;
  private final CellScores scores;
  private final Meter meter;
  private final int left;
  private final int shift;
  private final GotohRow cells;
  private final long[] rowScores;
  private int row;
  private int entered;

  /**
   * Starts before the first row.
   *
   * @param sources where paths enter, within the ranges and the deadline
   * @param start where else they may start; any but the global mode needs the origin as only source
   */
  MotifLayer(
      List<Waypoint> sources,
      AlignmentMode start,
      TablePoint deadline,
      RowRanges ranges,
      CellScores scores,
      Meter meter) {
    this.sources = sources.stream().sorted(Comparator.comparingInt(Waypoint::row)).toList();
    this.start = start;
    this.deadline = deadline;
    this.ranges = ranges;
    this.scores = scores;
    this.meter = meter;
    left = sources.stream().mapToInt(Waypoint::column).min().orElseThrow();
    row = this.sources.get(0).row() - 1;
    shift =
        bits(
            start == AlignmentMode.GLOBAL
                ? sources.size()
                : name(deadline.row(), deadline.column()));
    if (shift + bits(scores.largest() * (2L + deadline.row() + deadline.column())) > 60) {
      throw new LimitReached(
          LimitReached.Limit.MEMORY, "The scores are too large for motifs in sequences this long");
    }
    long open = scores.gapOpen() << shift;
    cells = new GotohRow(deadline.column(), left, left, open, scores.gapExtend() << shift, meter);
    rowScores = meter.longs(deadline.column() + 1L);
  }

  /** Computes the next row, and returns whether there is one. */
  boolean advance() {
    if (row == deadline.row() || ranges.from()[row + 1] > deadline.column()) {
      return false;
    }
    row++;
    int from = Math.max(left, ranges.from()[row]);
    int to = Math.min(deadline.column(), ranges.to()[row]);
    if (row > 0) {
      scores.fill(row - 1, Math.max(0, from - 1), to, shift, rowScores);
    }
    cells.descend(rowScores, from, to);
    for (; entered < sources.size() && sources.get(entered).row() == row; entered++) {
      Waypoint source = sources.get(entered);
      cells.enter(source.column(), source.last(), source.score() << shift | entered);
    }
    for (int j = from; j <= GotohRow.lastFreeStart(start, row, to); j++) {
      cells.enter(j, Move.PAIR, name(row, j));
    }
    cells.spread();
    meter.spend((to - from + 8L) * GotohRow.STEPS_PER_CELL);
    return true;
  }

  int row() {
    return row;
  }

  int from() {
    return cells.from();
  }

  int to() {
    return cells.to();
  }

  /** Returns the last column of the best path to a point of this row. */
  Move bestMove(int column) {
    long best = cells.best(column);
    return cells.score(column, Move.PAIR) == best
        ? Move.PAIR
        : cells.score(column, Move.DELETION) == best ? Move.DELETION : Move.INSERTION;
  }

  boolean reaches(int column, Move last) {
    return GotohRow.isReached(cells.score(column, last));
  }

  long score(int column, Move last) {
    return cells.score(column, last) >> shift;
  }

  /** Returns the best path to a point of this row that it {@link #reaches}. */
  Waypoint waypoint(int column, Move last) {
    long name = cells.score(column, last) & ((1L << shift) - 1);
    long width = deadline.column() + 1L;
    Waypoint source =
        start == AlignmentMode.GLOBAL
            ? sources.get((int) name)
            : Waypoint.start((int) (name / width), (int) (name % width));
    return new Waypoint(row, column, last, score(column, last), source, Leg.BETWEEN, false);
  }

  private long name(int i, int j) {
    return i * (deadline.column() + 1L) + j;
  }

  private static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
