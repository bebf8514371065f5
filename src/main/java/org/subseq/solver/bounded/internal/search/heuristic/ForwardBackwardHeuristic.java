package org.subseq.solver.bounded.internal.search.heuristic;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.bounded.internal.search.relaxation.DecisionDiagram;
import org.subseq.solver.internal.Meter;

/**
 * Looks for a path with many different symbols. Each node keeps one path from the start and one to
 * the end. Sweeps in both directions take turns, and give each node the path that adds most symbols
 * to its other one; ties fall at random.
 *
 * <p>Every node thus tends its own route, so this finds narrow ones that random paths miss. A sweep
 * takes O(arcs · alphabet size / 64), which pays for small graphs and bounds of 1. It is modelled
 * on the heuristic of Braun, Hanauer and Vötsch (ALENEX 2026).
 */
final class ForwardBackwardHeuristic {
  private static final long LARGEST_SWEEP = 400_000;
  private static final int PATIENCE = 100;
  private static final int TIE_BITS = 10;

  private final DecisionDiagram graph;
  private final Meter meter;
  private final int words;

  /** For each direction: the symbols on each node's path, and that path's arc at the node. */
  private final long[][] symbols;

  private final int[][] lastArcs;
  private final int[] scores;

  /** Reserves its memory in the caller's scope. */
  ForwardBackwardHeuristic(DecisionDiagram graph, Meter meter) {
    this.graph = graph;
    this.meter = meter;
    words = words(graph);
    long size = (long) graph.nodes * words;
    symbols = new long[][] {meter.longs(size), meter.longs(size)};
    lastArcs = new int[][] {meter.ints(graph.nodes), meter.ints(graph.nodes)};
    scores = meter.ints(graph.nodes);
  }

  static boolean suit(BoundedInstance instance, DecisionDiagram graph) {
    return instance.capacity() == instance.symbols
        && (long) graph.arcs * words(graph) <= LARGEST_SWEEP;
  }

  private static int words(DecisionDiagram graph) {
    return graph.skip / Long.SIZE + 1;
  }

  /** Sweeps until that no longer helps, and returns the best path's word. */
  int[] word(SplittableRandom random) {
    sweep(1, random);
    int[] word = {};
    int most = -1;
    for (int direction = 0, barren = 0; barren < PATIENCE; direction ^= 1, barren++) {
      int node = sweep(direction, random);
      if (scores[node] >> TIE_BITS > most) {
        most = scores[node] >> TIE_BITS;
        word = wordThrough(node);
        barren = 0;
      }
    }
    return word;
  }

  /** Renews the paths from the start (0) or to the end (1), and returns the best node. */
  private int sweep(int direction, SplittableRandom random) {
    long[] own = symbols[direction];
    long[] opposite = symbols[1 - direction];
    int[] sources = direction == 0 ? graph.from : graph.to;
    int[] targets = direction == 0 ? graph.to : graph.from;
    Arrays.fill(scores, -1);
    int top = 0;
    for (int step = 0; step < graph.arcs; step++) {
      int arc = direction == 0 ? step : graph.arcs - 1 - step;
      int node = targets[arc];
      int source = sources[arc] * words;
      int target = node * words;
      int home = graph.label[arc] / Long.SIZE;
      long bit = graph.label[arc] == graph.skip ? 0 : 1L << graph.label[arc];
      int count = Long.bitCount(bit & ~(own[source + home] | opposite[target + home]));
      for (int word = 0; word < words; word++) {
        count += Long.bitCount(own[source + word] | opposite[target + word]);
      }
      int score = count << TIE_BITS | random.nextInt() >>> -TIE_BITS;
      if (score > scores[node]) {
        scores[node] = score;
        lastArcs[direction][node] = arc;
        for (int word = 0; word < words; word++) {
          own[target + word] = own[source + word];
        }
        own[target + home] |= bit;
        top = score > scores[top] ? node : top;
      }
    }
    meter.spend((long) graph.arcs * (8 + words));
    return top;
  }

  private int[] wordThrough(int middle) {
    int[] back =
        IntStream.iterate(middle, node -> node > 0, node -> graph.from[lastArcs[0][node]])
            .map(node -> lastArcs[0][node])
            .sorted()
            .toArray();
    IntStream ahead =
        IntStream.iterate(middle, node -> node < graph.nodes - 1, n -> graph.to[lastArcs[1][n]])
            .map(node -> lastArcs[1][node]);
    return IntStream.concat(Arrays.stream(back), ahead)
        .map(arc -> graph.label[arc])
        .filter(label -> label != graph.skip)
        .toArray();
  }
}
