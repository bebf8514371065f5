package org.subseq.solver.tree.internal.nj;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.solver.tree.Phylogeny;
import org.subseq.solver.tree.internal.Joins;

/** Moves a tree's root to the middle of its longest path, in linear time. No path changes. */
public final class MidpointRoot {
  private final Phylogeny tree;
  private final int[] parents;

  /** From each node down to its furthest leaf. */
  private final double[] depths;

  private MidpointRoot(Phylogeny tree) {
    this.tree = tree;
    parents = new int[tree.root() + 1];
    depths = new double[tree.root() + 1];
    for (int node = tree.leaves(); node <= tree.root(); node++) {
      parents[tree.left(node)] = node;
      parents[tree.right(node)] = node;
      depths[node] = reach(deeperChild(node));
    }
  }

  public static Phylogeny of(Phylogeny tree) {
    return tree.leaves() < 3 ? tree : new MidpointRoot(tree).reroot();
  }

  private Phylogeny reroot() {
    int widest = tree.root();
    for (int node = tree.leaves(); node < tree.root(); node++) {
      widest = width(node) > width(widest) ? node : widest;
    }
    double half = width(widest) / 2;
    int below = deeperChild(widest);
    while (depths[below] > half) {
      below = deeperChild(below);
    }
    return rootAbove(below, Math.min(tree.length(below), half - depths[below]));
  }

  /** Copies what hangs off the path to the old root, and then joins that path upside down. */
  private Phylogeny rootAbove(int below, double length) {
    // The path from the old root down to the node.
    Deque<Integer> path = new ArrayDeque<>(List.of(below));
    boolean[] turned = new boolean[tree.root() + 1];
    for (int node = below; node != tree.root(); node = parents[node]) {
      turned[parents[node]] = true;
      path.push(parents[node]);
    }
    Joins joins = new Joins(tree.leaves());
    int[] copies = IntStream.rangeClosed(0, tree.root()).toArray();
    for (int node = tree.leaves(); node <= tree.root(); node++) {
      if (!turned[node]) {
        int left = tree.left(node);
        int right = tree.right(node);
        copies[node] =
            joins.join(copies[left], tree.length(left), copies[right], tree.length(right));
      }
    }
    path.pop();
    int top = path.pop();
    int rest = copies[sibling(top)];
    double restLength = tree.length(sibling(top)) + tree.length(top);
    for (int node : path) {
      rest = joins.join(rest, restLength, copies[sibling(node)], tree.length(sibling(node)));
      restLength = tree.length(node);
    }
    joins.join(copies[below], length, rest, restLength - length);
    return joins.tree();
  }

  private int sibling(int node) {
    return tree.left(parents[node]) + tree.right(parents[node]) - node;
  }

  private int deeperChild(int node) {
    return reach(tree.left(node)) >= reach(tree.right(node)) ? tree.left(node) : tree.right(node);
  }

  /** Returns the longest path that turns at a node. */
  private double width(int node) {
    return reach(tree.left(node)) + reach(tree.right(node));
  }

  private double reach(int node) {
    return depths[node] + tree.length(node);
  }
}
