package org.subseq.solver.repeats.internal.search;

import java.util.Arrays;
import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.ReducedText;

/**
 * For every cut of a text, the LCS of every stretch that ends at the cut with every stretch that
 * starts there, in O(n² log n) time and n² bytes.
 *
 * <p>Seaweed combing (after Tiskin) of the symbols before a cut, as rows, against those after it,
 * as columns, gives each row at most one exit column. The LCS of [s, cut) and [cut, e) is the
 * number of rows from s on that exit before e.
 *
 * <p>Combing each cut alone would take O(n³). A row can be added below and a column at the left in
 * linear time, but neither can be removed; so a range of cuts combs what all of them share, and is
 * then halved.
 */
public final class SeaweedCombing {
  /** The exit of a row that reaches no column. It is greater than any position. */
  static final char NO_EXIT = Character.MAX_VALUE;

  private static final int NONE = -1;

  private final int length;
  private final int[] codes;
  private final int[] mirroredCodes;
  private final char[][] exits;
  private final Meter meter;

  /** At each depth of the halving: the row that exits at each column. */
  private final int[][] byColumn;

  /** The same, inverted and with all positions counted from the text's end. */
  private final int[][] byRow;

  public SeaweedCombing(ReducedText text, Meter meter) {
    this.meter = meter;
    length = text.length;
    meter.reserve((long) length * (length + 160));
    if (length >= NO_EXIT) {
      throw new LimitReached(LimitReached.Limit.MEMORY, "The sequence is too long for a proof");
    }
    codes = text.codes;
    mirroredCodes = IntArrays.reversed(codes);
    exits = new char[length][];
    int depths = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(length);
    byColumn = new int[depths][length];
    byRow = new int[depths][length];
    if (length > 0) {
      byColumn[0][length - 1] = NONE;
      halve(0, length - 1, 0);
    }
  }

  /** Returns the exit column of each position before a cut. */
  public char[] exits(int cut) {
    return exits[cut];
  }

  /**
   * Combs one line of cells. The strand that enters has the largest label so far. Strands cross
   * where symbols differ, unless they have crossed before; so the larger label travels on.
   */
  public static void comb(int[] codes, int[] strands, int from, int code, int label) {
    int travelling = label;
    for (int at = from; at < strands.length; at++) {
      int waiting = strands[at];
      // A match sets all bits, which is the least label: the two strands then change places.
      int leaving = Math.max(travelling | ((codes[at] ^ code) - 1) >> 31, waiting);
      strands[at] = travelling + waiting - leaving;
      travelling = leaving;
    }
  }

  /** Finishes the cuts from low to high, given the rows before low and the columns from high on. */
  private void halve(int low, int high, int depth) {
    if (low == high) {
      char[] exit = new char[low];
      for (int row = 0; row < low; row++) {
        int mirrored = byRow[depth][length - 1 - row];
        exit[row] = mirrored == NONE ? NO_EXIT : (char) (length - 1 - mirrored);
      }
      exits[low] = exit;
      return;
    }
    int middle = (low + high) >>> 1;
    int[] rows = byRow[depth + 1];
    int[] columns = byColumn[depth + 1];

    System.arraycopy(byRow[depth], length - low, rows, length - low, low);
    for (int column = high - 1; column >= middle; column--) {
      comb(mirroredCodes, rows, length - low, codes[column], length - 1 - column);
      meter.spend(low);
    }
    if (low < middle) {
      invert(rows, length - low, columns, middle);
    }
    halve(low, middle, depth + 1);

    System.arraycopy(byColumn[depth], high, columns, high, length - high);
    for (int row = low; row <= middle; row++) {
      comb(codes, columns, high, codes[row], row);
      meter.spend(length - high);
    }
    invert(columns, high, rows, length - 1 - middle);
    halve(middle + 1, high, depth + 1);
  }

  private void invert(int[] source, int sourceFrom, int[] target, int targetFrom) {
    Arrays.fill(target, targetFrom, length, NONE);
    for (int at = sourceFrom; at < length; at++) {
      if (source[at] != NONE) {
        target[length - 1 - source[at]] = length - 1 - at;
      }
    }
    meter.spend(length);
  }
}
