package org.subseq.solver.runlength;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.MatchMasks;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Subproblems;
import org.subseq.solver.lcs.Lcs;

/**
 * The longest common subsequence with one included motif or none, for short runs: they are written
 * out, and {@link Lcs} solves what lies before and after the motif.
 *
 * <p>The motif's place comes from {@link BitSweep}s and the O(m n) pairs of {@link MotifJoin}; from
 * the symbols alone, a one-run motif would leave O(M N) pairs. Time O(M N / 63 + m n), memory O(M +
 * N) plus that of the join.
 */
final class BitParallelMethod implements BandSearch.Solver {
  private static final String NAME = RunLengthLcs.Method.BIT_PARALLEL.label;

  /** Covers both sweeps, the copies that {@link Lcs} makes, and its path. */
  private static final int BYTES_PER_SYMBOL = 32;

  private static final double STEPS_PER_WORD = 0.4;
  private static final int STEPS_PER_SYMBOL = 10;

  private final Problem problem;
  private final Meter meter;
  private final MotifJoin motif;

  private BitParallelMethod(Problem problem, Meter meter) {
    this.problem = problem;
    this.meter = meter;
    Runs first = problem.first().runs();
    Runs second = problem.second().runs();
    Sweep down = new BitSweep(first, second, meter);
    Sweep up = new BitSweep(first.reversed(meter), second.reversed(meter), meter);
    motif = new MotifJoin(problem, new TwoWaySweep(problem.whole(), down, up), meter);
  }

  /** Solves a feasible problem whose {@link #bytes} fit. */
  static Solution solve(Problem problem, boolean lengthOnly, Meter meter) {
    if (problem.motif().runs() > 0) {
      return new BandSearch(problem, NAME, meter)
          .solve(() -> new BitParallelMethod(problem, meter), lengthOnly);
    }
    Solution plain = plainLcs(problem, problem.whole(), lengthOnly, meter);
    return new Solution(
        plain.status(), plain.length(), plain.upperBound(), plain.positions(), NAME, plain.note());
  }

  /** Returns about how many steps a sweep of the whole table takes. */
  static double steps(Runs first, Runs second) {
    double rows = (double) first.length();
    double columns = (double) second.length();
    return STEPS_PER_WORD * rows * columns / MatchMasks.BITS + STEPS_PER_SYMBOL * (rows + columns);
  }

  /** Returns about how much memory the written-out sequences take. */
  static double bytes(Runs first, Runs second) {
    return BYTES_PER_SYMBOL * ((double) first.length() + (double) second.length());
  }

  @Override
  public Optional<Split> bestInBand(long target) {
    return motif.best(target);
  }

  @Override
  public void trace(Region region, long length, BandSearch search) {
    Solution part = Subproblems.requireOptimal(plainLcs(problem, region, false, meter), meter);
    search.alignment().add(part.positions(), region);
  }

  private static Solution plainLcs(
      Problem problem, Region region, boolean lengthOnly, Meter meter) {
    try (Meter.Scope scope = meter.scope()) {
      IntUnaryOperator same = IntUnaryOperator.identity();
      int[] first = problem.first().runs().expand(region.top(), region.bottom(), same, meter);
      int[] second = problem.second().runs().expand(region.left(), region.right(), same, meter);
      return lengthOnly
          ? Lcs.length(first, second, Lcs.Method.AUTO, meter.budget())
          : Lcs.solve(first, second, Lcs.Method.AUTO, meter.budget());
    }
  }
}
