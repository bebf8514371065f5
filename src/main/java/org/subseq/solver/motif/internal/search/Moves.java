package org.subseq.solver.motif.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Occurrences;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.internal.Corridor;
import org.subseq.solver.motif.internal.MotifPair;

/**
 * The matches by which the cells of one level can go on and still reach the target, sorted by row
 * and then column. They do not depend on the automaton's state, so all states in a cell share them.
 */
final class Moves {
  /** To the next occurrence of a symbol in both sequences. */
  static final int NEAREST = 0;

  /** To the start of a motif that is unbroken in both. */
  static final int SITE = 1;

  /** To the very next symbol of both, which continues an unbroken motif. */
  static final int ADJACENT = 2;

  private static final int LARGEST_TABULATED_ALPHABET = 32;
  private static final int LARGEST_TABLE = 1 << 24;

  private final MotifPair pair;
  private final Corridor corridor;
  private final Meter meter;
  private final int alphabetSize;
  private final FirstOccurrences inFirst;
  private final Occurrences inSecond;

  /** By column and code, the next occurrence in the second sequence; empty if too large. */
  private final int[] nextInSecond;

  private final @Nullable MotifSites firstSites;
  private final @Nullable MotifSites secondSites;
  private final RadixSort order;

  private int[] rows = new int[0];
  private int[] columns = new int[0];
  private int[] sources = new int[0];
  private int[] kinds = new int[0];
  private int size;

  Moves(MotifPair pair, PatternConstraints constraints, Corridor corridor, Meter meter) {
    this.pair = pair;
    this.corridor = corridor;
    this.meter = meter;
    alphabetSize = pair.alphabet.size();
    inFirst = new FirstOccurrences(pair.first, alphabetSize, meter);
    long cells = (pair.second.length + 1L) * alphabetSize;
    boolean tabulate = alphabetSize <= LARGEST_TABULATED_ALPHABET && cells <= LARGEST_TABLE;
    meter.reserve(tabulate ? 0 : 4L * pair.second.length);
    inSecond = new Occurrences(tabulate ? new int[0] : pair.second, alphabetSize);
    nextInSecond = tabulate ? Occurrences.nextTable(pair.second, alphabetSize, meter) : new int[0];
    boolean unbroken = constraints.unbroken();
    firstSites = unbroken ? new MotifSites(constraints.included(), pair.firstSymbols, meter) : null;
    secondSites =
        unbroken ? new MotifSites(constraints.included(), pair.secondSymbols, meter) : null;
    order = new RadixSort(meter);
  }

  void clear() {
    size = 0;
  }

  /** Adds the moves of a cell from which {@code needed} more symbols must be found. */
  void addFrom(int source, int row, int column, int needed) {
    int[] first = pair.first;
    int tried = 0;
    // Suffix lengths fall with the row, so the first row that falls short ends the list.
    for (int i = inFirst.next(row, row); i < first.length; i = inFirst.next(row, i + 1)) {
      tried++;
      int j = nextInSecond(first[i], column);
      if (!add(source, i, j, NEAREST, needed) && corridor.suffixLength(i + 1, column) < needed) {
        break;
      }
    }
    if (firstSites != null && secondSites != null) {
      tried += addSites(firstSites, secondSites, source, row, column, needed);
      if (pair.matches(row, column)) {
        add(source, row, column, ADJACENT, needed);
      }
    }
    meter.spend(10L * tried);
  }

  private int addSites(
      MotifSites left, MotifSites right, int source, int row, int column, int needed) {
    int[] first = pair.first;
    int[] second = pair.second;
    int tried = 0;
    for (int i = left.next(row, row);
        i < first.length && corridor.suffixLength(i, column) >= needed;
        i = left.next(row, i + 1)) {
      int length = left.shortest(i);
      for (int j = right.next(column, column);
          j < second.length && corridor.suffixLength(i, j) >= needed;
          j = right.next(column, j + 1)) {
        tried++;
        if (first[i] >= 0
            && right.shortest(j) == length
            && Arrays.equals(first, i, i + length, second, j, j + length)) {
          add(source, i, j, SITE, needed);
        }
      }
    }
    return tried;
  }

  private int nextInSecond(int code, int column) {
    return nextInSecond.length > 0
        ? nextInSecond[column * alphabetSize + code]
        : inSecond.next(code, column);
  }

  private boolean add(int source, int i, int j, int kind, int needed) {
    if (j == Occurrences.NONE || corridor.suffixLength(i + 1, j + 1) + 1 < needed) {
      return false;
    }
    if (size == kinds.length) {
      rows = IntArrays.atLeast(rows, size + 1L, meter);
      columns = IntArrays.atLeast(columns, size + 1L, meter);
      sources = IntArrays.atLeast(sources, size + 1L, meter);
      kinds = IntArrays.atLeast(kinds, size + 1L, meter);
    }
    rows[size] = i + 1;
    columns[size] = j + 1;
    sources[size] = source;
    kinds[size++] = kind;
    return true;
  }

  /** Returns the moves' numbers by row and column, in the first {@link #size} elements. */
  int[] sorted() {
    return order.by(rows, columns, size);
  }

  int size() {
    return size;
  }

  /** Returns the row after a move's match. */
  int row(int move) {
    return rows[move];
  }

  /** Returns the column after a move's match. */
  int column(int move) {
    return columns[move];
  }

  int source(int move) {
    return sources[move];
  }

  int kind(int move) {
    return kinds[move];
  }
}
