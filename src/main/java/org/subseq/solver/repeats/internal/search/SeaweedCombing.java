package org.subseq.solver.repeats.internal.search;

import java.util.Arrays;
import java.util.List;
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
 * then halved. The halves are independent, so cores share them.
 */
public final class SeaweedCombing {
  /** The exit of a row that reaches no column. It is greater than any position. */
  static final char NO_EXIT = Character.MAX_VALUE;

  private static final int NONE = -1;

  /** A longer text is halved so often before the ranges go to the cores. */
  private static final int SHARED_DEPTH = 5;

  private static final int SHORTEST_TO_SHARE = 512;

  /**
   * The cuts from low to high, with the rows before low combed against the columns from high on.
   */
  private static final class Range {
    /** The row that exits at each column. */
    final int[] byColumn;

    /** The same, inverted and with all positions counted from the text's end. */
    final int[] byRow;

    int low;
    int high;

    Range(int length) {
      byColumn = new int[length];
      byRow = new int[length];
    }
  }

  private final int length;
  private final int[] codes;
  private final int[] mirroredCodes;
  private final char[][] exits;

  public SeaweedCombing(ReducedText text, Meter meter) {
    length = text.length;
    meter.reserve((long) length * (length + 32));
    if (length >= NO_EXIT) {
      throw new LimitReached(LimitReached.Limit.MEMORY, "The sequence is too long for a proof");
    }
    codes = text.codes;
    mirroredCodes = IntArrays.reversed(codes);
    exits = new char[length][];
    if (length == 0) {
      return;
    }
    Range whole = new Range(length);
    whole.high = length - 1;
    whole.byColumn[length - 1] = NONE;
    try (Meter.Scope scope = meter.scope()) {
      if (length < SHORTEST_TO_SHARE) {
        finish(whole, meter);
      } else {
        List<Range> ranges = divide(whole, meter);
        meter.fork(ranges.size(), (k, own) -> finish(ranges.get(k), own));
      }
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

  private List<Range> divide(Range whole, Meter meter) {
    meter.reserve((12L << SHARED_DEPTH) * length);
    List<Range> ranges = List.of(whole);
    for (int depth = 0; depth < SHARED_DEPTH; depth++) {
      List<Range> parents = ranges;
      try (Meter.Scope unreported = meter.stillStage()) {
        ranges =
            meter.fork(
                2 * parents.size(),
                (k, own) -> half(parents.get(k / 2), k % 2 == 0, new Range(length), own));
      }
    }
    return ranges;
  }

  private Range finish(Range range, Meter meter) {
    Range[] scratch =
        new Range[Integer.SIZE - Integer.numberOfLeadingZeros(range.high - range.low)];
    meter.reserve(8L * length * scratch.length);
    Arrays.setAll(scratch, depth -> new Range(length));
    halve(range, scratch, 0, meter);
    return range;
  }

  private void halve(Range range, Range[] scratch, int depth, Meter meter) {
    if (range.low < range.high) {
      halve(half(range, true, scratch[depth], meter), scratch, depth + 1, meter);
      halve(half(range, false, scratch[depth], meter), scratch, depth + 1, meter);
      return;
    }
    char[] exit = new char[range.low];
    for (int row = 0; row < exit.length; row++) {
      int mirrored = range.byRow[length - 1 - row];
      exit[row] = mirrored == NONE ? NO_EXIT : (char) (length - 1 - mirrored);
    }
    exits[range.low] = exit;
  }

  /** Writes the lower or the upper half of a range into another, and returns that. */
  private Range half(Range range, boolean lower, Range half, Meter meter) {
    int low = range.low;
    int high = range.high;
    int middle = (low + high) >>> 1;
    half.low = lower ? low : middle + 1;
    half.high = lower ? middle : high;
    if (lower) {
      System.arraycopy(range.byRow, length - low, half.byRow, length - low, low);
      for (int column = high - 1; column >= middle; column--) {
        comb(mirroredCodes, half.byRow, length - low, codes[column], length - 1 - column);
        meter.spend(low);
      }
      if (low < middle) {
        invert(half.byRow, length - low, half.byColumn, middle, meter);
      }
    } else {
      System.arraycopy(range.byColumn, high, half.byColumn, high, length - high);
      for (int row = low; row <= middle; row++) {
        comb(codes, half.byColumn, high, codes[row], row);
        meter.spend(length - high);
      }
      invert(half.byColumn, high, half.byRow, length - 1 - middle, meter);
    }
    return half;
  }

  private void invert(int[] source, int sourceFrom, int[] target, int targetFrom, Meter meter) {
    Arrays.fill(target, targetFrom, length, NONE);
    for (int at = sourceFrom; at < length; at++) {
      if (source[at] != NONE) {
        target[length - 1 - source[at]] = length - 1 - at;
      }
    }
    meter.spend(length);
  }
}
