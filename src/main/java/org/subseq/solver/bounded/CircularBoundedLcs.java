package org.subseq.solver.bounded;

import org.subseq.solver.Budget;
import org.subseq.solver.CircularSolution;
import org.subseq.solver.bounded.internal.CutBranching;
import org.subseq.solver.internal.Meter;

/**
 * Finds a longest common subsequence within {@link Bounds} of a sequence and a circle, over every
 * cut of the circle. If both are circles, cutting one is enough.
 *
 * <pre>{@code
 * int[] first = "ABCAD".codePoints().toArray();
 * int[] second = "CADAB".codePoints().toArray();
 * RepetitionBoundedLcs.Method auto = RepetitionBoundedLcs.Method.AUTO;
 * Budget budget = Budget.of(Duration.ofSeconds(10));
 * CircularBoundedLcs.solve(first, second, Bounds.atMost(1), auto, budget).solution().length(); // 4
 * }</pre>
 */
public final class CircularBoundedLcs {
  private CircularBoundedLcs() {}

  /** Returns the best solution over all cuts, or at a limit the best one found. */
  public static CircularSolution solve(
      int[] first, int[] second, Bounds bounds, RepetitionBoundedLcs.Method method, Budget budget) {
    Meter meter = Meter.of(budget);
    if (second.length < 2) {
      return new CircularSolution(
          RepetitionBoundedLcs.solve(first, second, bounds, method, meter.budget()), 0);
    }
    return new CutBranching(first, second, bounds, method, meter).solve();
  }
}
