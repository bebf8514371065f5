package org.subseq.solver.bounded.internal.search;

import org.jspecify.annotations.Nullable;
import org.subseq.solver.LimitReached;
import org.subseq.solver.bounded.RepetitionBoundedLcs.Method;
import org.subseq.solver.bounded.internal.AnytimeMethod;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.bounded.internal.search.heuristic.MemeticAlgorithm;
import org.subseq.solver.bounded.internal.search.heuristic.RandomImmigrants;
import org.subseq.solver.bounded.internal.search.proof.BranchAndBound;
import org.subseq.solver.bounded.internal.search.proof.IncrementalRefinement;
import org.subseq.solver.bounded.internal.search.relaxation.DecisionDiagram;
import org.subseq.solver.bounded.internal.search.relaxation.LagrangianBound;
import org.subseq.solver.bounded.internal.search.relaxation.MatchGraph;
import org.subseq.solver.bounded.internal.search.relaxation.SubgradientMethod;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

/**
 * Closes in on the optimum from both sides. A {@link LagrangianBound} rules out most matches; on
 * the graph of the rest, one {@link BranchAndBound} after another lowers the upper bound, while a
 * {@link MemeticAlgorithm} looks for longer solutions.
 *
 * <p>Time is exponential in the gap that the prices leave, which for real genomes is nearly none.
 * The two sides share the work by counted steps. A long search takes several branches or chains at
 * once, however many cores there are, so the result depends on neither those nor the clock.
 */
public final class PrimalDualSearch implements AnytimeMethod {
  private static final int STEPS_PER_MATCH = 600;
  private static final int STEPS_TO_START = 50_000;
  private static final long MOST_MATCHES_WITHOUT_PRICES = 300_000;
  private static final double[] TEMPERATURES = {0.4, 0.2, 0.1, 0.1};
  private static final int ROUNDS_PER_TEMPERATURE = 15;

  /** A proof costs several times more for each symbol by which its target is lower. */
  private static final int GAP_PER_STRIDE = 16;

  /** While the end of the proofs is in sight, they get most of the work; after that, little. */
  private static final int DEPTH_IN_SIGHT = 14;

  private static final double SHARE_IN_SIGHT = 0.25;
  private static final double SHARE_OUT_OF_SIGHT = 4;

  /** Without room for a proof, the search ends after so many fruitless steps per byte of memory. */
  private static final int PATIENCE_PER_BYTE = 100;

  /** The most branches or chains at once, and so the most cores that one search can use. */
  private static final int WIDEST = 16;

  /** For a chain's work to be wasted beside others, so many times as much must have been done. */
  private static final int WORK_PER_WIDTH = 16;

  private static final long STEPS_PER_BRANCH = 20_000_000;

  /** A series of sweeps costs about as much as so many chains. */
  private static final int CHAINS_PER_SWEEPS = 4;

  private final BoundedInstance instance;
  private final Incumbent<int[]> best;
  private final Meter meter;
  private @Nullable PrimalDualSearch requiredOnly;
  private @Nullable IncrementalRefinement root;
  private @Nullable RandomImmigrants starts;
  private @Nullable BranchAndBound proof;
  private @Nullable MemeticAlgorithm evolution;

  /** The steps that the evolution may take before the proofs go on. */
  private double credit;

  private long spent;

  public PrimalDualSearch(BoundedInstance instance, Incumbent<int[]> best, Meter meter) {
    this.instance = instance;
    this.best = best;
    this.meter = meter;
  }

  @Override
  public Method method() {
    return Method.SEARCH;
  }

  @Override
  public double estimatedSteps() {
    return STEPS_TO_START + (double) STEPS_PER_MATCH * (double) instance.matches();
  }

