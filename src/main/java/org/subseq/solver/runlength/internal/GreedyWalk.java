package org.subseq.solver.runlength.internal;

import java.util.List;
import java.util.function.BiConsumer;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.early.TiledLcs;
import org.subseq.solver.runlength.internal.RunLengthInstance.MatchBuilder;

/**
 * A common subsequence in O(m + n) time, which stands in when a limit is reached. It pairs equal
 * symbols as they come, and otherwise skips the run whose loss leaves the most to pair.
 */
final class GreedyWalk {
  private GreedyWalk() {}

  /** Returns a solution of a feasible instance, with the motif at its first place. */
  static List<Positions> solve(RunLengthInstance instance) {
    return aroundMotif(instance, (region, alignment) -> add(instance, region, alignment));
  }

  /**
   * Returns the same, but walks from each pair of like runs that a {@link TiledLcs} finds to the
   * next, and so does not lose its way at an insertion.
   */
  static List<Positions> solveGuided(RunLengthInstance instance, Meter meter) {
    return aroundMotif(
        instance, (region, alignment) -> addGuided(instance, region, alignment, meter));
  }

  private static List<Positions> aroundMotif(
      RunLengthInstance instance, BiConsumer<Region, MatchBuilder> fill) {
    RunLengthString motif = instance.motif();
    long row = MinimalIntervals.earliestEnd(instance.first(), motif, 0).orElseThrow();
    long column = MinimalIntervals.earliestEnd(instance.second(), motif, 0).orElseThrow();
    Region whole = instance.whole();
    Region before =
        whole.before(
            MinimalIntervals.latestStart(instance.first(), motif, row),
            MinimalIntervals.latestStart(instance.second(), motif, column));
    MatchBuilder alignment = instance.newAlignment();
    fill.accept(before, alignment);
    alignment.addMotifAfter(before);
    fill.accept(whole.after(row, column), alignment);
    return alignment.positions();
  }

  private static void addGuided(
      RunLengthInstance instance, Region region, MatchBuilder alignment, Meter meter) {
    RunLengthString first = instance.first().runs();
    RunLengthString second = instance.second().runs();
    int rowRun = first.runAt(region.top());
    int columnRun = second.runAt(region.left());
    int[][] pairs =
        TiledLcs.of(
            kinds(first, rowRun, region.bottom(), meter),
            kinds(second, columnRun, region.right(), meter),
            meter);
    Region rest = region;
    for (int k = 0; k < pairs[0].length; k++) {
      long row = Math.max(rest.top(), first.start(rowRun + pairs[0][k]));
      long column = Math.max(rest.left(), second.start(columnRun + pairs[1][k]));
      add(instance, rest.before(row, column), alignment);
      rest = rest.after(row, column);
      meter.spend(100);
    }
    add(instance, rest, alignment);
  }

  /** Numbers the runs up to a position, alike for one symbol and one order of magnitude. */
  private static int[] kinds(RunLengthString string, int firstRun, long end, Meter meter) {
    int[] kinds = meter.ints(string.runAt(end) - firstRun);
    for (int k = 0; k < kinds.length; k++) {
      int symbol = string.symbol(firstRun + k);
      int magnitude = Long.numberOfLeadingZeros(string.count(firstRun + k));
      kinds[k] = symbol < 0 ? -1 : (symbol * Long.SIZE + magnitude) & Integer.MAX_VALUE;
    }
    return kinds;
  }

  /** Returns how many pairs {@link #add} would add. */
  static long length(RunLengthInstance instance, Region region) {
    return walk(instance, region, (row, column, length) -> {});
  }

  /** Adds a common subsequence of a region. */
  static void add(RunLengthInstance instance, Region region, MatchBuilder alignment) {
    walk(instance, region, alignment::addDiagonal);
  }

  private static long walk(RunLengthInstance instance, Region region, DiagonalSink pairs) {
    RunLengthString first = instance.first().runs();
    RunLengthString second = instance.second().runs();
    long row = region.top();
    long column = region.left();
    int rowRun = first.runAt(row);
    int columnRun = second.runAt(column);
    long total = 0;
    while (row < region.bottom() && column < region.right()) {
      long rowsLeft = region.bottom() - row;
      long columnsLeft = region.right() - column;
      long height = Math.min(first.end(rowRun) - row, rowsLeft);
      long width = Math.min(second.end(columnRun) - column, columnsLeft);
      int symbol = first.symbol(rowRun);
      if (symbol >= 0 && symbol == second.symbol(columnRun)) {
        long length = Math.min(height, width);
        pairs.add(row, column, length);
        total += length;
        row += length;
        column += length;
      } else if (symbol < 0
          || (second.symbol(columnRun) >= 0
              && Math.min(rowsLeft - height, columnsLeft)
                  >= Math.min(rowsLeft, columnsLeft - width))) {
        row += height;
      } else {
        column += width;
      }
      rowRun += row == first.end(rowRun) ? 1 : 0;
      columnRun += column == second.end(columnRun) ? 1 : 0;
    }
    return total;
  }
}
