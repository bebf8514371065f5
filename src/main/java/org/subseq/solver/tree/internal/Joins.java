package org.subseq.solver.tree.internal;

import java.util.Arrays;
import org.subseq.solver.tree.Phylogeny;

/** A tree that grows from its leaves. Of two children the smaller goes left, as in a ladder. */
public final class Joins {
  private final int[] children;
  private final double[] lengths;
  private final int[] sizes;
  private final int leaves;
  private int nodes;

  public Joins(int leaves) {
    this.leaves = leaves;
    children = new int[2 * leaves - 2];
    lengths = new double[2 * leaves - 1];
    sizes = new int[lengths.length];
    Arrays.fill(sizes, 0, leaves, 1);
    nodes = leaves;
  }

  /** Returns a new parent of two nodes, which hang on branches of the given lengths. */
  public int join(int one, double oneLength, int other, double otherLength) {
    boolean oneFirst = sizes[one] == sizes[other] ? one < other : sizes[one] < sizes[other];
    children[2 * (nodes - leaves)] = oneFirst ? one : other;
    children[2 * (nodes - leaves) + 1] = oneFirst ? other : one;
    lengths[one] = Math.max(0, oneLength);
    lengths[other] = Math.max(0, otherLength);
    sizes[nodes] = sizes[one] + sizes[other];
    return nodes++;
  }

  /** Returns the number of leaves below a node. */
  public int size(int node) {
    return sizes[node];
  }

  /** Returns the tree, once all is joined. */
  public Phylogeny tree() {
    return Phylogeny.of(children, lengths);
  }
}
