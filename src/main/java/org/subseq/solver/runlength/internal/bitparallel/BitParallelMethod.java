package org.subseq.solver.runlength.internal.bitparallel;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Labels;
import org.subseq.solver.internal.MatchMasks;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Subproblems;
import org.subseq.solver.lcs.Lcs;
import org.subseq.solver.runlength.RunLengthLcs;
import org.subseq.solver.runlength.internal.MotifJoin;
import org.subseq.solver.runlength.internal.Region;
import org.subseq.solver.runlength.internal.RowSweep;
import org.subseq.solver.runlength.internal.RunLengthInstance;
import org.subseq.solver.runlength.internal.RunLengthString;
import org.subseq.solver.runlength.internal.SolutionOutline;
import org.subseq.solver.runlength.internal.TwoWaySweep;
import org.subseq.solver.runlength.internal.UkkonenBand;

/**
 * The longest common subsequence with one included motif or none, for short runs: they are written
 * out, and {@link Lcs} solves what lies before and after the motif.
 *
 * <p>The motif's place comes from {@link BitSweep}s and the O(m n) pairs of {@link MotifJoin}; from
 * the symbols alone, a one-run motif would leave O(M N) pairs. Time O(M N / 63 + m n), memory O(M +
 * N) plus that of the join.
 */
public final class BitParallelMethod implements UkkonenBand.BandMethod {
  private static final String NAME = Labels.of(RunLengthLcs.Method.BIT_PARALLEL);

  /** Covers both sweeps, the copies that {@link Lcs} makes, and its path. */
  private static final int BYTES_PER_SYMBOL = 32;

  private static final double STEPS_PER_WORD = 0.4;
  private static final int STEPS_PER_SYMBOL = 10;

  private final RunLengthInstance instance;
  private final Meter meter;
  private final MotifJoin motif;

  private BitParallelMethod(RunLengthInstance instance, Meter meter) {
    this.instance = instance;
    this.meter = meter;
    RunLengthString first = instance.first().runs();
    RunLengthString second = instance.second().runs();
    RowSweep down = new BitSweep(first, second, meter);
    RowSweep up = new BitSweep(first.reversed(meter), second.reversed(meter), meter);
    motif = new MotifJoin(instance, new TwoWaySweep(instance.whole(), down, up), meter);
  }

  /** Solves a feasible instance whose {@link #bytes} fit. */
  public static Solution solve(RunLengthInstance instance, boolean lengthOnly, Meter meter) {
    if (instance.motif().runs() > 0) {
      return new UkkonenBand(instance, NAME, meter)
          .solve(() -> new BitParallelMethod(instance, meter), lengthOnly);
    }
    Solution plain = plainLcs(instance, instance.whole(), lengthOnly, meter);
    return new Solution(
        plain.status(), plain.length(), plain.upperBound(), plain.positions(), NAME, plain.note());
  }

  /** Returns about how many steps a sweep of the whole table takes. */
  public static double steps(RunLengthString first, RunLengthString second) {
    double rows = (double) first.length();
    double columns = (double) second.length();
    return STEPS_PER_WORD * rows * columns / MatchMasks.BITS + STEPS_PER_SYMBOL * (rows + columns);
  }

  /** Returns about how much memory the written-out sequences take. */
  public static double bytes(RunLengthString first, RunLengthString second) {
    return BYTES_PER_SYMBOL * ((double) first.length() + (double) second.length());
  }

  @Override
  public Optional<SolutionOutline> bestInBand(long target) {
    return motif.best(target);
  }

  @Override
  public void trace(Region region, long length, UkkonenBand search) {
    Solution part = Subproblems.requireOptimal(plainLcs(instance, region, false, meter), meter);
    search.alignment().add(part.positions(), region);
  }

  private static Solution plainLcs(
      RunLengthInstance instance, Region region, boolean lengthOnly, Meter meter) {
    try (Meter.Scope scope = meter.scope()) {
      IntUnaryOperator same = IntUnaryOperator.identity();
      int[] first = instance.first().runs().expand(region.top(), region.bottom(), same, meter);
      int[] second = instance.second().runs().expand(region.left(), region.right(), same, meter);
      return lengthOnly
          ? Lcs.length(first, second, Lcs.Method.AUTO, meter.budget())
          : Lcs.solve(first, second, Lcs.Method.AUTO, meter.budget());
    }
  }
}
