package org.subseq.solver.msa.internal;

import java.util.Arrays;

/**
 * A multiple alignment.
 *
 * @param columns for each sequence, the column of each of its positions
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record ColumnLayout(int[][] columns, int width) {
  /** Returns a sequence's position in each column, or −1. */
  public int[] positions(int sequence) {
    return positions(columns[sequence], width);
  }

  /** Returns the same, given the column of each position. */
  public static int[] positions(int[] columns, int width) {
    int[] positions = new int[width];
    Arrays.fill(positions, -1);
    for (int position = 0; position < columns.length; position++) {
      positions[columns[position]] = position;
    }
    return positions;
  }
}
