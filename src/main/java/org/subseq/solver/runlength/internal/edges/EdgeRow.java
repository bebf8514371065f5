package org.subseq.solver.runlength.internal.edges;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.runlength.internal.RunIndex;

/**
 * One row of the LCS table, kept as the stretches of columns along which it rises, and moved down a
 * whole run at a time.
 *
 * <p>A run of each sequence makes a block of the table. Along a block's edge the table rises by 0
 * or 1 a step. A block of equal symbols passes these steps on along its diagonals; any other block
 * cancels the first rises of its top and left edges against each other. So the vertical edge is a
 * double-ended queue of stretches, and no step of the work looks at a run's length.
 *
 * <p>One move takes time linear in the row's stretches and the runs of the symbol. A move adds O(n)
 * stretches at most.
 */
final class EdgeRow {
  /** The work of passing one stretch or run, in the steps of a meter. */
  static final long STEPS = 10;

  private final RunIndex columns;
  private final Meter meter;

  /** The value left of the first stretch. */
  private long base;

  /** Start and exclusive end of each stretch in turn, from {@code first} up to {@code size}. */
  private long[] rises = new long[0];

  private int first;
  private int size;

  /** The next row's stretches. */
  private long[] next = new long[0];

  /**
   * The stretches along which the vertical edge rises, from its bottom to its top. A step is named
   * by the copy of the symbol at which it entered, and leaves as many copies later as the edge is
   * high.
   */
  private long[] vertical = new long[0];

  EdgeRow(RunIndex columns, Meter meter) {
    this.columns = columns;
    this.meter = meter;
  }

  /** Becomes the top row, which is 0 everywhere. */
  void clear() {
    base = 0;
    first = 0;
    size = 0;
  }

  /**
   * Moves down over copies of a symbol, which match between two columns only. Neither column may
   * lie left of where it lay in the last move, and values left of the first are forgotten.
   */
  void moveDown(int symbol, long height, long left, long right) {
    forgetBefore(left);
    int fromSlot = columns.slotFrom(symbol, left);
    int toSlot = columns.slotTo(symbol, right);
    if (fromSlot < toSlot) {
      // Each run cuts at most two stretches; every piece is passed on, or leaves one gap.
      makeRoom(size - first + 8L * (toSlot - fromSlot));
      crossBlocks(fromSlot, toSlot, height, left, right);
    }
    meter.spend(STEPS * (8 + (size - first) / 2 + Math.max(0, toSlot - fromSlot)));
  }

  private void crossBlocks(int fromSlot, int toSlot, long height, long left, long right) {
    long[] top = rises;
    long[] bottom = next;
    long[] edge = vertical;
    int read = first;
    int written = 0;
    int oldest = 0;
    int newest = 0;
    long copies = 0;
    // Invariant: top[read..size) is the top edge right of the blocks crossed, bottom[0..written)
    // the bottom edge below them, and edge[oldest..newest) the right edge of the last.
    for (int slot = fromSlot; ; slot++) {
      long start = slot < toSlot ? Math.max(left, columns.start(slot)) : right;

      // The blocks of other symbols up to the run: a rise passes down unless it cancels one.
      while (read < size && top[read] < start) {
        long from = top[read];
        long to = Math.min(top[read + 1], start);
        while (from < to && oldest < newest) {
          long cancelled = Math.min(to - from, edge[newest - 1] - edge[newest - 2]);
          from += cancelled;
          edge[newest - 1] -= cancelled;
          newest -= edge[newest - 1] == edge[newest - 2] ? 2 : 0;
        }
        written = append(bottom, 0, written, from, to);
        top[read] = to;
        read += to == top[read + 1] ? 2 : 0;
      }
      if (slot == toSlot) {
        break;
      }

      // The run's block. Where its top edge is flat, the vertical edge rises.
      long end = Math.min(right, columns.end(slot));
      long toCopy = copies - start;
      long column = start;
      while (read < size && top[read] < end) {
        newest = append(edge, oldest, newest, column + toCopy, top[read] + toCopy);
        column = Math.min(top[read + 1], end);
        top[read] = column;
        read += column == top[read + 1] ? 2 : 0;
      }
      newest = append(edge, oldest, newest, column + toCopy, end + toCopy);
      copies += end - start;

      // Where a rise leaves the vertical edge, the bottom edge is flat; elsewhere it rises.
      long leaving = copies - height;
      column = start;
      while (oldest < newest && edge[oldest] < leaving) {
        written = append(bottom, 0, written, column, edge[oldest] + height - toCopy);
        edge[oldest] = Math.min(edge[oldest + 1], leaving);
        column = edge[oldest] + height - toCopy;
        oldest += edge[oldest] == edge[oldest + 1] ? 2 : 0;
      }
      written = append(bottom, 0, written, column, end);
    }
    rises = bottom;
    next = top;
    first = 0;
    size = written;
  }

  /** Adds a stretch to those in {@code list[first..size)} and returns the new size. */
  private static int append(long[] list, int first, int size, long from, long to) {
    if (from == to) {
      return size;
    }
    if (size > first && list[size - 1] == from) {
      list[size - 1] = to;
      return size;
    }
    list[size] = from;
    list[size + 1] = to;
    return size + 2;
  }

  private void forgetBefore(long column) {
    while (first < size && rises[first] < column) {
      long to = Math.min(rises[first + 1], column);
      base += to - rises[first];
      rises[first] = to;
      first += to == rises[first + 1] ? 2 : 0;
    }
  }

  private void makeRoom(long entries) {
    if (entries > rises.length) {
      int capacity = meter.reserveArray(2 * entries, 3 * Long.BYTES);
      meter.release(3L * Long.BYTES * rises.length);
      rises = Arrays.copyOf(rises, capacity);
      next = new long[capacity];
      vertical = new long[capacity];
    }
  }

  /** Returns an action that brings this row back, once. */
  Runnable checkpoint() {
    long savedBase = base;
    long[] saved = meter.longs(size - first);
    System.arraycopy(rises, first, saved, 0, saved.length);
    return () -> {
      base = savedBase;
      first = 0;
      size = saved.length;
      System.arraycopy(saved, 0, rises, 0, size);
      meter.release((long) Long.BYTES * saved.length);
    };
  }

  /** Returns the number of stretches. */
  int stretches() {
    return (size - first) / 2;
  }

  /** Returns the column at which a stretch ends. */
  long stretchEnd(int stretch) {
    return rises[first + 2 * stretch + 1];
  }

  /** Returns the value for each column, until the row changes. */
  LongUnaryOperator values() {
    return new EdgeCursor();
  }

  private final class EdgeCursor implements LongUnaryOperator {
    private int at = first;

    /** The value where the stretch {@code at} starts. */
    private long value = base;

    @Override
    public long applyAsLong(long column) {
      while (at < size && rises[at + 1] <= column) {
        value += rises[at + 1] - rises[at];
        at += 2;
      }
      while (at > first && rises[at - 1] > column) {
        at -= 2;
        value -= rises[at + 1] - rises[at];
      }
      return at < size ? value + Math.max(0, column - rises[at]) : value;
    }
  }
}
