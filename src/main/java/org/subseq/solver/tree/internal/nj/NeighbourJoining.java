package org.subseq.solver.tree.internal.nj;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tree.Phylogeny;
import org.subseq.solver.tree.internal.Joins;

/**
 * Neighbour joining (Saitou and Nei, in the form of Studier and Keppler). Each step joins the pair
 * with the least d(i, j) − u(i) − u(j), where u is a row's sum over the number of rows less 2.
 *
 * <p>Searching the whole matrix at each step would take n³ / 6 steps. But the u change slowly, so a
 * row's last minimum, less the most that any u has grown since, bounds it from below, and few rows
 * are searched again. The worst case, with ties everywhere, stays cubic.
 *
 * <p>A branch that comes out negative gets the length 0, and its sibling the pair's distance.
 */
public final class NeighbourJoining {
  private final double[][] triangle;
  private final Meter meter;
  private final Joins joins;

  // For each of the rows that are left:
  private final int[] nodes;
  private final double[] sums;
  private final double[] divergences;

  /** At most the least d(i, j) − u(j) of row i, over j below i. */
  private final double[] floors;

  private int rows;

  /** Takes the lower triangle, which it uses up. */
  public NeighbourJoining(double[][] triangle, Meter meter) {
    this.triangle = triangle;
    this.meter = meter;
    rows = triangle.length;
    joins = new Joins(rows);
    nodes = IntStream.range(0, rows).toArray();
    sums = new double[rows];
    divergences = new double[rows];
    floors = new double[rows];
    Arrays.fill(floors, Double.NEGATIVE_INFINITY);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < row; column++) {
        sums[row] += triangle[row][column];
        sums[column] += triangle[row][column];
      }
    }
  }

  /** Returns the tree, whose root lies on the last branch. */
  public Phylogeny solve() {
    updateDivergences();
    while (rows > 2) {
      int row = bestRow();
      join(bestColumn(row), row);
      meter.spend(16L * rows);
      meter.progress(1 - Math.pow((double) rows / triangle.length, 2));
    }
    if (rows == 2) {
      joins.join(nodes[0], triangle[1][0] / 2, nodes[1], triangle[1][0] / 2);
    }
    return joins.tree();
  }

  private int bestRow() {
    int best = 1;
    for (int row = 2; row < rows; row++) {
      best = floors[row] - divergences[row] < floors[best] - divergences[best] ? row : best;
    }
    bestColumn(best);
    double least = floors[best] - divergences[best];
    for (int row = rows - 1; row > 0; row--) {
      if (floors[row] - divergences[row] < least) {
        bestColumn(row);
        if (floors[row] - divergences[row] < least) {
          least = floors[row] - divergences[row];
          best = row;
        }
      }
    }
    return best;
  }

  /** Searches a row, which makes its floor exact. */
  private int bestColumn(int row) {
    double[] distances = triangle[row];
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int column = 0; column < row; column++) {
      double value = distances[column] - divergences[column];
      if (value < least) {
        least = value;
        best = column;
      }
    }
    floors[row] = least;
    meter.spend(row);
    return best;
  }

  /** The parent takes the lower row, and the last row moves to the higher. */
  private void join(int low, int high) {
    double apart = triangle[high][low];
    double lowLength =
        Math.max(0, Math.min(apart, (apart + divergences[low] - divergences[high]) / 2));
    nodes[low] = joins.join(nodes[low], lowLength, nodes[high], apart - lowLength);
    sums[low] = 0;
    for (int other = 0; other < rows; other++) {
      if (other != low && other != high) {
        double both = distance(low, other) + distance(high, other);
        double toParent = (both - apart) / 2;
        set(low, other, toParent);
        sums[other] += toParent - both;
        sums[low] += toParent;
      }
    }
    int last = --rows;
    for (int other = 0; other < last; other++) {
      if (other != high) {
        set(high, other, triangle[last][other]);
      }
    }
    nodes[high] = nodes[last];
    sums[high] = sums[last];
    // Neither row has a past that the floors rest on, so neither counts as having grown.
    divergences[low] = Double.POSITIVE_INFINITY;
    divergences[high] = Double.POSITIVE_INFINITY;
    lowerFloors(updateDivergences(), low, high);
  }

  /** Returns the most that one has grown. */
  private double updateDivergences() {
    double growth = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < rows; row++) {
      double divergence = sums[row] / Math.max(1, rows - 2);
      growth = Math.max(growth, divergence - divergences[row]);
      divergences[row] = divergence;
    }
    return growth;
  }

  private void lowerFloors(double growth, int low, int high) {
    for (int row = 1; row < rows; row++) {
      double floor = row == low || row == high ? Double.NEGATIVE_INFINITY : floors[row] - growth;
      if (row > low) {
        floor = Math.min(floor, triangle[row][low] - divergences[low]);
      }
      if (row > high) {
        floor = Math.min(floor, triangle[row][high] - divergences[high]);
      }
      floors[row] = floor;
    }
  }

  private double distance(int one, int other) {
    return triangle[Math.max(one, other)][Math.min(one, other)];
  }

  private void set(int one, int other, double distance) {
    triangle[Math.max(one, other)][Math.min(one, other)] = distance;
  }
}
