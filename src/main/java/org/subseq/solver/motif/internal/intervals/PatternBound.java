package org.subseq.solver.motif.internal.intervals;

import java.util.Arrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Occurrences;
import org.subseq.solver.motif.internal.Corridor;
import org.subseq.solver.motif.internal.MotifPair;

/**
 * For each cell, a number of symbols that the rest of a pattern and a suffix cannot exceed. It is
 * built from the pattern's end, place by place.
 *
 * <p>A rare letter has few matches, and each partial solution has yet to get to one of them. So
 * such a place has a grid of just its own rows and columns, with the best match below and right of
 * each crossing. A wide class before it only moves on in each sequence alone, and shares the grid.
 */
final class PatternBound {
  /** The bound where the rest of the pattern does not fit. Adding a length keeps it negative. */
  private static final int NO_ROOM = Integer.MIN_VALUE / 2;

  /** Its last row and column are for the cells from which the rest does not fit. */
  final int[] grid;

  // A cell's index in the grid is the sum of its row's and its column's entry.
  final int[] byRow;
  final int[] byColumn;

  /** The number of places before the one that has the grid. */
  final int gain;

  private final int width;

  private PatternBound(int[] grid, int width, int[] byRow, int[] byColumn, int gain) {
    this.grid = grid;
    this.width = width;
    this.byRow = byRow;
    this.byColumn = byColumn;
    this.gain = gain;
  }

  /** Returns the bound that rules nothing out. */
  static PatternBound none(MotifPair pair, Meter meter) {
    int[] zeros = meter.ints(Math.max(pair.first.length, pair.second.length) + 1L);
    int[] grid = {Integer.MAX_VALUE / 2, NO_ROOM, NO_ROOM, NO_ROOM};
    return new PatternBound(grid, 2, zeros, zeros, 0);
  }

  int most(int row, int column) {
    return gain + grid[byRow[row] + byColumn[column]];
  }

  /** Returns the largest bound in a row. */
  int most(int row) {
    return gain + grid[byRow[row]];
  }

  /** Returns the bound before a place that may be skipped. */
  PatternBound beforeOptional() {
    return new PatternBound(grid, width, byRow, byColumn, gain + 1);
  }

  /** Returns the bound before a place with many matches. */
  PatternBound beforeWide(Station place, MotifPair pair, Meter meter) {
    int[] rows = step(place, pair.first, byRow, grid.length - width, meter);
    int[] columns = step(place, pair.second, byColumn, width - 1, meter);
    return new PatternBound(grid, width, rows, columns, gain + 1);
  }

  private static int[] step(Station place, int[] sequence, int[] after, int noRoom, Meter meter) {
    int[] entries = meter.ints(sequence.length + 1L);
    int entry = noRoom;
    entries[sequence.length] = entry;
    for (int at = sequence.length - 1; at >= 0; at--) {
      // Entries rise along a sequence, so the least is that of the first allowed symbol.
      entry = Math.min(entry, after[at + 1] | place.refusal(sequence[at]));
      entries[at] = entry;
    }
    meter.spend(2L * sequence.length);
    return entries;
  }

  /** Returns the bound before a place with few matches. The corridor must be the whole table. */
  PatternBound beforeRare(
      Station place,
      MotifPair pair,
      Occurrences inFirst,
      Occurrences inSecond,
      Corridor table,
      Meter meter) {
    int side = place.count(inSecond) + 1;
    int[] rows = ranks(place, pair.first, side, meter);
    int[] columns = ranks(place, pair.second, 1, meter);
    int[] best = meter.ints(rows[pair.first.length] + (long) side);
    Arrays.fill(best, NO_ROOM);
    for (int code : place.codes) {
      for (int one = 0; one < inFirst.count(code); one++) {
        int row = inFirst.position(code, one);
        for (int other = 0; other < inSecond.count(code); other++) {
          int column = inSecond.position(code, other);
          int rest = most(row + 1, column + 1);
          if (rest < 0) {
            break;
          }
          best[rows[row] + columns[column]] =
              1 + Math.min(rest, table.suffixLength(row + 1, column + 1));
        }
      }
    }
    for (int start = best.length - 2 * side; start >= 0; start -= side) {
      for (int at = start + side - 2, right = NO_ROOM; at >= start; at--) {
        right = Math.max(right, Math.max(best[at], best[at + side]));
        best[at] = right;
      }
    }
    meter.spend(4L * best.length);
    return new PatternBound(best, side, rows, columns, 0);
  }

  /** Returns how many allowed symbols lie before each position, times a unit. */
  private static int[] ranks(Station place, int[] sequence, int unit, Meter meter) {
    int[] ranks = meter.ints(sequence.length + 1L);
    for (int at = 0, rank = 0; at < sequence.length; at++) {
      rank += unit & ~place.refusal(sequence[at]);
      ranks[at + 1] = rank;
    }
    meter.spend(2L * sequence.length);
    return ranks;
  }
}