  @Override
  public void advance() {
    if (best.proved()) {
      return;
    }
    long before = meter.spent();
    if (best.solution().isEmpty() && instance.requiredCount() > 0) {
      seekRequired();
    } else if (credit >= (double) chains() * (double) MemeticAlgorithm.steps(best)) {
      breed();
      credit -= (double) (meter.spent() - before);
    } else {
      prove();
      int depth = (proof == null ? 0 : proof.depth()) + 2 * (best.upperBound() - best.target());
      double share = depth <= DEPTH_IN_SIGHT ? SHARE_IN_SIGHT : SHARE_OUT_OF_SIGHT;
      credit += share * (double) (meter.spent() - before);
      meter.progress(1.0 / (2 + Math.max(0, best.upperBound() - best.target())));
    }
    spent += meter.spent() - before;
  }

  private int chains() {
    return width(MemeticAlgorithm.steps(best));
  }

  /** Returns how many pieces of work of some size are done at once. */
  private int width(long steps) {
    return (int) Long.highestOneBit(Math.max(1, Math.min(WIDEST, spent / steps / WORK_PER_WIDTH)));
  }

  /** There is a solution exactly if the required symbols alone have one that holds them all. */
  private void seekRequired() {
    if (requiredOnly == null) {
      BoundedInstance alone = instance.requiredOnly();
      Incumbent<int[]> all = alone.newIncumbent(alone.symbols);
      alone.offerPlainLcs(all, meter);
      requiredOnly = new PrimalDualSearch(alone, all, meter);
    }
    requiredOnly.advance();
    requiredOnly.best.solution().map(requiredOnly.instance::decode).ifPresent(best::offer);
    if (requiredOnly.best.infeasible()) {
      best.limitTo(-1);
    }
  }

  private void prove() {
    long memory = meter.memoryLeft();
    try {
      if (root == null) {
        start();
      } else if (proof == null || proof.finished()) {
        int target = best.upperBound() - (best.upperBound() - best.target()) / GAP_PER_STRIDE;
        proof = new BranchAndBound(root.aimedAt(target), target, best);
      } else {
        proof.advance(width(STEPS_PER_BRANCH / 2), STEPS_PER_BRANCH, meter);
      }
    } catch (LimitReached limit) {
      if (limit.limit() != LimitReached.Limit.MEMORY) {
        throw limit;
      }
      meter.release(Math.max(0, memory - meter.memoryLeft()));
      breedWhileItHelps();
      throw limit;
    }
  }

  /** Builds the graph of all improvements, and tunes its prices. */
  private void start() {
    LagrangianBound prices =
        instance.matches() > MOST_MATCHES_WITHOUT_PRICES
            ? SubgradientMethod.prices(instance, best, meter)
            : new LagrangianBound(instance);
    if (best.proved()) {
      return;
    }
    DecisionDiagram graph = MatchGraph.build(instance, prices, best.target(), meter);
    IncrementalRefinement all =
        new IncrementalRefinement(instance, graph, prices, best.target(), best, meter);
    all.enforceRequired();
    for (double temperature : TEMPERATURES) {
      best.limitTo(all.upperBound());
      if (!best.proved()) {
        all.tune(temperature, ROUNDS_PER_TEMPERATURE);
      }
    }
    best.limitTo(all.upperBound());
    if (!best.proved()) {
      starts = new RandomImmigrants(instance, all.graph(), prices, meter);
      root = all;
    }
  }

  private void breed() {
    if (evolution == null) {
      evolution = new MemeticAlgorithm(instance, best, meter);
    }
    if (starts == null) {
      evolution.breed(chains(), () -> best.solution().orElse(new int[0]));
    } else if (starts.sweepsAreDue()) {
      evolution.adopt(starts.swept(width(CHAINS_PER_SWEEPS * MemeticAlgorithm.steps(best))));
    } else {
      evolution.breed(chains(), starts::drawn);
    }
  }

  private void breedWhileItHelps() {
    long lastGain = meter.spent();
    while (!best.proved() && (meter.spent() - lastGain) / PATIENCE_PER_BYTE < meter.memoryLeft()) {
      int target = best.target();
      breed();
      lastGain = best.target() > target ? meter.spent() : lastGain;
    }
  }
}
