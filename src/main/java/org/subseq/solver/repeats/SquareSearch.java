package org.subseq.solver.repeats;

import java.util.Arrays;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.Lcs;

/**
 * The longest square subsequence in O(n²) time and linear memory, by one seaweed comb of the text
 * against itself (after Tiskin). After the rows before a cut, the LCS of the two sides is the
 * number of columns after the cut whose strands began before it.
 */
final class SquareSearch extends UnitSearch {
  private final Text text;
  private final Meter meter;

  SquareSearch(Text text, Meter meter) {
    super(text, 2);
    this.text = text;
    this.meter = meter;
  }

  @Override
  void run() {
    int length = text.length;
    int middle = length / 2;
    // The middle cut is cheap, usually close to the best, and what is left if time runs out.
    int middleBound = tryCut(middle);
    // Moving a cut by d gains at most d symbols, and leaves one side with d less.
    upperBound = Math.min(upperBound, (length - middle + middleBound) / 2);
    if (unit.length == upperBound) {
      return;
    }
    int[] strands = meter.ints(length);
    Arrays.setAll(strands, column -> length - 1 - column);
    int best = unit.length;
    int bestCut = 0;
    for (int cut = 1; length - cut >= best && cut < length; cut++) {
      Seaweeds.comb(text.codes, strands, cut, text.codes[cut - 1], length);
      int shared = cut < best ? 0 : countFrom(strands, cut, length - cut);
      if (shared > best
          || (shared == best && Math.abs(cut - middle) < Math.abs(bestCut - middle))) {
        best = shared;
        bestCut = cut;
      }
      meter.spend(length - cut);
      if (cut % 256 == 0) {
        meter.progress(1 - Math.pow((double) (length - cut) / length, 2));
      }
    }
    upperBound = best;
    if (best > unit.length) {
      try (Meter.Scope overtime = meter.overtime()) {
        offer(CommonUnit.ofTwo(text.slice(0, bestCut), text.slice(bestCut, length), meter));
      }
    }
  }

  /** Offers a cut's unit, and returns a bound on its length. */
  private int tryCut(int cut) {
    int[] first = text.slice(0, cut);
    Solution common =
        Lcs.solve(first, text.slice(cut, text.length), Lcs.Method.AUTO, meter.budget());
    if (!common.positions().isEmpty()) {
      offer(common.positions().get(0).select(first));
    }
    return (int) common.upperBound().orElse(cut);
  }

  private static int countFrom(int[] strands, int from, int leastLabel) {
    int count = 0;
    for (int column = from; column < strands.length; column++) {
      count += (leastLabel - 1 - strands[column]) >>> 31;
    }
    return count;
  }
}
