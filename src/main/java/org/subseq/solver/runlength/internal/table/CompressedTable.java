package org.subseq.solver.runlength.internal.table;

import java.util.Arrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.runlength.internal.DiagonalSink;
import org.subseq.solver.runlength.internal.RunLengthString;

/**
 * The table of the LCS lengths of all prefixes, of which only the rows and columns at the ends of
 * runs are stored. Any other entry follows from them in constant time.
 *
 * <p>Time and memory O(m N + n M). This is Bunke and Csirik's table, as given by Kuboi et al.,
 * "Faster STR-IC-LCS Computation via RLE", Lemmas 6 to 9.
 */
public final class CompressedTable {
  private static final int ARRAY_HEADER = 24;

  private final RunLengthString first;
  private final RunLengthString second;

  /** The rows at the start of each run of the first sequence, and the last row. */
  private final int[][] rows;

  private final int[][] columns;

  /** The run that holds each symbol. */
  private final int[] rowRuns;

  private final int[] columnRuns;

  /** Fills the table; the caller has reserved its {@link #bytes}. */
  public CompressedTable(RunLengthString first, RunLengthString second, Meter meter) {
    this.first = first;
    this.second = second;
    rowRuns = runOfEachSymbol(first);
    columnRuns = runOfEachSymbol(second);
    rows = new int[first.runs() + 1][];
    columns = new int[second.runs() + 1][];
    for (int run = 0; run < columns.length; run++) {
      columns[run] = new int[rowRuns.length + 1];
      meter.spend(rowRuns.length);
    }
    rows[0] = new int[columnRuns.length + 1];
    for (int rowRun = 0; rowRun < first.runs(); rowRun++) {
      rows[rowRun + 1] = new int[columnRuns.length + 1];
      for (int columnRun = 0; columnRun < second.runs(); columnRun++) {
        fillBlock(rowRun, columnRun);
      }
      meter.spend(columnRuns.length + second.runs() * first.count(rowRun));
    }
  }

  /** Returns the memory that the table of two sequences takes. */
  static double bytes(RunLengthString first, RunLengthString second) {
    return (first.runs() + 2.0) * (Integer.BYTES * (second.length() + 1.0) + ARRAY_HEADER)
        + (second.runs() + 2.0) * (Integer.BYTES * (first.length() + 1.0) + ARRAY_HEADER);
  }

  private static int[] runOfEachSymbol(RunLengthString runs) {
    int[] runOf = new int[Math.toIntExact(runs.length())];
    for (int run = 0; run < runs.runs(); run++) {
      Arrays.fill(runOf, (int) runs.start(run), (int) runs.end(run), run);
    }
    return runOf;
  }

  private boolean matches(int rowRun, int columnRun) {
    return first.symbol(rowRun) >= 0 && first.symbol(rowRun) == second.symbol(columnRun);
  }

  private void fillBlock(int rowRun, int columnRun) {
    int top = (int) first.start(rowRun);
    int bottom = (int) first.end(rowRun);
    int left = (int) second.start(columnRun);
    int right = (int) second.end(columnRun);
    int[] topEdge = rows[rowRun];
    int[] leftEdge = columns[columnRun];
    boolean match = matches(rowRun, columnRun);
    fillEdge(match, topEdge, left, right, leftEdge, top, bottom, rows[rowRun + 1]);
    fillEdge(match, leftEdge, top, bottom, topEdge, left, right, columns[columnRun + 1]);
  }

  /**
   * Fills the edge of a block that lies opposite a known edge and meets the end of a known side.
   */
  private static void fillEdge(
      boolean match,
      int[] opposite,
      int from,
      int to,
      int[] side,
      int sideFrom,
      int sideTo,
      int[] edge) {
    if (!match) {
      int corner = side[sideTo];
      for (int at = from + 1; at <= to; at++) {
        edge[at] = Math.max(opposite[at], corner);
      }
      return;
    }
    // Each entry is the one where its diagonal enters the block, plus the diagonal's length.
    int depth = sideTo - sideFrom;
    int fromSide = Math.min(depth, to - from);
    for (int step = 1; step <= fromSide; step++) {
      edge[from + step] = side[sideTo - step] + step;
    }
    for (int at = from + fromSide + 1; at <= to; at++) {
      edge[at] = opposite[at - depth] + depth;
    }
  }

  /** Returns the LCS length of the prefixes with so many symbols. */
  public int length(int row, int column) {
    if (row == 0 || column == 0) {
      return 0;
    }
    int rowRun = rowRuns[row - 1];
    int columnRun = columnRuns[column - 1];
    if (!matches(rowRun, columnRun)) {
      return Math.max(rows[rowRun][column], columns[columnRun][row]);
    }
    int down = row - (int) first.start(rowRun);
    int across = column - (int) second.start(columnRun);
    return down <= across
        ? rows[rowRun][column - down] + down
        : columns[columnRun][row - across] + across;
  }

  /** Reports an LCS of two prefixes from its end to its start, in O(m + n) time. */
  void traceBack(int lastRow, int lastColumn, DiagonalSink diagonals) {
    int row = lastRow;
    int column = lastColumn;
    while (row > 0 && column > 0) {
      int rowRun = rowRuns[row - 1];
      int columnRun = columnRuns[column - 1];
      int top = (int) first.start(rowRun);
      int left = (int) second.start(columnRun);
      if (matches(rowRun, columnRun)) {
        int length = Math.min(row - top, column - left);
        row -= length;
        column -= length;
        diagonals.add(row, column, length);
      } else if (rows[rowRun][column] >= columns[columnRun][row]) {
        row = top;
      } else {
        column = left;
      }
    }
  }
}
