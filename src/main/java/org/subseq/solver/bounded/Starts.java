package org.subseq.solver.bounded;

import java.util.SplittableRandom;
import org.subseq.solver.internal.Meter;

/** Gives the {@link Evolution} new routes through a graph: random paths, and {@link Sweeps}. */
final class Starts {
  private static final double TEMPERATURE = 0.2;
  private static final int TUNING_ROUNDS = 10;

  /** The sweeps' share of all work. */
  private static final double SWEEP_SHARE = 0.4;

  /** Most inputs are solved within this many steps, sooner without sweeps. */
  private static final long STEPS_BEFORE_SWEEPS = 200_000_000;

  private final WordGraph graph;
  private final RandomPaths paths;
  private final boolean sweepsSuit;
  private final Meter meter;
  private final SplittableRandom random = new SplittableRandom(1);
  private final long started;
  private long sweepSteps;

  /** Reserves its memory in the caller's scope; the graph must not change any more. */
  Starts(Instance instance, WordGraph graph, Prices prices, Meter meter) {
    this.graph = graph;
    this.meter = meter;
    paths = new RandomPaths(graph, meter);
    new PriceTuner(prices.copy()).tune(paths, TEMPERATURE, TUNING_ROUNDS);
    sweepsSuit = Sweeps.suit(instance, graph);
    started = meter.spent() + STEPS_BEFORE_SWEEPS;
  }

  int[] drawn() {
    return paths.draw(random);
  }

  boolean sweepsAreDue() {
    return sweepsSuit && (double) sweepSteps < SWEEP_SHARE * (double) (meter.spent() - started);
  }

  int[] swept() {
    long before = meter.spent();
    try (Meter.Scope scope = meter.scope()) {
      int[] word = new Sweeps(graph, meter).word(random);
      sweepSteps += meter.spent() - before;
      return word;
    }
  }
}
