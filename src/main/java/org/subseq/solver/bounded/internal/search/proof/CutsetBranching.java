package org.subseq.solver.bounded.internal.search.proof;

import java.util.BitSet;
import org.subseq.solver.bounded.internal.search.relaxation.BoltzmannPaths;
import org.subseq.solver.bounded.internal.search.relaxation.DecisionDiagram;
import org.subseq.solver.bounded.internal.search.relaxation.LagrangianBound;
import org.subseq.solver.internal.Meter;

/**
 * Two sets of arcs, such that every path of a graph takes exactly one arc of one of them.
 *
 * <p>They are the arcs that cross one place in the order of the nodes. Paths on one route through
 * the table have about the same weight still ahead there, so the place is chosen where that weight
 * varies most among good paths, and the arcs are divided at its mean.
 */
final class CutsetBranching {
  private static final double TEMPERATURE = 0.25;

  final BitSet oneSide = new BitSet();
  final BitSet otherSide = new BitSet();

  CutsetBranching(DecisionDiagram graph, LagrangianBound prices, Meter meter) {
    try (Meter.Scope scope = meter.scope()) {
      BoltzmannPaths paths = new BoltzmannPaths(graph, meter);
      paths.weigh(prices.weights, TEMPERATURE);
      float[] flows = paths.arcFlows();
      double[] rest = graph.heaviestToEnd(prices.weights);
      // How the flow, and its sums of weight ahead and of its square, change at each node.
      double[] changes = new double[meter.reserveArray(3L * graph.nodes, Double.BYTES)];
      for (int arc = 0; arc < graph.arcs; arc++) {
        double ahead = rest[graph.to[arc]];
        double term = flows[arc];
        for (int power = 0; power < 3; power++, term *= ahead) {
          changes[3 * graph.from[arc] + power] += term;
          changes[3 * graph.to[arc] + power] -= term;
        }
      }
      double[] sums = new double[3];
      double widest = -1;
      double threshold = 0;
      int place = 0;
      for (int node = 0; node < graph.nodes - 1; node++) {
        for (int power = 0; power < 3; power++) {
          sums[power] += changes[3 * node + power];
        }
        double mean = sums[1] / sums[0];
        // A division in the middle shrinks the halves most.
        double share = (node + 0.5) / graph.nodes;
        double spread = (sums[2] / sums[0] - mean * mean) * share * (1 - share);
        if (spread > widest) {
          widest = spread;
          threshold = mean;
          place = node;
        }
      }
      for (int arc = 0; arc < graph.arcs && graph.from[arc] <= place; arc++) {
        if (graph.to[arc] > place) {
          double ahead = rest[graph.to[arc]];
          (ahead < threshold ? oneSide : otherSide).set(arc);
        }
      }
      meter.spend(10L * graph.arcs);
    }
  }
}
