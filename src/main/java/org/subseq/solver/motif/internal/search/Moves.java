package org.subseq.solver.motif.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Occurrences;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.internal.Corridor;
import org.subseq.solver.motif.internal.MotifPair;

/**
 * The matches by which the cells of one level can go on and still reach the target. They do not
 * depend on the automaton's state, so all states in a cell share them.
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
  private final int alphabetSize;
  private final FirstOccurrences inFirst;
  private final Occurrences inSecond;

  /** By column and code, the next occurrence in the second sequence; empty if too large. */
  private final int[] nextInSecond;

  private final @Nullable MotifSites firstSites;
  private final @Nullable MotifSites secondSites;

  Moves(MotifPair pair, PatternConstraints constraints, Corridor corridor, Meter meter) {
    this.pair = pair;
    this.corridor = corridor;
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
  }

  /**
   * Lists the moves of a cell from which {@code needed} more symbols must be found. Any thread may
   * call it for rows that the corridor has loaded.
   *
   * @return false if it would have had to look beyond a last row
   */
  boolean addFrom(int source, int row, int column, int needed, int lastRow, MoveList list) {
    int[] first = pair.first;
    int tried = 0;
    // Suffix lengths fall with the row, so the first row that falls short ends the list.
    for (int i = inFirst.next(row, row); i < first.length; i = inFirst.next(row, i + 1)) {
      if (i >= lastRow) {
        return false;
      }
      tried++;
      int j = nextInSecond(first[i], column);
      if (!add(source, i, j, NEAREST, needed, list)
          && corridor.suffixLength(i + 1, column) < needed) {
        break;
      }
    }
    if (firstSites != null && secondSites != null) {
      if (!addSites(firstSites, secondSites, source, row, column, needed, lastRow, list)) {
        return false;
      }
      if (pair.matches(row, column)) {
        add(source, row, column, ADJACENT, needed, list);
      }
    }
    list.meter.spend(10L * tried);
    return true;
  }

  private boolean addSites(
      MotifSites left,
      MotifSites right,
      int source,
      int row,
      int column,
      int needed,
      int lastRow,
      MoveList list) {
    int[] first = pair.first;
    int[] second = pair.second;
    int tried = 0;
    for (int i = left.next(row, row); i < first.length; i = left.next(row, i + 1)) {
      // Suffix lengths fall with the row, so the last row may rule out a site beyond it.
      if (corridor.suffixLength(Math.min(i, lastRow), column) < needed) {
        break;
      }
      if (i >= lastRow) {
        return false;
      }
      int length = left.shortest(i);
      for (int j = right.next(column, column);
          j < second.length && corridor.suffixLength(i, j) >= needed;
          j = right.next(column, j + 1)) {
        tried++;
        if (first[i] >= 0
            && right.shortest(j) == length
            && Arrays.equals(first, i, i + length, second, j, j + length)) {
          add(source, i, j, SITE, needed, list);
        }
      }
    }
    list.meter.spend(10L * tried);
    return true;
  }

  private int nextInSecond(int code, int column) {
    return nextInSecond.length > 0
        ? nextInSecond[column * alphabetSize + code]
        : inSecond.next(code, column);
  }

  private boolean add(int source, int i, int j, int kind, int needed, MoveList list) {
    if (j == Occurrences.NONE || corridor.suffixLength(i + 1, j + 1) + 1 < needed) {
      return false;
    }
    list.add(i + 1, j + 1, source, kind);
    return true;
  }
}
