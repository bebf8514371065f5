package org.subseq.solver.lcs;

import org.subseq.solver.Budget;
import org.subseq.solver.CircularSolution;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.internal.CutSearch;
import org.subseq.solver.lcs.internal.CyclicCombing;

/**
 * Finds a longest common subsequence of a sequence and a circle, over every cut of the circle. If
 * both are circles, cutting one is enough. It takes O(n·m) time for all cuts, and linear memory.
 *
 * <pre>{@code
 * int[] first = "GATTACA".codePoints().toArray();
 * int[] second = "ACAGATT".codePoints().toArray();
 * CircularSolution best = CircularLcs.solve(first, second, Lcs.Method.AUTO, Budget.unlimited());
 * best.solution().length(); // 7
 * best.cut();               // 3
 * }</pre>
 */
public final class CircularLcs {
  /** The search for the cut leaves the rest of the time to the solution at that cut. */
  private static final double SHARE_FOR_THE_CUT = 0.8;

  private CircularLcs() {}

  /**
   * Returns the best solution over all cuts, or at a limit the best one found.
   *
   * @param method finds the solution at the best cut
   */
  public static CircularSolution solve(
      int[] first, int[] second, Lcs.Method method, Budget budget) {
    Meter meter = Meter.of(budget);
    CutSearch search = new CutSearch(first, second, meter);
    String reason;
    try (Meter.Scope share = meter.timeShare(SHARE_FOR_THE_CUT);
        Meter.Scope stage = meter.stage(0, SHARE_FOR_THE_CUT)) {
      reason = meter.attempt(search::run);
    }
    Solution atCut;
    try (Meter.Scope stage = meter.stage(SHARE_FOR_THE_CUT, 1)) {
      int[] opened = IntArrays.arc(second, search.bestCut(), second.length);
      atCut = Lcs.solve(first, opened, method, meter.budget());
    }
    String note = reason.isEmpty() ? atCut.note() : reason + " in the search for the best cut";
    return new CircularSolution(
        atCut.length().isPresent()
            ? Solution.found(atCut.positions(), search.upperBound(), atCut.method(), note)
            : Solution.unknown(search.upperBound(), atCut.method(), note),
        search.bestCut());
  }

  /**
   * Returns the length at each cut: element c is for the circle read from its position c on.
   *
   * @throws LimitReached if the budget runs out
   */
  public static int[] lengths(int[] first, int[] second, Budget budget) {
    Meter meter = Meter.of(budget);
    try (Meter.Scope scope = meter.scope()) {
      int[] lengths = meter.ints(second.length);
      CyclicCombing combing = new CyclicCombing(first, second, meter);
      for (int cut = 0, cuts; cut < lengths.length; cut += cuts) {
        cuts = Math.min(lengths.length - cut, combing.mostCuts());
        System.arraycopy(combing.lengths(cut, cuts, 0), 0, lengths, cut, cuts);
      }
      return lengths;
    }
  }
}
