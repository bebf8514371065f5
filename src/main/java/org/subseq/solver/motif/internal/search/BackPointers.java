package org.subseq.solver.motif.internal.search;

import java.util.Arrays;
import java.util.List;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;

/**
 * The tree of matches behind a level's points. Dead branches are swept out whenever it fills up, so
 * its memory follows the live paths and not all points ever seen.
 */
final class BackPointers {
  /** The link of the empty solution. */
  static final int ROOT = -1;

  private static final int LIVE = -2;
  private static final int SMALLEST_SWEPT = 1 << 15;

  private final Meter meter;
  private int[] parents = new int[0];
  private int[] rows = new int[0];
  private int[] columns = new int[0];
  private int[] renumbered = new int[0];
  private int size;

  BackPointers(Meter meter) {
    this.meter = meter;
  }

  void clear() {
    size = 0;
  }

  /** Adds an entry for each point of a new level, and turns its links from parents to these. */
  void record(ParetoLevel level) {
    if (size + level.points > columns.length) {
      if (size >= SMALLEST_SWEPT) {
        sweep(level);
      }
      long room = 2L * (size + level.points);
      parents = IntArrays.atLeast(parents, room, meter);
      rows = IntArrays.atLeast(rows, room, meter);
      columns = IntArrays.atLeast(columns, room, meter);
    }
    int[] links = level.links;
    for (int cell = 0, point = 0; cell < level.cells; cell++) {
      for (int end = level.starts[cell + 1]; point < end; point++) {
        parents[size] = links[point];
        rows[size] = level.rows[cell];
        columns[size] = level.columns[cell];
        links[point] = size++;
      }
    }
  }

  private void sweep(ParetoLevel level) {
    renumbered = IntArrays.atLeast(renumbered, parents.length, meter);
    Arrays.fill(renumbered, 0, size, 0);
    for (int point = 0; point < level.points; point++) {
      for (int at = level.links[point]; at != ROOT && renumbered[at] != LIVE; at = parents[at]) {
        renumbered[at] = LIVE;
      }
    }
    int kept = 0;
    for (int at = 0; at < size; at++) {
      // A parent precedes its children, so it already has its new number.
      if (renumbered[at] == LIVE) {
        parents[kept] = parents[at] == ROOT ? ROOT : renumbered[parents[at]];
        rows[kept] = rows[at];
        columns[kept] = columns[at];
        renumbered[at] = kept++;
      }
    }
    for (int point = 0; point < level.points; point++) {
      level.links[point] = renumbered[level.links[point]];
    }
    meter.spend(size);
    size = kept;
  }

  /** Returns where the solution of a length that ends at a link lies in both sequences. */
  List<Positions> positions(int link, int length) {
    int[] inFirst = new int[length];
    int[] inSecond = new int[length];
    for (int k = length - 1, at = link; k >= 0; k--, at = parents[at]) {
      inFirst[k] = rows[at] - 1;
      inSecond[k] = columns[at] - 1;
    }
    return List.of(Positions.of(inFirst), Positions.of(inSecond));
  }
}
