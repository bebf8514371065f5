package org.subseq.solver.bounded.internal.search.proof;

import java.util.Arrays;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.bounded.internal.search.relaxation.DecisionDiagram;
import org.subseq.solver.bounded.internal.search.relaxation.LagrangianBound;
import org.subseq.solver.internal.Meter;

/**
 * Makes a graph obey one symbol's constraint, by a copy of each node for each number of times that
 * a path has used the symbol. Past the bound, the symbol's arcs spell nothing.
 *
 * <p>Counts that no continuation can tell apart share a copy, and copies that the prices rule out
 * are never made.
 */
final class NodeSplitting {
  private final DecisionDiagram graph;
  private final int symbol;
  private final int limit;
  private final boolean required;
  private final Meter meter;

  /** The most occurrences of the symbol on a path from each node. */
  private final int[] ahead;

  /** The lowest count at each node, and the number of its first copy. */
  private final int[] lowest;

  private final int[] firstCopy;

  private NodeSplitting(BoundedInstance instance, DecisionDiagram graph, int symbol, Meter meter) {
    this.graph = graph;
    this.symbol = symbol;
    this.meter = meter;
    limit = instance.limit(symbol);
    required = instance.required(symbol);
    ahead = meter.ints(graph.nodes);
    lowest = meter.ints(graph.nodes);
    firstCopy = meter.ints(graph.nodes + 1L);
  }

  /** Returns a new graph for the solutions of at least the target length, and settles the price. */
  static DecisionDiagram split(
      BoundedInstance instance,
      DecisionDiagram graph,
      int symbol,
      LagrangianBound prices,
      int target,
      Meter meter) {
    long before = meter.memoryLeft();
    NodeSplitting splitter = new NodeSplitting(instance, graph, symbol, meter);
    long arcs = splitter.numberCopies();
    double[] rest = graph.heaviestToEnd(prices.weights);
    double[] refunds = new double[splitter.limit + 1];
    double others = prices.refund() - prices.refund(symbol, 0);
    Arrays.setAll(refunds, used -> others + prices.refund(symbol, used) - target);
    prices.settle(symbol);
    long scratch = before - meter.memoryLeft();
    DecisionDiagram split =
        new DecisionDiagram(instance.symbols, Math.min(arcs, 2L * graph.arcs), meter);
    splitter.copyArcs(split, prices.weights, rest, refunds);
    meter.release(scratch);
    return split;
  }

  /** Returns the highest count that allows the same continuations from a node. */
  private int canonical(int count, int node) {
    return required && count == 0 ? 0 : Math.max(Math.min(count, limit), limit - ahead[node]);
  }

  /** Numbers the copies, and returns a limit on the number of their arcs. */
  private long numberCopies() {
    int[] from = graph.from;
    int[] to = graph.to;
    int[] label = graph.label;
    for (int arc = graph.arcs - 1; arc >= 0; arc--) {
      ahead[from[arc]] =
          Math.max(ahead[from[arc]], ahead[to[arc]] + (label[arc] == symbol ? 1 : 0));
    }
    int[] highest = firstCopy;
    Arrays.fill(lowest, limit);
    lowest[0] = canonical(0, 0);
    highest[0] = lowest[0];
    long arcs = 0;
    for (int arc = 0; arc < graph.arcs; arc++) {
      int tail = from[arc];
      int head = to[arc];
      int step = label[arc] == symbol ? 1 : 0;
      lowest[head] = Math.min(lowest[head], canonical(lowest[tail] + step, head));
      highest[head] = Math.max(highest[head], canonical(highest[tail] + step, head));
      arcs += highest[tail] - lowest[tail] + 1;
    }
    // Only paths that have used a required symbol reach the last copy of the last node.
    highest[graph.nodes - 1] = limit;
    long copies = 0;
    for (int node = 0; node <= graph.nodes; node++) {
      int count = node < graph.nodes ? highest[node] - lowest[node] + 1 : 0;
      firstCopy[node] = (int) Math.min(copies, Integer.MAX_VALUE);
      copies += count;
    }
    meter.spend(6L * graph.arcs);
    return arcs;
  }

  /** Copies the arcs for which the weight before and after, with the refund, is not negative. */
  private void copyArcs(DecisionDiagram split, double[] weights, double[] rest, double[] refunds) {
    split.nodes = firstCopy[graph.nodes];
    double[] before = split.unreachedBut(0);
    int[] from = graph.from;
    for (int start = 0, end = 0; start < graph.arcs; start = end) {
      int node = from[start];
      while (end < graph.arcs && from[end] == node) {
        end++;
      }
      for (int copy = firstCopy[node]; copy < firstCopy[node + 1]; copy++) {
        int count = lowest[node] + copy - firstCopy[node];
        for (int arc = start; arc < end; arc++) {
          int head = graph.to[arc];
          int label = graph.label[arc];
          int next = canonical(label == symbol ? count + 1 : count, head);
          label = label == symbol && count == limit ? graph.skip : label;
          double weight = before[copy] + weights[label];
          if (weight + rest[head] + refunds[next] >= 0) {
            int headCopy = firstCopy[head] + next - lowest[head];
            before[headCopy] = Math.max(before[headCopy], weight);
            split.add(copy, headCopy, label);
          }
        }
      }
      meter.spend(8L * (end - start) * (firstCopy[node + 1] - firstCopy[node]));
    }
    meter.release((long) before.length * Double.BYTES);
  }
}
