package org.subseq.solver.bounded.internal.search.heuristic;

import java.util.List;
import java.util.SplittableRandom;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.bounded.internal.search.relaxation.BoltzmannPaths;
import org.subseq.solver.bounded.internal.search.relaxation.DecisionDiagram;
import org.subseq.solver.bounded.internal.search.relaxation.IterativeScaling;
import org.subseq.solver.bounded.internal.search.relaxation.LagrangianBound;
import org.subseq.solver.internal.Meter;

/**
 * Gives the {@link MemeticAlgorithm} new routes through a graph: random paths, and {@link
 * ForwardBackwardHeuristic}.
 */
public final class RandomImmigrants {
  private static final double TEMPERATURE = 0.2;
  private static final int TUNING_ROUNDS = 10;

  /** The sweeps' share of all work. */
  private static final double SWEEP_SHARE = 0.4;

  /** Most inputs are solved within this many steps, sooner without sweeps. */
  private static final long STEPS_BEFORE_SWEEPS = 200_000_000;

  private final DecisionDiagram graph;
  private final BoltzmannPaths paths;
  private final boolean sweepsSuit;
  private final Meter meter;
  private final SplittableRandom random = new SplittableRandom(1);
  private final long started;
  private long sweepSteps;

  /** Reserves its memory in the caller's scope; the graph must not change any more. */
  public RandomImmigrants(
      BoundedInstance instance, DecisionDiagram graph, LagrangianBound prices, Meter meter) {
    this.graph = graph;
    this.meter = meter;
    paths = new BoltzmannPaths(graph, meter);
    new IterativeScaling(prices.copy()).tune(paths, TEMPERATURE, TUNING_ROUNDS);
    sweepsSuit = ForwardBackwardHeuristic.suit(instance, graph);
    started = meter.spent() + STEPS_BEFORE_SWEEPS;
  }

  public int[] drawn() {
    return paths.draw(random);
  }

  public boolean sweepsAreDue() {
    return sweepsSuit && (double) sweepSteps < SWEEP_SHARE * (double) (meter.spent() - started);
  }

  /** Returns the words of so many independent series of sweeps. */
  public List<int[]> swept(int count) {
    long before = meter.spent();
    long[] seeds = random.longs(count).toArray();
    try (Meter.Scope unreported = meter.stillStage()) {
      return meter.fork(
          count,
          (k, part) ->
              new ForwardBackwardHeuristic(graph, part).word(new SplittableRandom(seeds[k])));
    } finally {
      sweepSteps += meter.spent() - before;
    }
  }
}
