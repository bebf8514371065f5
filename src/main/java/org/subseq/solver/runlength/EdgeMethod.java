package org.subseq.solver.runlength;

import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Meter;

/**
 * The longest common subsequence with one included motif or none, at a cost that depends on the
 * number of runs and not on their lengths.
 *
 * <p>It sweeps {@link EdgeRow}s through the bands of a {@link BandSearch}, and recovers the
 * solution by halving (Hirschberg's scheme). Time is O(m (n + s)) and memory O(m + n + s), plus
 * those of {@link MotifJoin}, where s is the most stretches in a row: O(m n) at worst, and about n
 * in practice.
 */
final class EdgeMethod implements BandSearch.Solver {
  private static final String NAME = RunLengthLcs.Method.EDGES.label;

  private final Runs first;
  private final EdgeSweep down;
  private final TwoWaySweep sweeps;
  private final @Nullable MotifJoin motif;

  private EdgeMethod(Problem problem, Meter meter) {
    first = problem.first().runs();
    Runs second = problem.second().runs();
    down = new EdgeSweep(first, problem.second(), meter);
    RunIndex reversed = new RunIndex(second.reversed(meter), meter);
    Sweep up = new EdgeSweep(first.reversed(meter), reversed, meter);
    sweeps = new TwoWaySweep(problem.whole(), down, up);
    motif = problem.motif().runs() == 0 ? null : new MotifJoin(problem, sweeps, meter);
  }

  /** Solves a feasible problem. */
  static Solution solve(Problem problem, boolean lengthOnly, Meter meter) {
    return new BandSearch(problem, NAME, meter)
        .solve(() -> new EdgeMethod(problem, meter), lengthOnly);
  }

  /** Returns about how many steps a sweep of the whole table takes. */
  static double steps(Runs first, Runs second) {
    return (double) EdgeRow.STEPS * first.runs() * second.runs();
  }

  @Override
  public Optional<Split> bestInBand(long target) {
    return motif == null ? Optional.of(halve(sweeps.whole(), target)) : motif.best(target);
  }

  @Override
  public void trace(Region region, long length, BandSearch search) {
    Split split = halve(region, length);
    search.trace(this, split.before(), split.lengthBefore());
    search.trace(this, split.after(), split.lengthAfter());
  }

  /** Cuts a region at its middle run, where the best solution in the band crosses it. */
  private Split halve(Region region, long target) {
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
    return new Split(
        region.before(row, bestColumn),
        lengthBefore,
        region.after(row, bestColumn),
        best - lengthBefore);
  }
}
