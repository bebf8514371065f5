package org.subseq.solver.align.internal.lanes;

import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.internal.ScoredPath;
import org.subseq.solver.internal.Meter;

/**
 * Sorts the pairs of one sequence into {@link PairBatch}es of like length. Whether a pair is taken
 * depends on that pair alone, so its path is the same in any company.
 */
public record ShortPairs(Scoring scoring, AlignmentMode mode, boolean withPaths) {
  /** Beyond so many cells, of 4 bytes each, a band begins to pay. */
  private static final long LARGEST_TABLE = 1 << 22;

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
    try (Meter.Scope scope = meter.scope()) {
      int longest = seconds.get(order.get(0)).length;
      PairBatch batch = new PairBatch(first, longest, scoring, mode, lanes, withPaths, meter);
      for (int from = 0; from < order.size(); from += lanes.count()) {
        List<Integer> group = order.subList(from, Math.min(order.size(), from + lanes.count()));
        List<ScoredPath> found = batch.align(group.stream().map(seconds::get).toList());
        for (int lane = 0; lane < group.size(); lane++) {
          results.accept(found.get(lane), group.get(lane));
        }
      }
    }
  }

  private boolean isShort(long cells) {
    return cells > 0 && cells <= LARGEST_TABLE;
  }
}
