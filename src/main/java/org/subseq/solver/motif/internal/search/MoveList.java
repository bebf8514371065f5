package org.subseq.solver.motif.internal.search;

import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;

/** Some {@link Moves}, to be sorted by row and then column. */
final class MoveList {
  /** Takes the moves one by one. */
  interface Follower {
    /** Takes the row and column after a move's match, the cell that it leaves, and its kind. */
    void follow(int row, int column, int source, int kind);
  }

  private static final int FIELDS = 4;

  final Meter meter;

  private final RadixSort order;
  private int[] rows = new int[0];
  private int[] columns = new int[0];
  private int[] sources = new int[0];
  private int[] kinds = new int[0];
  private int size;

  /** The sorted moves in one piece, which another core can fetch ahead. */
  private int[] packed = new int[0];

  private int passed;

  MoveList(Meter meter) {
    this.meter = meter;
    order = new RadixSort(meter);
  }

  void clear() {
    size = 0;
    passed = 0;
  }

  void add(int row, int column, int source, int kind) {
    if (size == kinds.length) {
      rows = IntArrays.atLeast(rows, size + 1L, meter);
      columns = IntArrays.atLeast(columns, size + 1L, meter);
      sources = IntArrays.atLeast(sources, size + 1L, meter);
      kinds = IntArrays.atLeast(kinds, size + 1L, meter);
    }
    rows[size] = row;
    columns[size] = column;
    sources[size] = source;
    kinds[size++] = kind;
  }

  /** Passes on all moves, sorted. */
  void passAll(Follower follower) {
    int[] sorted = order.by(rows, columns, size);
    for (int k = 0; k < size; k++) {
      int move = sorted[k];
      follower.follow(rows[move], columns[move], sources[move], kinds[move]);
    }
  }

  /** Sorts the moves for {@link #passUpTo}. */
  void pack() {
    int[] sorted = order.by(rows, columns, size);
    packed = IntArrays.atLeast(packed, (long) FIELDS * size, meter);
    for (int k = 0, at = 0; k < size; k++) {
      int move = sorted[k];
      packed[at++] = rows[move];
      packed[at++] = columns[move];
      packed[at++] = sources[move];
      packed[at++] = kinds[move];
    }
  }

  /** Returns a cell as a number that sorts as the moves do. */
  static long key(int row, int column) {
    return (long) row << Integer.SIZE | column;
  }

  /** Returns the key of the first move that was not passed on, or the greatest number. */
  long nextKey() {
    return passed == size
        ? Long.MAX_VALUE
        : key(packed[FIELDS * passed], packed[FIELDS * passed + 1]);
  }

  /** Passes on the next moves, as far as their keys do not exceed one. */
  void passUpTo(long last, Follower follower) {
    int[] moves = packed;
    int at = FIELDS * passed;
    for (int end = FIELDS * size; at < end && key(moves[at], moves[at + 1]) <= last; at += FIELDS) {
      follower.follow(moves[at], moves[at + 1], moves[at + 2], moves[at + 3]);
    }
    passed = at / FIELDS;
  }
}
