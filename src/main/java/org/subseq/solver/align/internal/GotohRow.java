package org.subseq.solver.align.internal;

import java.util.Arrays;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.internal.Meter;

/**
 * One row of the three tables of Gotoh, "An improved algorithm for matching biological sequences",
 * in 64 bits. A gap never opens straight after a gap of its own kind, so the row is also right
 * where opening costs less than extending.
 *
 * <p>A row is made by {@link #descend}, then any {@link #enter}, then {@link #spread}. Its range of
 * columns may only move to the right.
 */
public final class GotohRow {
  /** The score of a point that no path reaches; it stays below half of this whatever is added. */
  public static final long UNREACHED = -(1L << 62);

  /** The work of one cell, for the meter. */
  public static final int STEPS_PER_CELL = 2;

  private final long open;
  private final long extend;
  private final long[] pair;
  private final long[] deletion;
  private final long[] insertion;
  private int from;
  private int to;

  /** Starts with a row that no path reaches. */
  public GotohRow(int columns, int from, int to, long open, long extend, Meter meter) {
    this.from = from;
    this.to = to;
    this.open = open;
    this.extend = extend;
    pair = unreached(columns, meter);
    deletion = unreached(columns, meter);
    insertion = unreached(columns, meter);
  }

  public static boolean isReached(long score) {
    return score > UNREACHED / 2;
  }

  /** Returns up to which column, at most {@code to}, a path may start in a row; −1 for none. */
  public static int lastFreeStart(AlignmentMode mode, int row, int to) {
    return switch (mode) {
      case GLOBAL -> -1;
      case FIT -> row == 0 ? to : -1;
      case ENDS_FREE -> row == 0 ? to : 0;
      case LOCAL -> to;
    };
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  /** Moves to the next row, given the score of the pair that leads out of each column. */
  public void descend(long[] scores, int newFrom, int newTo) {
    long diagonal = newFrom > from ? best(newFrom - 1) + scores[newFrom - 1] : UNREACHED;
    from = newFrom;
    to = newTo;
    for (int j = newFrom; j <= newTo; j++) {
      long closed = max(pair[j], insertion[j]);
      long deleted = deletion[j];
      deletion[j] = max(closed - open, deleted - extend);
      pair[j] = diagonal;
      insertion[j] = UNREACHED;
      diagonal = max(closed, deleted) + scores[j];
    }
  }

  /** Lets a path arrive in this row with a given last column. */
  public void enter(int column, Move last, long score) {
    long[] table = table(last);
    table[column] = max(table[column], score);
  }

  /** Completes the row with its insertions. */
  public void spread() {
    long inserted = insertion[from];
    for (int j = from + 1; j <= to; j++) {
      long opened = max(insertion[j], max(pair[j - 1], deletion[j - 1]) - open);
      inserted = max(opened, inserted - extend);
      insertion[j] = inserted;
    }
  }

  public long score(int column, Move last) {
    return table(last)[column];
  }

  public long best(int column) {
    return max(pair[column], max(deletion[column], insertion[column]));
  }

  /** Returns the best score after one more deletion. */
  public long deleting(int column) {
    return max(max(pair[column], insertion[column]) - open, deletion[column] - extend);
  }

  private long[] table(Move last) {
    return last == Move.PAIR ? pair : last == Move.DELETION ? deletion : insertion;
  }

  /** Has no branch to mispredict, which {@code Math.max} of two longs has in Java 17. */
  private static long max(long a, long b) {
    long difference = a - b;
    return a - (difference & (difference >> 63));
  }

  private static long[] unreached(int columns, Meter meter) {
    long[] scores = meter.longs(columns + 1L);
    Arrays.fill(scores, UNREACHED);
    return scores;
  }
}
