package org.subseq.solver.tree;

import org.subseq.solver.Budget;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tree.internal.nj.MidpointRoot;
import org.subseq.solver.tree.internal.nj.NeighbourJoining;
import org.subseq.solver.tree.internal.upgma.NearestNeighbourChain;

/** Builds a tree from the distances of all pairs. */
public final class Trees {
  /** How the pairs are joined. */
  public enum Method {
    /**
     * Neighbour joining, rooted at the midpoint. It finds the tree whose paths give the distances,
     * if there is one.
     */
    NJ,
    /** Average linkage. All leaves are equally far from the root, as under a molecular clock. */
    UPGMA
  }

  /** The lower triangle of a matrix. */
  public interface Distances {
    /** Returns a finite distance of at least 0; the column is below the row. */
    double between(int row, int column);
  }

  private Trees() {}

  /**
   * Returns the tree of so many leaves, at least one.
   *
   * @throws LimitReached if the budget is used up, since half a tree is of no use
   */
  public static Phylogeny build(int leaves, Distances distances, Method method, Budget budget) {
    if (leaves < 1) {
      throw new IllegalArgumentException("A tree needs a leaf");
    }
    Meter meter = Meter.of(budget);
    try (Meter.Scope scope = meter.scope()) {
      double[][] triangle = copy(leaves, distances, meter);
      return switch (method) {
        case NJ -> MidpointRoot.of(new NeighbourJoining(triangle, meter).solve());
        case UPGMA -> new NearestNeighbourChain(triangle, meter).solve();
      };
    }
  }

  private static double[][] copy(int leaves, Distances distances, Meter meter) {
    meter.reserve(Double.BYTES * ((long) leaves * leaves / 2));
    double[][] triangle = new double[leaves][];
    for (int row = 0; row < leaves; row++) {
      triangle[row] = new double[row];
      for (int column = 0; column < row; column++) {
        double distance = distances.between(row, column);
        if (!(distance >= 0 && distance < Double.POSITIVE_INFINITY)) {
          throw new IllegalArgumentException(
              "The distance of " + row + " and " + column + " cannot be " + distance);
        }
        triangle[row][column] = distance;
      }
      meter.spend(row);
    }
    return triangle;
  }
}
