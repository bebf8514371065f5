package org.subseq.solver.runlength.internal.edges;

import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Labels;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.runlength.RunLengthLcs;
import org.subseq.solver.runlength.internal.MotifJoin;
import org.subseq.solver.runlength.internal.Region;
import org.subseq.solver.runlength.internal.RowSweep;
import org.subseq.solver.runlength.internal.RunIndex;
import org.subseq.solver.runlength.internal.RunLengthInstance;
import org.subseq.solver.runlength.internal.RunLengthString;
import org.subseq.solver.runlength.internal.SolutionOutline;
import org.subseq.solver.runlength.internal.TwoWaySweep;
import org.subseq.solver.runlength.internal.UkkonenBand;

/**
 * The longest common subsequence with one included motif or none, at a cost that depends on the
 * number of runs and not on their lengths.
 *
 * <p>It sweeps {@link EdgeRow}s through the bands of a {@link UkkonenBand}, and recovers the
 * solution by halving (Hirschberg's scheme). Time is O(m (n + s)) and memory O(m + n + s), plus
 * those of {@link MotifJoin}, where s is the most stretches in a row: O(m n) at worst, and about n
 * in practice.
 */
public final class EdgeMethod implements UkkonenBand.BandMethod {
  private static final String NAME = Labels.of(RunLengthLcs.Method.EDGES);

  private final RunLengthString first;
  private final EdgeSweep down;
  private final TwoWaySweep sweeps;
  private final @Nullable MotifJoin motif;

  private EdgeMethod(RunLengthInstance instance, Meter meter) {
    first = instance.first().runs();
    RunLengthString second = instance.second().runs();
    down = new EdgeSweep(first, instance.second(), meter);
    RunIndex reversed = new RunIndex(second.reversed(meter), meter);
    RowSweep up = new EdgeSweep(first.reversed(meter), reversed, meter);
    sweeps = new TwoWaySweep(instance.whole(), down, up);
    motif = instance.motif().runs() == 0 ? null : new MotifJoin(instance, sweeps, meter);
  }

  /** Solves a feasible instance. */
  public static Solution solve(RunLengthInstance instance, boolean lengthOnly, Meter meter) {
    return new UkkonenBand(instance, NAME, meter)
        .solve(() -> new EdgeMethod(instance, meter), lengthOnly);
  }

  /** Returns about how many steps a sweep of the whole table takes. */
  public static double steps(RunLengthString first, RunLengthString second) {
    return (double) EdgeRow.STEPS * first.runs() * second.runs();
  }

  @Override
  public Optional<SolutionOutline> bestInBand(long target) {
    return motif == null ? Optional.of(halve(sweeps.whole(), target)) : motif.best(target);
  }

  @Override
  public void trace(Region region, long length, UkkonenBand search) {
    SolutionOutline split = halve(region, length);
    search.trace(this, split.before(), split.lengthBefore());
    search.trace(this, split.after(), split.lengthAfter());
  }

  /** Cuts a region at its middle run, where the best solution in the band crosses it. */
  private SolutionOutline halve(Region region, long target) {
    int middleRun = (first.runAt(region.top()) + first.runAt(region.bottom() - 1) + 1) >>> 1;
    long row = first.start(middleRun);
    sweeps.start(region, target);
    LongUnaryOperator before = sweeps.lengthsBefore(row);
    LongUnaryOperator after = sweeps.lengthsAfter(row);
    long bandStart = region.bandStart(row, target);
    long bandEnd = region.bandEnd(row, target);
    long bestColumn = bandStart;
    long best = before.applyAsLong(bandStart) + after.applyAsLong(bandStart);
    // The sum cannot fall while the lengths before rise, nor rise while they are flat.
    for (int stretch = 0; stretch < down.edge().stretches(); stretch++) {
      long column = Math.max(bandStart, Math.min(down.edge().stretchEnd(stretch), bandEnd));
      long length = before.applyAsLong(column) + after.applyAsLong(column);
      if (length > best) {
        best = length;
        bestColumn = column;
      }
    }
    long lengthBefore = before.applyAsLong(bestColumn);
    return new SolutionOutline(
        region.before(row, bestColumn),
        lengthBefore,
        region.after(row, bestColumn),
        best - lengthBefore);
  }
}
