package org.subseq.solver.motif.internal.search;

import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;

/** The points that partial solutions of one length reach, grouped by cell in row-major order. */
final class ParetoLevel {
  private final Meter meter;

  int cells;
  int[] rows = new int[0];
  int[] columns = new int[0];

  /** The points of a cell c are those from {@code starts[c]} to {@code starts[c + 1]}. */
  int[] starts;

  int points;
  int[] states = new int[0];

  /** Each point's entry in the {@link BackPointers}; until the level is recorded, its parent's. */
  int[] links = new int[0];

  ParetoLevel(Meter meter) {
    this.meter = meter;
    starts = meter.ints(1);
  }

  void clear() {
    cells = 0;
    points = 0;
  }

  /** Makes room for so many more points, which the caller writes before {@link #closeCell}. */
  void expect(int morePoints) {
    if (points + morePoints > links.length) {
      states = IntArrays.atLeast(states, (long) points + morePoints, meter);
      links = IntArrays.atLeast(links, (long) points + morePoints, meter);
    }
  }

  /** Puts the points written since the last call into a cell, which must not precede the last. */
  void closeCell(int row, int column) {
    if (points == starts[cells]) {
      return;
    }
    if (cells == 0 || rows[cells - 1] != row || columns[cells - 1] != column) {
      if (cells == columns.length) {
        rows = IntArrays.atLeast(rows, cells + 1L, meter);
        columns = IntArrays.atLeast(columns, cells + 1L, meter);
        starts = IntArrays.resize(starts, columns.length + 1L, 0, meter);
      }
      rows[cells] = row;
      columns[cells++] = column;
    }
    starts[cells] = points;
  }

  /** Keeps the points whose mark is negative. */
  void retain(int[] marks) {
    int oldCells = cells;
    int point = 0;
    clear();
    for (int cell = 0; cell < oldCells; cell++) {
      for (int end = starts[cell + 1]; point < end; point++) {
        if (marks[point] < 0) {
          states[points] = states[point];
          links[points++] = links[point];
        }
      }
      closeCell(rows[cell], columns[cell]);
    }
  }
}
