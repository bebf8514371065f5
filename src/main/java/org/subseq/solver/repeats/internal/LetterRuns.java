package org.subseq.solver.repeats.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.Meter;

/**
 * The longest subsequence made of runs, in one pass that keeps a few numbers for each symbol of the
 * alphabet, and two bits for each position if the solution is wanted. A run loses nothing by taking
 * neighbouring occurrences of its symbol. Among equally long solutions it takes the fewest runs,
 * and then the fewest symbols skipped within them.
 */
public final class LetterRuns {
  private static final int BYTES_PER_CODE = 64;
  private static final long COST_PER_RUN = 1L << 32;
  private static final int SYMBOLS_BETWEEN_CHECKS = 1 << 12;

  private final int[] sequence;
  private final Meter meter;

  /** Where the best run that ends at a position has more than two symbols. */
  private final BitSet continued = new BitSet();

  /** Where the best solution of a prefix takes its last symbol. */
  private final BitSet taken = new BitSet();

  private int length;
  private long cost;

  /** Finds the optimum. That is needed for any answer, so the clock does not stop it. */
  public LetterRuns(int[] sequence, boolean traceable, Meter meter) {
    this.sequence = sequence;
    this.meter = meter;
    try (Meter.Scope overtime = meter.overtime()) {
      meter.reserve(traceable ? sequence.length / 2 : 0);
      sweep(traceable);
    }
  }

  private void sweep(boolean traceable) {
    DenseAlphabet alphabet = DenseAlphabet.of(sequence);
    meter.reserve((long) BYTES_PER_CODE * alphabet.size());
    // By code: its last position, and the best solution whose last run, of any length, ends there.
    int[] last = new int[alphabet.size()];
    int[] lengths = new int[last.length];
    long[] costs = new long[last.length];
    boolean[] longerThanOne = new boolean[last.length];
    Arrays.fill(last, -1);
    for (int at = 0; at < sequence.length; at++) {
      if (at % SYMBOLS_BETWEEN_CHECKS == 0) {
        meter.spend(10L * Math.min(SYMBOLS_BETWEEN_CHECKS, sequence.length - at));
      }
      int code = alphabet.code(sequence[at]);
      if (code < 0) {
        continue;
      }
      int runLength = last[code] < 0 ? 0 : lengths[code] + 1;
      long runCost = costs[code] + at - last[code] - 1;
      if (traceable && longerThanOne[code]) {
        continued.set(at);
      }
      boolean goesOn =
          runLength > length + 1 || (runLength == length + 1 && runCost < cost + COST_PER_RUN);
      longerThanOne[code] = goesOn;
      lengths[code] = goesOn ? runLength : length + 1;
      costs[code] = goesOn ? runCost : cost + COST_PER_RUN;
      last[code] = at;
      if (runLength > length || (runLength == length && runLength > 0 && runCost < cost)) {
        length = runLength;
        cost = runCost;
        if (traceable) {
          taken.set(at);
        }
      }
    }
  }

  public int length() {
    return length;
  }

  /** Returns the solution of a traceable pass. */
  public PlacedBlocks blocks(String method) {
    int runs = (int) (cost / COST_PER_RUN);
    int[] positions = meter.ints(length);
    int[] ends = meter.ints(runs);
    int[] unitLengths = meter.ints(runs);
    Arrays.fill(unitLengths, 1);
    int left = length;
    for (int run = runs - 1, at = sequence.length; run >= 0; run--) {
      ends[run] = left;
      at = taken.previousSetBit(at - 1);
      positions[--left] = at;
      for (boolean more = true; more; ) {
        more = continued.get(at);
        int symbol = sequence[at];
        do {
          at--;
        } while (sequence[at] != symbol);
        positions[--left] = at;
      }
    }
    Solution solution = Solution.optimal(List.of(Positions.of(positions)), method);
    return new PlacedBlocks(solution, positions, ends, unitLengths);
  }
}
