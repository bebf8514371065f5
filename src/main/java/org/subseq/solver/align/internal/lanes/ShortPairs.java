package org.subseq.solver.align.internal.lanes;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.internal.AlignmentPath;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.ScoredPath;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.internal.Meter;

/**
 * Sorts the pairs of one sequence into {@link PairBatch}es of like length, and {@link LonePair}s
 * where too few are left to fill one. Both compute the same table, and whether a pair is taken
 * depends on that pair alone, so its path is the same in any company.
 */
public record ShortPairs(Scoring scoring, AlignmentMode mode, boolean withPaths) {
  /** Beyond so many cells, of 4 bytes each, a band begins to pay. */
  private static final long LARGEST_TABLE = 1 << 22;

  /** Trades padding in a wide batch against the overhead of shorter loops. */
  private static final double LEAST_FILLED = 0.9;

  /** The most words that a wide batch traces: beyond them, its table leaves the cache. */
  private static final long LARGEST_WIDE_TABLE = 1 << 18;

  /** Aligns those pairs that are short and fit lanes, and reports each with its index. */
  public void align(
      int[] first, List<int[]> seconds, ObjIntConsumer<ScoredPath> results, Meter meter) {
    Lanes lanes = Lanes.fitting(scoring, mode, first.length).orElse(null);
    List<Integer> order =
        IntStream.range(0, seconds.size())
            .filter(k -> isShort((long) first.length * seconds.get(k).length))
            .boxed()
            .sorted(Comparator.comparingInt(k -> -seconds.get(k).length))
            .toList();
    if (lanes == null || order.isEmpty()) {
      return;
    }
    List<int[]> sorted = order.stream().map(seconds::get).toList();
    RowLayout wide = new RowLayout(lanes, QueryProfile.WIDE);
    TableEdges edges = new TableEdges(scoring, mode, Move.PAIR);
    Map<RowLayout, PairBatch> batches = new HashMap<>();
    try (Meter.Scope scope = meter.scope()) {
      for (int from = 0; from < sorted.size(); ) {
        int longest = sorted.get(from).length;
        List<int[]> next = sorted.subList(from, Math.min(sorted.size(), from + lanes.count()));
        if (LonePair.isFaster(first.length, next, lanes)) {
          try (Meter.Scope own = meter.scope()) {
            Subtable box = Subtable.of(first, sorted.get(from));
            SweptPair swept = new LonePair(box, edges, lanes, withPaths, meter);
            results.accept(new PairEnds(box, edges, swept).best(withPaths), order.get(from++));
          }
          continue;
        }
        RowLayout layout =
            fills(wide, first.length, sorted.subList(from, sorted.size()))
                ? wide
                : new RowLayout(lanes, 1);
        PairBatch batch =
            batches.computeIfAbsent(
                layout, unused -> new PairBatch(first, longest, edges, layout, withPaths, meter));
        int to = Math.min(sorted.size(), from + layout.pairs());
        batch.sweep(sorted.subList(from, to));
        for (int pair = 0; from < to; pair++) {
          PairEnds ends =
              new PairEnds(Subtable.of(first, sorted.get(from)), edges, batch.pair(pair));
          results.accept(ends.best(withPaths), order.get(from++));
        }
      }
    }
  }

  /** Puts a best path through a small box before a path. */
  public static void prepend(
      Subtable box, Scoring scoring, Lanes lanes, AlignmentPath.Builder path, Meter meter) {
    try (Meter.Scope scope = meter.scope()) {
      TableEdges edges = new TableEdges(scoring, AlignmentMode.GLOBAL, box.before());
      List<int[]> second = List.of(box.second());
      SweptPair swept;
      if (LonePair.isFaster(box.rows(), second, lanes)) {
        swept = new LonePair(box, edges, lanes, true, meter);
      } else {
        PairBatch batch =
            new PairBatch(box.first(), box.columns(), edges, new RowLayout(lanes, 1), true, meter);
        batch.sweep(second);
        swept = batch.pair(0);
      }
      new PairEnds(box, edges, swept).prepend(path);
    }
  }

  /** Returns whether the next pairs fill a layout so well that its longer loops pay. */
  private boolean fills(RowLayout layout, int rows, List<int[]> longestFirst) {
    int longest = longestFirst.get(0).length;
    long filled =
        longestFirst.stream().limit(layout.pairs()).mapToLong(second -> second.length).sum();
    return (!withPaths || (long) rows * longest * layout.words() <= LARGEST_WIDE_TABLE)
        && filled >= LEAST_FILLED * layout.pairs() * longest;
  }

  private boolean isShort(long cells) {
    return cells > 0 && cells <= LARGEST_TABLE;
  }
}
