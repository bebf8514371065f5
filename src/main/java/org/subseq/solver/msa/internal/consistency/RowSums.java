package org.subseq.solver.msa.internal.consistency;

import java.util.function.IntPredicate;
import org.subseq.solver.internal.posterior.Posteriors;

/** Adds up rows of sparse matrices, in time for the range of columns that they touch. */
final class RowSums {
  private final float[] sums;
  private int lowest = Integer.MAX_VALUE;
  private int highest = -1;

  RowSums(int width) {
    sums = new float[width];
  }

  /** Adds a row whose columns move to others, in the same order; returns the steps that it took. */
  int add(Posteriors matrix, int row, int[] moved) {
    int start = matrix.start(row);
    int end = matrix.start(row + 1);
    if (start < end) {
      lowest = Math.min(lowest, moved[matrix.column(start)]);
      highest = Math.max(highest, moved[matrix.column(end - 1)]);
      for (int entry = start; entry < end; entry++) {
        sums[moved[matrix.column(entry)]] += matrix.probability(entry);
      }
    }
    return 4 + end - start;
  }

  /** Writes the wanted sums as a matrix's next row, and starts anew. */
  void endRow(Posteriors.Builder into, IntPredicate wanted) {
    for (int column = lowest; column <= highest; column++) {
      if (sums[column] > 0 && wanted.test(column)) {
        into.add(column, sums[column]);
      }
      sums[column] = 0;
    }
    into.endRow();
    lowest = Integer.MAX_VALUE;
    highest = -1;
  }
}
