package org.subseq.solver.bounded;

import org.jspecify.annotations.Nullable;
import org.subseq.solver.LimitReached;
import org.subseq.solver.bounded.RepetitionBoundedLcs.Method;
import org.subseq.solver.internal.Meter;

/**
 * Closes in on the optimum from both sides. {@link Prices} rule out most matches; on the graph of
 * the rest, one {@link Proof} after another lowers the upper bound, while an {@link Evolution}
 * looks for longer solutions.
 *
 * <p>Time is exponential in the gap that the prices leave, which for real genomes is nearly none.
 * The two sides share the work by counted steps, so the result does not depend on the clock.
 */
final class Search implements Solver {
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

  private final Instance instance;
  private final Best best;
  private final Meter meter;
  private @Nullable Search requiredOnly;
  private @Nullable Refinement root;
  private @Nullable Starts starts;
  private @Nullable Proof proof;
  private @Nullable Evolution evolution;

  /** The steps that the evolution may take before the proofs go on. */
  private double credit;

  Search(Instance instance, Best best, Meter meter) {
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
    if (best.word().isEmpty() && instance.requiredCount() > 0) {
      seekRequired();
    } else if (credit >= (double) Evolution.steps(best)) {
      long before = meter.spent();
      breed();
      credit -= (double) (meter.spent() - before);
    } else {
      long before = meter.spent();
      prove();
      int depth = (proof == null ? 0 : proof.depth()) + 2 * (best.upperBound() - best.target());
      double share = depth <= DEPTH_IN_SIGHT ? SHARE_IN_SIGHT : SHARE_OUT_OF_SIGHT;
      credit += share * (double) (meter.spent() - before);
      meter.progress(1.0 / (2 + Math.max(0, best.upperBound() - best.target())));
    }
  }

  /** There is a solution exactly if the required symbols alone have one that holds them all. */
  private void seekRequired() {
    if (requiredOnly == null) {
      Instance alone = instance.requiredOnly();
      Best all = new Best(alone, alone.symbols);
      all.startFromPlainLcs(meter);
      requiredOnly = new Search(alone, all, meter);
    }
    requiredOnly.advance();
    requiredOnly.best.word().map(requiredOnly.instance::decode).ifPresent(best::offer);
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
        proof = new Proof(root.aimedAt(target), target, best);
      } else {
        proof.step();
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
    Prices prices =
        instance.matches() > MOST_MATCHES_WITHOUT_PRICES
            ? Subgradient.prices(instance, best, meter)
            : new Prices(instance);
    if (best.proved()) {
      return;
    }
    WordGraph graph = MatchGraph.build(instance, prices, best.target(), meter);
    Refinement all = new Refinement(instance, graph, prices, best.target(), best, meter);
    all.enforceRequired();
    for (double temperature : TEMPERATURES) {
      best.limitTo(all.upperBound());
      if (!best.proved()) {
        all.tune(temperature, ROUNDS_PER_TEMPERATURE);
      }
    }
    best.limitTo(all.upperBound());
    if (!best.proved()) {
      starts = new Starts(instance, all.graph(), prices, meter);
      root = all;
    }
  }

  private void breed() {
    if (evolution == null) {
      evolution = new Evolution(instance, best, meter);
    }
    if (starts == null) {
      evolution.breed(() -> best.word().orElse(new int[0]));
    } else if (starts.sweepsAreDue()) {
      evolution.adopt(starts.swept());
    } else {
      evolution.breed(starts::drawn);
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
