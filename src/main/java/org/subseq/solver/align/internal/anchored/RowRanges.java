package org.subseq.solver.align.internal.anchored;

import java.util.Arrays;
import org.subseq.solver.align.internal.AlignmentPath;
import org.subseq.solver.align.internal.DiagonalBand;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.Subtable;

/** The first and last column that a search visits in each row; neither ever moves to the left. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record RowRanges(int[] from, int[] to) {
  static RowRanges of(DiagonalBand band, Subtable box) {
    RowRanges ranges = new RowRanges(new int[box.rows() + 1], new int[box.rows() + 1]);
    Arrays.setAll(ranges.from, band::from);
    Arrays.setAll(ranges.to, row -> band.to(row, box.columns()));
    return ranges;
  }

  /** Returns the points that lie at most so many columns beside a path. */
  static RowRanges around(AlignmentPath path, int margin, Subtable box) {
    int[] from = new int[box.rows() + 1];
    int[] to = new int[box.rows() + 1];
    int i = path.firstStart();
    int j = path.secondStart();
    Arrays.fill(from, 0, i + 1, j);
    Arrays.fill(to, 0, i + 1, j);
    for (int run = 0; run < path.runs(); run++) {
      for (int k = 0; k < path.length(run); k++) {
        j += path.move(run) == Move.DELETION ? 0 : 1;
        if (path.move(run) != Move.INSERTION) {
          from[++i] = j;
        }
        to[i] = j;
      }
    }
    Arrays.fill(from, i + 1, from.length, j);
    Arrays.fill(to, i + 1, to.length, j);
    Arrays.setAll(from, row -> Math.max(0, from[row] - margin));
    Arrays.setAll(to, row -> Math.min(box.columns(), to[row] + margin));
    return new RowRanges(from, to);
  }

  boolean contains(Waypoint point) {
    return point.column() >= from[point.row()] && point.column() <= to[point.row()];
  }
}
