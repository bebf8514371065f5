package org.subseq.operation.tree;

import java.util.List;
import org.subseq.operation.Task;

/** The one task: a value for every pair of some names. */
final class PairMatrix implements Task {
  final List<String> names;
  final Measure measure;

  /** The names that have no value with any other. */
  final List<String> leftOut;

  /** Each name's row in the lower triangle. */
  private final int[] rows;

  private final double[][] triangle;

  PairMatrix(
      List<String> names, int[] rows, double[][] triangle, Measure measure, List<String> leftOut) {
    this.names = names;
    this.rows = rows;
    this.triangle = triangle;
    this.measure = measure;
    this.leftOut = leftOut;
  }

  double value(int one, int other) {
    return one == other
        ? measure.identical()
        : triangle[rows[Math.max(one, other)]][rows[Math.min(one, other)]];
  }

  double distance(int one, int other) {
    return measure.toDistance(value(one, other));
  }

  @Override
  public String place() {
    return "the table of pairs";
  }

  @Override
  public long weight() {
    return (long) names.size() * names.size();
  }
}
