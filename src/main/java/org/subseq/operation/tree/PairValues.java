package org.subseq.operation.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values of the pairs that were read so far, in a lower triangle that grows with each name. */
final class PairValues {
  // What a pair was given as: with its later name first, or last.
  private static final byte DOWN = 1;
  private static final byte UP = 2;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();
  private final List<byte[]> directions = new ArrayList<>();
  private final BitSet paired = new BitSet();

  /** Returns a name's row, which is added if it is new. */
  int row(String name) {
    Integer known = numbers.get(name);
    if (known != null) {
      return known;
    }
    int row = names.size();
    numbers.put(name, row);
    names.add(name);
    values.add(new double[row]);
    directions.add(new byte[row]);
    return row;
  }

  List<String> names() {
    return names;
  }

  /**
   * Sets the value of two different rows; given in both directions, it is the mean.
   *
   * @return false if it has another value in this direction already
   */
  boolean put(int first, int second, double value) {
    double[] row = values.get(Math.max(first, second));
    byte[] given = directions.get(Math.max(first, second));
    int column = Math.min(first, second);
    byte direction = first > second ? DOWN : UP;
    if ((given[column] & direction) != 0) {
      return row[column] == value;
    }
    row[column] = given[column] == 0 ? value : (row[column] + value) / 2;
    given[column] |= direction;
    paired.set(first);
    paired.set(second);
    return true;
  }

  /** Returns whether a row has a value with an earlier one. */
  boolean has(int row, int column) {
    return directions.get(row)[column] != 0;
  }

  /** Returns whether a row has a value with any other. */
  boolean isPaired(int row) {
    return paired.get(row);
  }

  double[][] triangle() {
    return values.toArray(double[][]::new);
  }
}
