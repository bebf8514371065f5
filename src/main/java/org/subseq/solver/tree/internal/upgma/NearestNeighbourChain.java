package org.subseq.solver.tree.internal.upgma;

import java.util.stream.IntStream;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tree.Phylogeny;
import org.subseq.solver.tree.internal.Joins;

/**
 * UPGMA in O(n²) time. It walks from a cluster to its nearest neighbour until two are each other's,
 * and joins those. An average is never below both its parts, so the rest of the chain stays valid,
 * and the tree is the one that always joining the closest pair gives.
 */
public final class NearestNeighbourChain {
  private static final int GONE = -1;

  private final double[][] triangle;
  private final Meter meter;
  private final Joins joins;

  // For each row: its cluster, or GONE, and that one's height.
  private final int[] nodes;
  private final double[] heights;

  /** Takes the lower triangle, which it uses up. */
  public NearestNeighbourChain(double[][] triangle, Meter meter) {
    this.triangle = triangle;
    this.meter = meter;
    joins = new Joins(triangle.length);
    nodes = IntStream.range(0, triangle.length).toArray();
    heights = new double[triangle.length];
  }

  public Phylogeny solve() {
    // A join keeps the lower row, so the chain can always start from row 0.
    int[] chain = new int[nodes.length];
    int top = 0;
    for (int joined = 0; joined < nodes.length - 1; ) {
      int previous = top == 0 ? GONE : chain[top - 1];
      int next = nearest(chain[top], previous);
      if (next == previous) {
        join(Math.min(next, chain[top]), Math.max(next, chain[top]));
        top = Math.max(0, top - 2);
        meter.progress((double) ++joined / nodes.length);
      } else {
        chain[++top] = next;
      }
      meter.spend(4L * nodes.length);
    }
    return joins.tree();
  }

  /** A tie goes to the previous link, or the chain could run in a circle. */
  private int nearest(int row, int previous) {
    int best = previous;
    double least = previous == GONE ? Double.POSITIVE_INFINITY : distance(row, previous);
    for (int other = 0; other < nodes.length; other++) {
      if (other != row && nodes[other] != GONE && distance(row, other) < least) {
        least = distance(row, other);
        best = other;
      }
    }
    return best;
  }

  private void join(int low, int high) {
    double share =
        (double) joins.size(nodes[high]) / (joins.size(nodes[low]) + joins.size(nodes[high]));
    for (int other = 0; other < nodes.length; other++) {
      if (other != low && other != high && nodes[other] != GONE) {
        // In this form, rounding cannot take the mean of two equal distances below them.
        double mean = distance(low, other) + share * (distance(high, other) - distance(low, other));
        triangle[Math.max(low, other)][Math.min(low, other)] = mean;
      }
    }
    double height = triangle[high][low] / 2;
    nodes[low] = joins.join(nodes[low], height - heights[low], nodes[high], height - heights[high]);
    nodes[high] = GONE;
    heights[low] = height;
  }

  private double distance(int one, int other) {
    return triangle[Math.max(one, other)][Math.min(one, other)];
  }
}
