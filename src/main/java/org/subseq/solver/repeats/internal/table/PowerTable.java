package org.subseq.solver.repeats.internal.table;

import java.util.Arrays;
import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.CommonUnit;
import org.subseq.solver.repeats.internal.CommonUnit.Span;
import org.subseq.solver.repeats.internal.DecompositionTable;
import org.subseq.solver.repeats.internal.ReducedText;

/**
 * The longest square or cube of every substring, as in Section 3.2 of Lafond et al.: one LCS table
 * for each start and choice of cuts serves all ends. Squares take O(n⁴) time and cubes O(n⁶), both
 * in O(n²) memory; the prefixes alone take a factor n less.
 */
public final class PowerTable {
  /** A generous rate. Work that would outlast the time limit even so is refused at once. */
  private static final double MOST_CELLS_PER_SECOND = 3e9;

  private final ReducedText text;
  private final int copies;
  private final Meter meter;

  /** By start and end: the unit's length, and where its second and last copies start. */
  private final int[][] unitLengths;

  private final int[][] secondCuts;
  private final int[][] lastCuts;

  /** Fills the table for the substrings that begin at the first {@code starts} positions. */
  public PowerTable(ReducedText text, int copies, int starts, Meter meter) {
    this.text = text;
    this.copies = copies;
    this.meter = meter;
    int size = text.length + 1;
    meter.reserve(4L * size * (3L * starts + (copies == 3 ? 2L * size : 2)));
    unitLengths = new int[starts][size];
    secondCuts = new int[starts][size];
    lastCuts = new int[starts][size];
    int[][] layer = new int[copies == 3 ? size : 1][size];
    int[][] nextLayer = new int[layer.length][size];
    double cells = cells(text.length, copies, starts);
    for (int start = 0; start < starts; start++) {
      for (int a = start + 1; a < text.length; a++) {
        if (copies == 2) {
          record(start, a, a, commonOfTwo(start, a, layer[0], nextLayer[0]));
        }
        for (int b = a + 1; copies == 3 && b < text.length; b++) {
          record(start, a, b, commonOfThree(start, a, b, layer, nextLayer));
        }
      }
      meter.progress(cells(text.length, copies, start + 1) / Math.max(1, cells));
    }
  }

  /** Throws {@link LimitReached} if the table cannot be filled in the time that is left. */
  public static void requireTime(ReducedText text, int copies, int starts, Meter meter) {
    double seconds = cells(text.length, copies, starts) / MOST_CELLS_PER_SECOND;
    if (seconds > Math.max(1, meter.timeLeft().toMillis() / 1000.0)) {
      throw new LimitReached(
          LimitReached.Limit.TIME,
          "The table method cannot take a sequence this long within the time limit; use search");
    }
  }

  private static double cells(int length, int copies, int starts) {
    double choices = copies == 2 ? 24 : 720;
    return (Math.pow(length, 2 * copies) - Math.pow(Math.max(0, length - starts), 2 * copies))
        / choices;
  }

  public int length(int start, int end) {
    return end - start < copies ? 0 : copies * unitLengths[start][end];
  }

  /** Returns one copy of the longest square or cube in a substring. */
  public int[] unit(int start, int end, Meter callMeter) {
    if (length(start, end) == 0) {
      return new int[0];
    }
    int a = secondCuts[start][end];
    int b = lastCuts[start][end];
    if (copies == 2) {
      return CommonUnit.ofTwo(text.slice(start, a), text.slice(a, end), callMeter);
    }
    try (Meter.Scope scope = callMeter.scope()) {
      return new CommonUnit(text, callMeter)
          .ofThree(new Span(start, a), new Span(a, b), new Span(b, end), unitLengths[start][end])
          .orElseThrow();
    }
  }

  /** Proves the incumbent's unit optimal for the whole text, unless a limit is reached. */
  public static void findUnit(ReducedText text, int copies, Incumbent<int[]> best, Meter meter) {
    PowerTable table = new PowerTable(text, copies, 1, meter);
    best.limitTo(table.length(0, text.length) / copies);
    try (Meter.Scope overtime = meter.overtime()) {
      best.offer(table.unit(0, text.length, meter));
    }
  }

  /**
   * Makes a decomposition table optimal by the paper's recurrence, given the tables of all
   * substrings.
   */
  public static void complete(
      DecompositionTable optima, PowerTable squares, PowerTable cubes, Meter meter) {
    for (int end = 1; end <= optima.text.length; end++) {
      optima.settle(end - 1, end);
      for (int start = end - 2; start >= 0; start--) {
        optima.offerSquare(start, squares.lastCuts[start][end], end, squares.length(start, end));
        if (optima.accepts(start, end, cubes.length(start, end))) {
          optima.offer(start, end, cubes.unit(start, end, meter), 3);
        }
      }
    }
  }

  private void record(int start, int a, int b, int[] lengthByEnd) {
    for (int end = b + 1; end <= text.length; end++) {
      if (lengthByEnd[end] > unitLengths[start][end]) {
        unitLengths[start][end] = lengthByEnd[end];
        secondCuts[start][end] = a;
        lastCuts[start][end] = b;
      }
    }
  }

  /** Returns LCS([start, a), [a, e)) for every e. */
  private int[] commonOfTwo(int start, int a, int[] row, int[] nextRow) {
    int[] before = row;
    int[] after = nextRow;
    Arrays.fill(before, 0);
    after[a] = 0;
    for (int i = start; i < a; i++) {
      matchRow(text.codes[i], a, before, before, before, after);
      int[] swap = before;
      before = after;
      after = swap;
      meter.spend(text.length - a);
    }
    return before;
  }

  /** Returns LCS([start, a), [a, b), [b, e)) for every e. A layer holds one prefix of the first. */
  private int[] commonOfThree(int start, int a, int b, int[][] layer, int[][] nextLayer) {
    int[][] before = layer;
    int[][] after = nextLayer;
    for (int j = a; j <= b; j++) {
      Arrays.fill(before[j], 0);
      Arrays.fill(after[j], 0);
    }
    for (int i = start; i < a; i++) {
      for (int j = a; j < b; j++) {
        if (text.codes[i] == text.codes[j]) {
          matchRow(text.codes[i], b, before[j], before[j + 1], after[j], after[j + 1]);
        } else {
          maximum(b, before[j + 1], after[j], after[j + 1]);
        }
      }
      int[][] swap = before;
      before = after;
      after = swap;
      meter.spend((long) (b - a) * (text.length - b));
    }
    return before[b];
  }

  private void matchRow(int code, int from, int[] diagonal, int[] up, int[] left, int[] row) {
    int best = 0;
    for (int k = from; k < text.length; k++) {
      int matched = diagonal[k] + (text.codes[k] == code ? 1 : 0);
      best = Math.max(best, Math.max(matched, Math.max(up[k + 1], left[k + 1])));
      row[k + 1] = best;
    }
  }

  /** Both rows rise along k, so where the first two symbols differ their maximum is the answer. */
  private static void maximum(int from, int[] up, int[] left, int[] row) {
    for (int k = from; k < row.length; k++) {
      row[k] = Math.max(up[k], left[k]);
    }
  }
}
