package org.subseq.solver.runlength.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.runlength.internal.RunLengthInstance.MatchBuilder;

/**
 * Solves a feasible instance within a band of the table's diagonals, which widens until it is
 * proved to hold the optimum. The bands that fail cost less than twice the last.
 *
 * <p>Wherever the {@link GreedyWalk} is optimal it is used, and it stands in after a limit. So a
 * row that turns out optimal although a limit cut it short has the same solution as with no limit,
 * unless it is large and owes its solution to a guided walk.
 */
public final class UkkonenBand {
  /** A way of computing the table. */
  public interface BandMethod {
    /** Returns the best solution in the band for a target length, if the band holds any. */
    Optional<SolutionOutline> bestInBand(long target);

    /**
     * Adds an optimum of a region whose length is known, or leaves its parts to {@link
     * UkkonenBand#trace}. If it throws {@link LimitReached}, it has added nothing.
     */
    void trace(Region region, long length, UkkonenBand search);
  }

  /** The first band holds at least one in so many of the table's diagonals. */
  private static final int NARROWEST = 256;

  private static final int WIDENING = 4;

  /** A smaller table is solved in milliseconds, so only a limit of next to nothing stops it. */
  private static final double MOST_BLOCKS_UNGUIDED = 1 << 20;

  /** The share of the work that finds the length. */
  private static final double SEARCH_SHARE = 0.6;

  private final RunLengthInstance instance;
  private final String method;
  private final Meter meter;
  private List<Positions> greedy;
  private final MatchBuilder alignment;
  private long lowerBound;
  private long upperBound;

  /** Why the work was cut short; empty while it is not. */
  private String limit = "";

  public UkkonenBand(RunLengthInstance instance, String method, Meter meter) {
    this.instance = instance;
    this.method = method;
    this.meter = meter;
    greedy = GreedyWalk.solve(instance);
    alignment = instance.newAlignment();
    lowerBound = greedy.get(0).count();
    upperBound = instance.upperBound();
  }

  /** Returns the answer; the solver is made only if the greedy solution is not plainly optimal. */
  public Solution solve(Supplier<BandMethod> newSolver, boolean lengthOnly) {
    try {
      if (lowerBound < upperBound) {
        BandMethod solver = newSolver.get();
        SolutionOutline split = search(solver);
        if (!lengthOnly) {
          trace(solver, split.before(), split.lengthBefore());
          alignment.addMotifAfter(split.before());
          trace(solver, split.after(), split.lengthAfter());
        }
      }
    } catch (LimitReached reached) {
      limit = reached.getMessage();
    }
    double blocks = (double) instance.first().runs().runs() * instance.second().runs().runs();
    if (!limit.isEmpty() && blocks > MOST_BLOCKS_UNGUIDED) {
      try (Meter.Scope lastEffort = meter.overtime()) {
        meter.attempt(this::walkGuided);
      }
    }
    if (!lengthOnly) {
      List<Positions> traced = alignment.positions();
      boolean better = traced.get(0).count() > greedy.get(0).count();
      return Solution.found(better ? traced : greedy, upperBound, method, limit);
    }
    return Solution.foundLength(lowerBound, upperBound, method, limit);
  }

  private void walkGuided() {
    List<Positions> guided = GreedyWalk.solveGuided(instance, meter);
    if (guided.get(0).count() > greedy.get(0).count()) {
      greedy = guided;
      lowerBound = Math.max(lowerBound, guided.get(0).count());
    }
  }

  /** Returns an optimum in outline, and moves both bounds to its length. */
  private SolutionOutline search(BandMethod solver) {
    double width = Math.max(2 * bandWidth(upperBound), bandWidth(0) / NARROWEST);
    while (true) {
      // The band for a length that is known to be possible cannot fail, which is worth some width.
      long aim = bandWidth(lowerBound) <= 2 * width ? 0 : (long) ((bandWidth(0) - width) / 2);
      long target = Math.max(lowerBound, Math.min(aim, upperBound));
      Optional<SolutionOutline> split = solver.bestInBand(target);
      if (split.isPresent()) {
        long length = split.get().length() + instance.motif().length();
        lowerBound = Math.max(lowerBound, length);
        if (length >= target) {
          upperBound = length;
          meter.progress(SEARCH_SHARE);
          return split.get();
        }
      }
      upperBound = target - 1;
      meter.progress(SEARCH_SHARE * width / (width + bandWidth(lowerBound)));
      width *= WIDENING;
    }
  }

  /** Returns the number of diagonals on which a solution of some length can lie, less one. */
  private double bandWidth(long length) {
    Region whole = instance.whole();
    return (double) (whole.bottom() - length) + (double) (whole.right() - length);
  }

  /** Returns the solution so far, which grows from left to right. */
  public MatchBuilder alignment() {
    return alignment;
  }

  /** Adds an optimum of a region whose length is known; after a limit, what is quick to find. */
  public void trace(BandMethod solver, Region region, long length) {
    if (length == 0) {
      return;
    }
    RunLengthString first = instance.first().runs();
    int run = first.runAt(region.top());
    if (region.bottom() <= first.end(run)) {
      alignment.addCopies(first.symbol(run), length, region.top(), region.left());
      return;
    }
    if (limit.isEmpty() && GreedyWalk.length(instance, region) < length) {
      try {
        solver.trace(region, length, this);
        return;
      } catch (LimitReached reached) {
        limit = reached.getMessage();
      }
    }
    GreedyWalk.add(instance, region, alignment);
    meter.progress(SEARCH_SHARE + (1 - SEARCH_SHARE) * run / first.runs());
  }
}
