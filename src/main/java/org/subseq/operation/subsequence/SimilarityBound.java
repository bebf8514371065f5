package org.subseq.operation.subsequence;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.subseq.operation.sequences.Instance;
import org.subseq.sequence.Sequence;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.Lcs;

/**
 * Proves that a pair is less similar than its threshold, without solving it. No constrained common
 * subsequence is longer than the plain one, whose table can be given up early; and for runs, none
 * has more of a symbol than either sequence.
 */
record SimilarityBound(SubsequenceOperation operation, Meter meter) {
  /** Trades the time that is left for a pair that passes against the size of those ruled out. */
  private static final double SHARE_OF_TIME = 0.25;

  /** Keeps the rounding of a similarity from ruling out a pair that just reaches it. */
  private static final double ROUNDING = 1 - 1e-12;

  boolean rulesOut(Instance pair) {
    long first = pair.sequences().get(0).length();
    long second = pair.sequences().get(1).length();
    long needed = (long) Math.ceil(pair.threshold() * (double) (first + second) / 2 * ROUNDING);
    if (needed > Math.min(first, second)) {
      return true;
    }
    try (Meter.Scope time = meter.timeShare(SHARE_OF_TIME);
        Meter.Scope stage = meter.stage(0, 0)) {
      return !mayReach(pair, needed)
          && !(operation.common().bothStrands() && mayReach(pair.onOtherStrand(), needed));
    }
  }

  private boolean mayReach(Instance pair, long needed) {
    Sequence first = pair.sequences().get(0);
    Sequence second = pair.sequences().get(1);
    if (operation.readsRuns() || first.isCompressed() || second.isCompressed()) {
      return sharedSymbols(first, second) >= needed;
    }
    int[] others = second.symbols();
    if (operation.circular()) {
      // Every cut of a circle lies within two turns of it.
      others = Arrays.copyOf(others, 2 * others.length);
      System.arraycopy(others, 0, others, others.length / 2, others.length / 2);
    }
    return Lcs.mayReach(first.symbols(), others, (int) needed, meter.budget());
  }

  private static long sharedSymbols(Sequence first, Sequence second) {
    Map<Integer, Long> others = counts(second);
    return counts(first).entrySet().stream()
        .mapToLong(own -> Math.min(own.getValue(), others.getOrDefault(own.getKey(), 0L)))
        .sum();
  }

  private static Map<Integer, Long> counts(Sequence sequence) {
    Sequence.Runs runs = sequence.runs();
    Map<Integer, Long> counts = new HashMap<>();
    for (int run = 0; run < runs.symbols().length; run++) {
      counts.merge(runs.symbols()[run], runs.lengths()[run], Long::sum);
    }
    return counts;
  }
}
