package org.subseq.solver.nearest.internal;

import java.util.Arrays;
import org.subseq.solver.internal.Meter;

/**
 * The edit distance of a pattern to the best-fitting stretch of a text, by Myers' bit-parallel
 * columns. It passes along the text once for each block of 64 rows, over only those columns from
 * which the rest of the pattern could still fit within a limit, and gives up when none is left.
 *
 * <p>Every value is the cost of some real path, and exact on each path that stays within the limit.
 */
public final class MyersFit {
  /** Stands for any distance above the limit. */
  public static final int TOO_FAR = Integer.MAX_VALUE;

  /** The first and the last position of the text at which the stretch may start. */
  public record Starts(int first, int last) {
    public static final Starts ANYWHERE = new Starts(0, Integer.MAX_VALUE);
  }

  private final Meter meter;

  /** For each code, the rows of the current block that hold it. */
  private final long[] masks;

  /** The last row of the last block, by column. */
  private int[] values = {};

  // The columns that are still in the running.
  private int first;
  private int last;

  public MyersFit(int codes, Meter meter) {
    this.meter = meter;
    masks = meter.longs(codes);
  }

  public static int blocks(int rows) {
    return (rows + Long.SIZE - 1) / Long.SIZE;
  }

  /**
   * Returns the distance, or {@link #TOO_FAR}.
   *
   * @param toCome for each block and the end, a lower bound on the differences from there on
   */
  public int distance(char[] pattern, char[] text, Starts starts, int[] toCome, int limit) {
    if (values.length <= text.length) {
      meter.release((long) Integer.BYTES * values.length);
      values = meter.ints(text.length + 1L);
    }
    first = starts.first;
    last = Math.min(starts.last, text.length + Math.min(0, limit - pattern.length));
    if (first > last) {
      return TOO_FAR;
    }
    Arrays.fill(values, first, last + 1, 0);
    for (int row = 0, block = 1; row < pattern.length; row += Long.SIZE, block++) {
      int rows = Math.min(Long.SIZE, pattern.length - row);
      int affordable = limit - toCome[block];
      // A path gets past the last column by one for each row, and one for each difference.
      widen(Math.min(text.length, last + rows + Math.max(0, affordable - values[last])));
      mark(pattern, row, rows);
      advance(text, rows);
      unmark(pattern, row, rows);
      meter.spend(4L * (last - first + rows));
      if (!narrow(affordable, limit + text.length - (pattern.length - row - rows))) {
        return TOO_FAR;
      }
    }
    return values[end()];
  }

  /**
   * Returns where the stretch of the last distance ends: in the first place that fits best, as late
   * as it can, so that a mismatch at the very end is part of it.
   */
  public int end() {
    int end = first;
    for (int column = first + 1; column <= last; column++) {
      if (values[column] < values[end] || (values[column] == values[end] && column == end + 1)) {
        end = column;
      }
    }
    return end;
  }

  /** Returns where the stretch starts that has this end and distance, by fitting backwards. */
  public int start(char[] pattern, char[] text, int end, int distance) {
    char[] before = reversed(text, Math.max(0, end - pattern.length - distance), end);
    int[] unbounded = new int[blocks(pattern.length) + 1];
    distance(reversed(pattern, 0, pattern.length), before, new Starts(0, 0), unbounded, distance);
    return end - end();
  }

  /** Apart from {@link #distance}, whose every loop would have Java compile all of it once more. */
  private void mark(char[] pattern, int row, int rows) {
    for (int bit = 0; bit < rows; bit++) {
      masks[pattern[row + bit]] |= 1L << bit;
    }
    masks[SymbolCodes.NOTHING] = 0;
  }

  private void unmark(char[] pattern, int row, int rows) {
    for (int bit = 0; bit < rows; bit++) {
      masks[pattern[row + bit]] = 0;
    }
  }

  private void widen(int column) {
    for (; last < column; last++) {
      values[last + 1] = values[last] + 1;
    }
  }

  /**
   * Turns the row above a block into its last row. Down the first column, each row costs 1. Two of
   * Myers' vectors are kept negated, which shortens the chain from one column to the next.
   */
  private void advance(char[] text, int rows) {
    int[] row = values;
    int lastBit = rows - 1;
    long plus = -1;
    long noMinus = -1;
    int aboveLeft = row[first];
    int value = aboveLeft + rows;
    row[first] = value;
    for (int column = first + 1, end = last; column <= end; column++) {
      int step = row[column] - aboveLeft;
      aboveLeft = row[column];
      long fallsAbove = (long) step >>> 63;
      long matches = masks[text[column - 1]];
      long noVertical = ~matches & noMinus;
      matches |= fallsAbove;
      long sum = (matches & plus) + plus;
      long noRise = (sum | (plus | matches)) & noMinus;
      long falls = plus ^ (sum & (plus & ~matches));
      value += 1 - (int) (noRise >>> lastBit & 1) - (int) (falls >>> lastBit & 1);
      row[column] = value;
      noRise = (noRise << 1) + ((step - 1) >>> 31);
      plus = ((falls << 1) + fallsAbove) | (noVertical & noRise);
      noMinus = noRise | noVertical;
    }
  }

  /**
   * Drops the columns at both ends whose value is too high, or that leave too little of the text
   * for the rest of the pattern, and returns whether any is left.
   */
  private boolean narrow(int affordable, int mostValuePlusColumn) {
    int from = first;
    int to = last;
    // Neighbours differ by at most 1, so an excess rules out as many columns.
    while (from <= to && values[from] > affordable) {
      from += values[from] - affordable;
    }
    while (from <= to && (values[to] > affordable || values[to] + to > mostValuePlusColumn)) {
      to -= Math.max(1, values[to] - affordable);
    }
    first = from;
    last = to;
    return from <= to;
  }

  private static char[] reversed(char[] codes, int from, int to) {
    char[] reversed = new char[to - from];
    for (int at = 0; at < reversed.length; at++) {
      reversed[at] = codes[to - 1 - at];
    }
    return reversed;
  }
}
