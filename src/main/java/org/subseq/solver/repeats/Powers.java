package org.subseq.solver.repeats;

import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Labels;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.BlockList;
import org.subseq.solver.repeats.internal.PlacedBlocks;
import org.subseq.solver.repeats.internal.ReducedText;
import org.subseq.solver.repeats.internal.search.power.CubeBranchAndBound;
import org.subseq.solver.repeats.internal.search.power.SquareCombing;
import org.subseq.solver.repeats.internal.table.PowerTable;

/**
 * Finds a longest square or cube subsequence: two or three copies of one unit.
 *
 * <pre>{@code
 * int[] sequence = "ACGAGCGCAGCGA".codePoints().toArray();
 * Decomposition cube = Powers.solve(sequence, 3, Powers.Method.AUTO, Budget.unlimited());
 * cube.solution().length(); // 9: (CGA)^3
 * }</pre>
 *
 * <p>The one block has the shortest unit, and so may have a multiple of the copies asked for.
 */
public final class Powers {
  /** How to compute it. */
  public enum Method {
    /** The same as {@link #SEARCH}. */
    AUTO,
    /** An LCS table for every choice of cuts: O(n³) for a square and O(n⁵) for a cube. */
    TABLE,
    /** O(n²) time and linear memory for a square; branch and bound for a cube. */
    SEARCH
  }

  private Powers() {}

  /** Returns a longest subsequence of 2 or 3 copies, or at a limit the best one found. */
  public static Decomposition solve(int[] sequence, int copies, Method method, Budget budget) {
    requireSquareOrCube(copies);
    Method chosen = method == Method.TABLE ? method : Method.SEARCH;
    return new Decomposition(longest(sequence, copies, chosen, Meter.of(budget)));
  }

  private static PlacedBlocks longest(int[] sequence, int copies, Method method, Meter meter) {
    String name = Labels.of(method);
    try (Meter.Scope scope = meter.scope()) {
      ReducedText text = ReducedText.read(sequence, meter);
      Incumbent<int[]> best = text.newUnitIncumbent(copies);
      Runnable work;
      if (method == Method.TABLE) {
        try {
          PowerTable.requireTime(text, copies, 1, meter);
        } catch (LimitReached refusal) {
          return PlacedBlocks.none(
              Solution.unknown((long) copies * best.upperBound(), name, refusal.getMessage()));
        }
        work = () -> PowerTable.findUnit(text, copies, best, meter);
      } else {
        work =
            copies == 2
                ? new SquareCombing(text, best, meter)::run
                : new CubeBranchAndBound(text, best, meter)::run;
      }
      String reason = meter.attempt(work);
      return new BlockList(text)
          .add(best.solution().orElseThrow(), copies)
          .place((long) copies * best.upperBound(), name, reason, meter);
    } catch (LimitReached limit) {
      return PlacedBlocks.empty(sequence.length, name, limit.getMessage());
    }
  }

  static void requireSquareOrCube(int copies) {
    if (copies != 2 && copies != 3) {
      throw new IllegalArgumentException("The number of copies must be 2 or 3, not " + copies);
    }
  }
}
