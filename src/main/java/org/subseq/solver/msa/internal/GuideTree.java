package org.subseq.solver.msa.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;

/** The order in which sequences are joined. It may be a chain, so nothing here recurses. */
public final class GuideTree {
  private final int member;
  private final List<GuideTree> children;
  private final int size;
  private final double height;

  private GuideTree(int member, List<GuideTree> children, int size, double height) {
    this.member = member;
    this.children = children;
    this.size = size;
    this.height = height;
  }

  public static GuideTree leaf(int member) {
    return new GuideTree(member, List.of(), 1, 0);
  }

  /** Joins two trees that lie so far apart. */
  public static GuideTree of(GuideTree one, GuideTree other, double height) {
    List<GuideTree> children = one.size >= other.size ? List.of(one, other) : List.of(other, one);
    return new GuideTree(-1, children, one.size + other.size, height);
  }

  /**
   * Joins the nearest two of some trees until one is left, in about the square of their number.
   *
   * @param distances a symmetric matrix, which is overwritten
   * @param nearestShare 0 gives a cluster its members' mean distance, and 1 the least of them
   */
  public static GuideTree byLinkage(
      List<GuideTree> trees, float[][] distances, double nearestShare) {
    GuideTree[] clusters = trees.toArray(GuideTree[]::new);
    int[] counts = new int[clusters.length];
    Arrays.fill(counts, 1);
    // A chain of nearest neighbours ends in two that are each other's.
    int[] chain = new int[clusters.length];
    int length = 1;
    for (int left = clusters.length; left > 1; ) {
      int last = chain[length - 1];
      int before = length > 1 ? chain[length - 2] : -1;
      int nearest = before;
      for (int k = 0; k < clusters.length; k++) {
        if (k != last
            && counts[k] > 0
            && (nearest < 0 || distances[last][k] < distances[last][nearest])) {
          nearest = k;
        }
      }
      if (nearest != before) {
        chain[length++] = nearest;
        continue;
      }
      int kept = Math.min(last, before);
      int gone = Math.max(last, before);
      clusters[kept] = of(clusters[kept], clusters[gone], distances[kept][gone]);
      double share = (double) counts[gone] / (counts[kept] + counts[gone]);
      for (int k = 0; k < clusters.length; k++) {
        float least = Math.min(distances[kept][k], distances[gone][k]);
        double mean = (1 - share) * distances[kept][k] + share * distances[gone][k];
        distances[kept][k] = Math.max(least, (float) (mean + nearestShare * (least - mean)));
        distances[k][kept] = distances[kept][k];
      }
      counts[kept] += counts[gone];
      counts[gone] = 0;
      length = Math.max(1, length - 2);
      chain[0] = counts[chain[0]] > 0 ? chain[0] : kept;
      left--;
    }
    return clusters[0];
  }

  public boolean isLeaf() {
    return children.isEmpty();
  }

  /** Returns a leaf's sequence. */
  public int member() {
    return member;
  }

  /** Returns the two subtrees, the larger first; none for a leaf. */
  public List<GuideTree> children() {
    return children;
  }

  /** Returns the number of leaves. */
  public int size() {
    return size;
  }

  public double height() {
    return height;
  }

  /** Returns the subtrees, each after its children. */
  public List<GuideTree> subtrees() {
    return subtrees(GuideTree::isLeaf);
  }

  private List<GuideTree> subtrees(Predicate<GuideTree> isTip) {
    List<GuideTree> order = new ArrayList<>();
    Deque<GuideTree> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      GuideTree tree = pending.pop();
      order.add(tree);
      if (!isTip.test(tree)) {
        tree.children.forEach(pending::push);
      }
    }
    Collections.reverse(order);
    return order;
  }

  /** Returns the sequences at the leaves. */
  public int[] members() {
    return subtrees().stream().filter(GuideTree::isLeaf).mapToInt(GuideTree::member).toArray();
  }

  /**
   * Joins the values of some subtrees, which hold all leaves, up to the root. The larger child
   * comes first, so that the values that wait are no more than the logarithm of the size.
   */
  public <T> T fold(
      Predicate<GuideTree> isTip, Function<GuideTree, T> tip, BinaryOperator<T> join) {
    Deque<T> values = new ArrayDeque<>();
    for (GuideTree tree : subtrees(isTip)) {
      if (isTip.test(tree)) {
        values.push(tip.apply(tree));
      } else {
        T second = values.pop();
        values.push(join.apply(values.pop(), second));
      }
    }
    return values.pop();
  }
}
