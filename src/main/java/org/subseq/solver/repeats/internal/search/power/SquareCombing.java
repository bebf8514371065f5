package org.subseq.solver.repeats.internal.search.power;

import java.util.Arrays;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.Lcs;
import org.subseq.solver.repeats.internal.CommonUnit;
import org.subseq.solver.repeats.internal.ReducedText;
import org.subseq.solver.repeats.internal.search.SeaweedCombing;

/**
 * The longest square subsequence in O(n²) time and linear memory, by one seaweed comb of the text
 * against itself (after Tiskin). After the rows before a cut, the LCS of the two sides is the
 * number of columns after the cut whose strands began before it.
 */
public final class SquareCombing {
  private final ReducedText text;
  private final Incumbent<int[]> best;
  private final Meter meter;

  public SquareCombing(ReducedText text, Incumbent<int[]> best, Meter meter) {
    this.text = text;
    this.best = best;
    this.meter = meter;
  }

  /** Proves the incumbent's unit optimal, unless a limit is reached. */
  public void run() {
    int length = text.length;
    int middle = length / 2;
    // The middle cut is cheap, usually close to the best, and what is left if time runs out.
    int middleBound = tryCut(middle);
    // Moving a cut by d gains at most d symbols, and leaves one side with d less.
    best.limitTo((length - middle + middleBound) / 2);
    if (best.proved()) {
      return;
    }
    int[] strands = meter.ints(length);
    Arrays.setAll(strands, column -> length - 1 - column);
    int longest = best.length();
    int bestCut = 0;
    for (int cut = 1; length - cut >= longest && cut < length; cut++) {
      SeaweedCombing.comb(text.codes, strands, cut, text.codes[cut - 1], length);
      int shared = cut < longest ? 0 : countFrom(strands, cut, length - cut);
      if (shared > longest
          || (shared == longest && Math.abs(cut - middle) < Math.abs(bestCut - middle))) {
        longest = shared;
        bestCut = cut;
      }
      meter.spend(length - cut);
      if (cut % 256 == 0) {
        meter.progress(1 - Math.pow((double) (length - cut) / length, 2));
      }
    }
    best.limitTo(longest);
    if (longest > best.length()) {
      try (Meter.Scope overtime = meter.overtime()) {
        best.offer(CommonUnit.ofTwo(text.slice(0, bestCut), text.slice(bestCut, length), meter));
      }
    }
  }

  /** Offers a cut's unit, and returns a bound on its length. */
  private int tryCut(int cut) {
    int[] first = text.slice(0, cut);
    Solution common =
        Lcs.solve(first, text.slice(cut, text.length), Lcs.Method.AUTO, meter.budget());
    if (!common.positions().isEmpty()) {
      best.offer(common.positions().get(0).select(first));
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
