package org.subseq.solver.bounded.internal.search.relaxation;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.subseq.solver.internal.Meter;

/**
 * All paths of a graph, each with a probability that grows as e^(weight / temperature).
 *
 * <p>Where the heaviest path jumps at every change of a price, this distribution moves smoothly. It
 * shows how often good paths use each symbol, and gives varied examples of them. Each sweep takes
 * time linear in the graph.
 */
public final class BoltzmannPaths {
  private static final int STEPS_PER_NAT = 64;
  private static final int MIDDLE = 16 * STEPS_PER_NAT;

  /** For two log weights that differ by d: log(1 + e^-|d|), and the first's share of the sum. */
  private static final double[] SURPLUS = new double[2 * MIDDLE + 1];

  private static final float[] SHARE = new float[2 * MIDDLE + 1];

  static {
    for (int step = 1; step < 2 * MIDDLE; step++) {
      double difference = (double) (step - MIDDLE) / STEPS_PER_NAT;
      SURPLUS[step] = StrictMath.log1p(StrictMath.exp(-Math.abs(difference)));
      SHARE[step] = (float) (1 / (1 + StrictMath.exp(-difference)));
    }
    SHARE[2 * MIDDLE] = 1;
  }

  private final DecisionDiagram graph;
  private final Meter meter;

  /** The logarithm of the summed e^(weight / temperature) of each node's paths to the end. */
  private final double[] logSums;

  /** The probability of taking an arc when its node's earlier arcs were not taken. */
  private final float[] chances;

  private final double[] flow;
  private final int[] firstArcs;

  /** Reserves its memory in the caller's scope; call {@link #weigh} next. */
  public BoltzmannPaths(DecisionDiagram graph, Meter meter) {
    this.graph = graph;
    this.meter = meter;
    logSums = graph.unreachedBut(0);
    flow = graph.unreachedBut(0);
    firstArcs = graph.firstArcs();
    chances = new float[meter.reserveArray(graph.arcs, Float.BYTES)];
  }

  public void weigh(double[] weights, double temperature) {
    double[] scaled = new double[weights.length];
    Arrays.setAll(scaled, label -> weights[label] / temperature);
    Arrays.fill(logSums, Double.NEGATIVE_INFINITY);
    logSums[graph.nodes - 1] = 0;
    int[] from = graph.from;
    int[] to = graph.to;
    int[] label = graph.label;
    for (int arc = graph.arcs - 1; arc >= 0; arc--) {
      double mine = scaled[label[arc]] + logSums[to[arc]];
      double later = logSums[from[arc]];
      double difference = Math.min((mine - later) * STEPS_PER_NAT, MIDDLE);
      int step = Math.max(0, (int) (difference + (MIDDLE + 0.5)));
      logSums[from[arc]] = Math.max(mine, later) + SURPLUS[step];
      chances[arc] = SHARE[step];
    }
    meter.spend(4L * graph.arcs);
  }

  /** Returns how often a path uses each label, on average. */
  double[] usage() {
    Arrays.fill(flow, 0);
    flow[0] = 1;
    double[] usage = new double[graph.skip + 1];
    int[] from = graph.from;
    int[] to = graph.to;
    int[] label = graph.label;
    for (int arc = 0; arc < graph.arcs; arc++) {
      double taken = flow[from[arc]] * chances[arc];
      flow[from[arc]] -= taken;
      flow[to[arc]] += taken;
      usage[label[arc]] += taken;
    }
    meter.spend(3L * graph.arcs);
    return usage;
  }

  /** Returns the probability that a path takes each arc. */
  public float[] arcFlows() {
    Arrays.fill(flow, 0);
    flow[0] = 1;
    float[] flows = new float[meter.reserveArray(graph.arcs, Float.BYTES)];
    for (int arc = 0; arc < graph.arcs; arc++) {
      flows[arc] = (float) (flow[graph.from[arc]] * chances[arc]);
      flow[graph.from[arc]] = Math.max(0, flow[graph.from[arc]] - flows[arc]);
      flow[graph.to[arc]] += flows[arc];
    }
    meter.spend(3L * graph.arcs);
    return flows;
  }

  /** Returns the word of one path, drawn at random. */
  public int[] draw(SplittableRandom random) {
    IntStream.Builder word = IntStream.builder();
    for (int node = 0; node < graph.nodes - 1; ) {
      int arc = firstArcs[node];
      while (random.nextFloat() >= chances[arc]) {
        arc++;
      }
      if (graph.label[arc] != graph.skip) {
        word.add(graph.label[arc]);
      }
      node = graph.to[arc];
      meter.spend(30);
    }
    return word.build().toArray();
  }
}
