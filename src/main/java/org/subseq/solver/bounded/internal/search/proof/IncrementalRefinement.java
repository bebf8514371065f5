package org.subseq.solver.bounded.internal.search.proof;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.bounded.internal.search.relaxation.BoltzmannPaths;
import org.subseq.solver.bounded.internal.search.relaxation.DecisionDiagram;
import org.subseq.solver.bounded.internal.search.relaxation.IterativeScaling;
import org.subseq.solver.bounded.internal.search.relaxation.LagrangianBound;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

/**
 * One graph of a proof that no solution reaches a target length. Each step tunes the prices, {@link
 * NodeSplitting splits} the graph on the symbols that good paths misuse most, and drops what falls
 * short of the target, until nothing is left. A solution that does reach the target surfaces as the
 * heaviest path.
 */
public final class IncrementalRefinement {
  private static final double TEMPERATURE = 0.1;
  private static final int TUNING_ROUNDS = 4;
  private static final int ARCS_PER_SAMPLE = 1000;
  private static final int FEWEST_SAMPLES = 30;
  private static final int MOST_SAMPLES = 1000;

  /** The prices are tuned again after so many splits, or such growth. */
  private static final int SPLITS_PER_STEP = 4;

  private static final double GROWTH_PER_STEP = 1.5;

  /** What a split costs whatever its span, as a share of a split that spans the whole graph. */
  private static final double FIXED_COST = 0.05;

  private final BoundedInstance instance;
  private final LagrangianBound prices;
  private final IterativeScaling tuner;
  private final int target;
  private final Incumbent<int[]> best;
  private final Meter meter;
  private final SplittableRandom random;
  private DecisionDiagram graph;
  private double bound;

  /** Takes over a graph that has a path for each solution in question, and its prices. */
  public IncrementalRefinement(
      BoundedInstance instance,
      DecisionDiagram graph,
      LagrangianBound prices,
      int target,
      Incumbent<int[]> best,
      Meter meter) {
    this.instance = instance;
    this.graph = graph;
    this.prices = prices;
    this.target = target;
    this.best = best;
    this.meter = meter;
    tuner = new IterativeScaling(prices);
    random = new SplittableRandom(0);
    prune();
  }

  /** Goes on from where another stands, with a graph that equals its own. */
  IncrementalRefinement(
      IncrementalRefinement other, DecisionDiagram graph, Incumbent<int[]> best, Meter meter) {
    this.graph = graph;
    this.best = best;
    this.meter = meter;
    instance = other.instance;
    target = other.target;
    bound = other.bound;
    prices = other.prices.copy();
    tuner = other.tuner.copy(prices);
    random = new SplittableRandom(graph.arcs);
  }

  /** Returns a length that no solution in this graph exceeds. */
  public int upperBound() {
    return (int) Math.max(target - 1, bound);
  }

  /** Returns whether no improvement of at least the target length is left in this graph. */
  boolean finished() {
    return bound < Math.max(target, best.target());
  }

  public DecisionDiagram graph() {
    return graph;
  }

  /** Returns a refinement of a copy of the graph, for a target that is not lower. */
  public IncrementalRefinement aimedAt(int higherTarget) {
    return new IncrementalRefinement(
        instance, graph.copy(meter), prices.copy(), higherTarget, best, meter);
  }

  /** Tunes the prices without splitting. */
  public void tune(double temperature, int rounds) {
    try (Meter.Scope scope = meter.scope()) {
      BoltzmannPaths paths = new BoltzmannPaths(graph, meter);
      tuner.tune(paths, temperature, rounds);
      for (int sample = samples(); sample > 0; sample--) {
        best.offer(paths.draw(random));
      }
    }
    prune();
  }

  void step() {
    int[] urgent = urgentSymbols();
    prune();
    double largest = GROWTH_PER_STEP * graph.arcs;
    for (int k = 0; k < urgent.length && !finished() && graph.arcs < largest; k++) {
      split(urgent[k]);
    }
  }

  /**
   * Splits on required symbols while that is cheap. One of them can rule out most routes, which a
   * price would learn only slowly.
   */
  public void enforceRequired() {
    double largest = GROWTH_PER_STEP * graph.arcs;
    for (int symbol = 0; symbol < instance.symbols && graph.arcs < largest; symbol++) {
      boolean fewCounts = instance.limit(symbol) == 1 || !instance.scarce(symbol);
      if (instance.required(symbol) && fewCounts && !finished()) {
        split(symbol);
      }
    }
  }

  private void split(int symbol) {
    DecisionDiagram whole = graph;
    graph =
        NodeSplitting.split(
            instance, whole, symbol, prices, Math.max(target, best.target()), meter);
    whole.discard();
    prune();
  }

  private void prune() {
    double refund = prices.refund();
    bound = refund + graph.prune(prices.weights, Math.max(target, best.target()) - refund, best);
    graph.mergeEqualNodes();
  }

  /** Tunes the prices, and returns the symbols that inflate the bound most for their cost. */
  private int[] urgentSymbols() {
    double[] inflation = new double[instance.symbols];
    int[] open = IntStream.range(0, instance.symbols).filter(prices::open).toArray();
    try (Meter.Scope scope = meter.scope()) {
      BoltzmannPaths paths = new BoltzmannPaths(graph, meter);
      tuner.tune(paths, TEMPERATURE, TUNING_ROUNDS);
      for (int sample = samples(); sample > 0; sample--) {
        int[] word = paths.draw(random);
        best.offer(word);
        int[] counts = new int[instance.symbols];
        for (int symbol : word) {
          counts[symbol]++;
        }
        for (int symbol : open) {
          inflation[symbol] += prices.inflation(symbol, counts[symbol]);
        }
        meter.spend(4L * instance.symbols);
      }
    }
    double[] spans = spans();
    return Arrays.stream(open)
        .boxed()
        .sorted(Comparator.comparingDouble(s -> -inflation[s] / (FIXED_COST + spans[s])))
        .limit(SPLITS_PER_STEP)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private int samples() {
    return Math.min(MOST_SAMPLES, FEWEST_SAMPLES + graph.arcs / ARCS_PER_SAMPLE);
  }

  /** Returns the share of the arcs between each label's first and last, which a split may copy. */
  private double[] spans() {
    int[] first = new int[instance.symbols + 1];
    int[] last = new int[instance.symbols + 1];
    Arrays.fill(first, graph.arcs);
    for (int arc = 0; arc < graph.arcs; arc++) {
      first[graph.label[arc]] = Math.min(first[graph.label[arc]], arc);
      last[graph.label[arc]] = arc;
    }
    double[] spans = new double[first.length];
    Arrays.setAll(spans, label -> Math.max(0.0, last[label] - first[label]) / graph.arcs);
    return spans;
  }

  /** Gives about half of the paths to a new refinement, so that each half gets its own prices. */
  IncrementalRefinement divide() {
    CutsetBranching fork = new CutsetBranching(graph, prices, meter);
    DecisionDiagram other = graph.copy(meter);
    other.removeArcs(fork.oneSide::get);
    graph.removeArcs(fork.otherSide::get);
    prune();
    return new IncrementalRefinement(instance, other, prices.copy(), target, best, meter);
  }
}
