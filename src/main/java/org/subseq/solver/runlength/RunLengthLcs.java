package org.subseq.solver.runlength;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Labels;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.runlength.internal.RunIndex;
import org.subseq.solver.runlength.internal.RunLengthInstance;
import org.subseq.solver.runlength.internal.RunLengthString;
import org.subseq.solver.runlength.internal.bitparallel.BitParallelMethod;
import org.subseq.solver.runlength.internal.edges.EdgeMethod;
import org.subseq.solver.runlength.internal.table.CompressedTableMethod;

/**
 * Finds a longest common subsequence of two sequences of runs that contains a motif as a substring
 * (STR-IC-LCS). The motif {@link Runs#EMPTY} gives the plain LCS.
 *
 * <pre>{@code
 * Runs first = new Runs.Builder().add('A', 5).add('B', 3).add('A', 4).build();
 * Runs second = new Runs.Builder().add('B', 3).add('A', 7).build();
 * Runs motif = new Runs.Builder().add('B', 1).add('A', 2).build();
 * Solution solution =
 *     RunLengthLcs.solve(first, second, motif, RunLengthLcs.Method.AUTO, Budget.unlimited());
 * solution.positions().get(0);               // 6..12
 * first.select(solution.positions().get(0)); // 66^3 65^4: three B, then four A
 * }</pre>
 */
public final class RunLengthLcs {
  /** How to compute it, for sequences of m and n runs and M and N symbols. */
  public enum Method {
    /** {@link #EDGES}, or {@link #BIT_PARALLEL} where runs are so short that it is faster. */
    AUTO,
    /** About m·n steps and memory for m + n runs, however long the runs are. */
    EDGES,
    /** Writes the runs out: M·N / 63 steps, and memory for M + N symbols. */
    BIT_PARALLEL,
    /** The compressed tables of Kuboi et al.: m·N + n·M steps, and as much memory. */
    TABLE;

    private final String label = Labels.of(this);
  }

  /** Methods that keep something for every symbol cannot index more. */
  private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 128;

  private RunLengthLcs() {}

  /** Returns a longest solution, or at a limit the best one found. */
  public static Solution solve(Runs first, Runs second, Runs motif, Method method, Budget budget) {
    return solve(first.string(), second.string(), motif.string(), method, false, Meter.of(budget));
  }

  /** Returns the same as {@link #solve}, but without positions, and sooner. */
  public static Solution length(Runs first, Runs second, Runs motif, Method method, Budget budget) {
    return solve(first.string(), second.string(), motif.string(), method, true, Meter.of(budget))
        .withPositions(List.of());
  }

  private static Solution solve(
      RunLengthString first,
      RunLengthString second,
      RunLengthString motif,
      Method wanted,
      boolean lengthOnly,
      Meter meter) {
    Method method = wanted == Method.AUTO ? choose(first, second, meter) : wanted;
    long upperBound = Math.min(first.length(), second.length());
    try (Meter.Scope scope = meter.scope()) {
      RunLengthInstance instance =
          new RunLengthInstance(new RunIndex(first, meter), new RunIndex(second, meter), motif);
      Optional<String> obstacle = instance.obstacle();
      if (obstacle.isPresent()) {
        return Solution.infeasible(method.label, obstacle.get());
      }
      upperBound = instance.upperBound();
      if (method == Method.EDGES) {
        return EdgeMethod.solve(instance, lengthOnly, meter);
      }
      double bytes =
          method == Method.TABLE
              ? CompressedTableMethod.bytes(first, second, motif)
              : BitParallelMethod.bytes(first, second);
      if (wanted != Method.AUTO && !fits(first, second, bytes, meter)) {
        return Solution.unknown(upperBound, method.label, refusal(method, bytes));
      }
      return method == Method.TABLE
          ? CompressedTableMethod.solve(instance, meter)
          : BitParallelMethod.solve(instance, lengthOnly, meter);
    } catch (LimitReached limit) {
      return Solution.unknown(upperBound, method.label, limit.getMessage());
    }
  }

  private static Method choose(RunLengthString first, RunLengthString second, Meter meter) {
    return BitParallelMethod.steps(first, second) < EdgeMethod.steps(first, second)
            && fits(first, second, BitParallelMethod.bytes(first, second), meter)
        ? Method.BIT_PARALLEL
        : Method.EDGES;
  }

  private static boolean fits(
      RunLengthString first, RunLengthString second, double bytes, Meter meter) {
    return meter.fits(bytes) && Math.max(first.length(), second.length()) <= LONGEST_ARRAY;
  }

  private static String refusal(Method method, double bytes) {
    return String.format(
        Locale.ROOT,
        "The method %s would need %,.0f MB for this pair, more than it can use; try the method auto",
        method.label,
        Math.ceil(bytes / (1 << 20)));
  }
}
