package org.subseq.solver.msa.internal;

import java.util.Arrays;

/** How two rows of columns became one, in a byte for each new column. */
public final class ColumnJoin {
  static final byte FIRST = 1;
  static final byte SECOND = 2;
  static final byte BOTH = FIRST | SECOND;

  private final byte[] moves;

  ColumnJoin(byte[] moves) {
    this.moves = moves;
  }

  public int width() {
    return moves.length;
  }

  /** Returns the new column of each of the first side's. */
  public int[] firstColumns() {
    return columns(FIRST);
  }

  /** Returns the new column of each of the second side's. */
  public int[] secondColumns() {
    return columns(SECOND);
  }

  private int[] columns(byte side) {
    int[] columns = new int[moves.length];
    int count = 0;
    for (int column = 0; column < moves.length; column++) {
      columns[count] = column;
      count += (moves[column] & side) == 0 ? 0 : 1;
    }
    return Arrays.copyOf(columns, count);
  }

  /** Returns where some old columns have gone, given the new column of each; −1 stays. */
  public static int[] follow(int[] old, int[] columns) {
    int[] moved = new int[old.length];
    for (int k = 0; k < old.length; k++) {
      moved[k] = old[k] < 0 ? -1 : columns[old[k]];
    }
    return moved;
  }
}
