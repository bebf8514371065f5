package org.subseq.solver.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * A rooted binary tree with branch lengths. Its n leaves are the nodes from 0 to n − 1. Every other
 * node has a higher number than its children, so a loop over the numbers visits children first, and
 * the root is the last.
 *
 * <pre>{@code
 * Phylogeny tree = Phylogeny.of(new int[] {0, 2, 1, 3}, new double[] {1, 4, 1, 3, 0});
 * tree.order()[0]; // 1
 * }</pre>
 */
public final class Phylogeny {
  /** Keeps the rounding of sums from splitting a cluster that just fits. */
  private static final double ROUNDING = 1 + 1e-9;

  private final int[] children;
  private final double[] lengths;

  private Phylogeny(int[] children, double[] lengths) {
    this.children = children;
    this.lengths = lengths;
  }

  /**
   * Returns a tree.
   *
   * @param children the left and the right child of each inner node in turn
   * @param lengths of the branch above each node
   */
  public static Phylogeny of(int[] children, double[] lengths) {
    int leaves = children.length / 2 + 1;
    boolean valid = lengths.length == 2 * leaves - 1 && children.length == lengths.length - 1;
    BitSet used = new BitSet();
    for (int at = 0; valid && at < children.length; at++) {
      valid = children[at] >= 0 && children[at] < leaves + at / 2 && !used.get(children[at]);
      used.set(Math.max(0, children[at]));
    }
    if (!valid) {
      throw new IllegalArgumentException(
          "Each node but the last must be the child of one later node");
    }
    return new Phylogeny(children.clone(), lengths.clone());
  }

  /** Returns the number of leaves. */
  public int leaves() {
    return children.length / 2 + 1;
  }

  /** Returns the highest node. */
  public int root() {
    return children.length;
  }

  /** Returns whether a node has no children. */
  public boolean isLeaf(int node) {
    return node < leaves();
  }

  /** Returns an inner node's first child. */
  public int left(int node) {
    return children[2 * (node - leaves())];
  }

  /** Returns an inner node's second child. */
  public int right(int node) {
    return children[2 * (node - leaves()) + 1];
  }

  /** Returns the length of the branch above a node. */
  public double length(int node) {
    return lengths[node];
  }

  /** Returns the number of leaves below each node. */
  public int[] sizes() {
    int[] sizes = new int[root() + 1];
    Arrays.setAll(sizes, node -> isLeaf(node) ? 1 : sizes[left(node)] + sizes[right(node)]);
    return sizes;
  }

  /** Returns the leaves from left to right. */
  public int[] order() {
    int[] sizes = sizes();
    int[] first = new int[root() + 1];
    int[] order = new int[leaves()];
    for (int node = root(); node >= 0; node--) {
      if (isLeaf(node)) {
        order[first[node]] = node;
      } else {
        first[left(node)] = first[node];
        first[right(node)] = first[node] + sizes[left(node)];
      }
    }
    return order;
  }

  /**
   * Cuts as few branches as leave no two leaves of a part further apart, along the tree, than a
   * distance. Where all leaves are equally deep, that is the usual cut at one height.
   *
   * @return each leaf's cluster, numbered from 0 in the {@link #order} of their first leaves
   */
  public int[] clusters(double diameter) {
    // The way down to the furthest leaf that is still attached. Cutting the longer of two ways
    // that are too long together leaves the most room above.
    double[] depths = new double[root() + 1];
    boolean[] cut = new boolean[root() + 1];
    for (int node = leaves(); node <= root(); node++) {
      double left = depths[left(node)] + lengths[left(node)];
      double right = depths[right(node)] + lengths[right(node)];
      boolean fits = left + right <= diameter * ROUNDING;
      cut[left > right ? left(node) : right(node)] = !fits;
      depths[node] = fits ? Math.max(left, right) : Math.min(left, right);
    }
    int[] tops = new int[root() + 1];
    tops[root()] = root();
    for (int node = root(); !isLeaf(node); node--) {
      tops[left(node)] = cut[left(node)] ? left(node) : tops[node];
      tops[right(node)] = cut[right(node)] ? right(node) : tops[node];
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] clusters = new int[leaves()];
    for (int leaf : order()) {
      numbers.putIfAbsent(tops[leaf], numbers.size());
      clusters[leaf] = numbers.getOrDefault(tops[leaf], 0);
    }
    return clusters;
  }
}
