package org.subseq.solver.bounded.internal.search.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Occurrences;

/**
 * The heaviest common subsequence that starts at each match, for any weights of the symbols.
 *
 * <p>Time is O(nm) at worst, and near the number of matches for unrelated sequences over a large
 * alphabet. Memory is one block of matches and a row for each block, which is computed twice.
 */
final class HeaviestCommonSubsequence {
  /** Receives the matches by rising row and, within a row, by rising column. */
  interface Visitor {
    void match(int row, int column, double heaviestFromHere);
  }

  private static final int SMALLEST_BLOCK = 1 << 20;

  private final BoundedInstance instance;
  private final double[] weights;
  private final Meter meter;
  private final double[] block;

  /** The row after each block, and the state of the sweep there, from the last block on. */
  private final List<Integer> blockEnds = new ArrayList<>();

  private final List<double[]> checkpoints = new ArrayList<>();
  private final double heaviest;

  /** Sweeps once from the end; the memory stays reserved in the caller's scope. */
  HeaviestCommonSubsequence(BoundedInstance instance, double[] weights, Meter meter) {
    this.instance = instance;
    this.weights = weights;
    this.meter = meter;
    long matches = instance.matches();
    int columns = instance.second.length + 1;
    long size = Math.max(SMALLEST_BLOCK, (long) Math.sqrt((double) matches * columns)) + columns;
    block = new double[meter.reserveArray(Math.min(matches, size), Double.BYTES)];
    double[] rest = new double[columns];
    for (int row = instance.first.length; row > 0; ) {
      meter.reserveArray(columns, Double.BYTES);
      blockEnds.add(row);
      checkpoints.add(rest.clone());
      row = sweepBlock(row, rest);
    }
    heaviest = rest[0];
  }

  double heaviest() {
    return heaviest;
  }

  /** Returns a heaviest common subsequence. Like {@link #visit}, it can be called once. */
  int[] word() {
    IntStream.Builder word = IntStream.builder();
    visit(
        new Visitor() {
          private double missing = heaviest;
          private int lastRow = -1;
          private int lastColumn = -1;

          @Override
          public void match(int row, int column, double heaviestFromHere) {
            if (heaviestFromHere == missing && row > lastRow && column > lastColumn) {
              word.add(instance.first[row]);
              missing -= weights[instance.first[row]];
              lastRow = row;
              lastColumn = column;
            }
          }
        });
    return word.build().toArray();
  }

  /** Shows every match to the visitor. It uses up the checkpoints, so it can be called once. */
  void visit(Visitor visitor) {
    Occurrences columns = instance.inSecond;
    int row = 0;
    for (int index = blockEnds.size() - 1; index >= 0; index--) {
      int end = blockEnds.get(index);
      if (row > 0) {
        sweepBlock(end, checkpoints.get(index));
      }
      int next = IntStream.range(row, end).map(r -> columns.count(instance.first[r])).sum();
      for (; row < end; row++) {
        int symbol = instance.first[row];
        int count = columns.count(symbol);
        for (int k = 0; k < count; k++) {
          visitor.match(row, columns.position(symbol, k), block[--next]);
        }
        meter.spend(4L * count);
      }
    }
  }

  /** Fills the block with the rows before the end, as many as fit, and returns the first. */
  private int sweepBlock(int end, double[] rest) {
    Occurrences columns = instance.inSecond;
    int filled = 0;
    int row = end;
    while (row > 0 && filled + columns.count(instance.first[row - 1]) <= block.length) {
      int symbol = instance.first[--row];
      int count = columns.count(symbol);
      long steps = count;
      // rest[j] is the heaviest chain in the later rows and the columns from j on. It falls with j,
      // and a match changes it only up to its own column, which later matches do not read.
      for (int k = 0; k < count; k++) {
        int column = columns.position(symbol, k);
        double weight = weights[symbol] + rest[column + 1];
        block[filled + count - 1 - k] = weight;
        for (; column >= 0 && rest[column] < weight; column--, steps++) {
          rest[column] = weight;
        }
      }
      filled += count;
      meter.spend(steps);
    }
    return row;
  }
}
