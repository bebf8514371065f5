package org.subseq.solver.motif.internal.search.chain;

import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.internal.Corridor;
import org.subseq.solver.motif.internal.MotifPair;

/**
 * One row of an LCS table that has many starting cells, as Hunt and Szymanski's thresholds: for
 * each length, the first column that reaches it, and the start from which it does. Only the lengths
 * that can still reach a target are kept, so a step down costs about as much as the target is below
 * the plain LCS.
 */
final class ThresholdRow {
  /** Trades reading the corridor against carrying lengths that are of no more use. */
  private static final int ROWS_BETWEEN_TRIMS = 8;

  private final int[] first;
  private final int columns;
  private final Corridor corridor;
  private final Meter meter;

  /** By code and column, the column after the next match; beyond the last one if there is none. */
  private final int[][] afterMatch;

  /** By length: the column in the upper half, and the start in the lower. Columns never fall. */
  private final long[] thresholds;

  private int row;
  private int shortest;
  private int longest;

  ThresholdRow(MotifPair pair, Corridor corridor, Meter meter) {
    this.corridor = corridor;
    this.meter = meter;
    first = pair.first;
    columns = pair.second.length;
    thresholds = meter.longs(corridor.plainLength() + 1L);
    afterMatch = new int[pair.alphabet.size()][];
    for (int code = 0; code < afterMatch.length; code++) {
      int[] after = meter.ints(columns + 1L);
      after[columns] = columns + 1;
      for (int column = columns - 1, next = columns + 1; column >= 0; column--) {
        next = pair.second[column] == code ? column + 1 : next;
        after[column] = next;
      }
      afterMatch[code] = after;
      meter.spend(columns);
    }
  }

  /** Goes back to the first row, with no length. */
  void clear() {
    row = 0;
    shortest = 0;
    longest = -1;
  }

  int shortest() {
    return shortest;
  }

  int longest() {
    return longest;
  }

  /** Returns the first column that reaches a kept length. */
  int column(int length) {
    return (int) (thresholds[length] >>> Integer.SIZE);
  }

  /** Returns the number of the start from which a kept length is reached. */
  int start(int length) {
    return (int) thresholds[length];
  }

  /** Adds a cell of this row at which a path starts with some length. */
  void startAt(int column, int length, int number) {
    long entry = (long) column << Integer.SIZE | number;
    if (longest < shortest) {
      shortest = length;
      longest = length - 1;
    }
    for (; shortest > length; shortest--) {
      thresholds[shortest - 1] = thresholds[shortest];
    }
    for (int k = length; k >= shortest && (k > longest || thresholds[k] > entry); k--) {
      thresholds[k] = entry;
    }
    longest = Math.max(longest, length);
  }

  /** Moves down to a row. */
  void advanceTo(int goal, int target) {
    while (row < goal && shortest <= longest) {
      if (first[row] >= 0) {
        step(afterMatch[first[row]]);
      }
      if (++row % ROWS_BETWEEN_TRIMS == 0) {
        trim(target);
      }
    }
    row = goal;
  }

  private void step(int[] after) {
    long extended = extend(thresholds[shortest], after);
    for (int length = shortest + 1; length <= longest; length++) {
      long kept = thresholds[length];
      // The lesser of the two, without a branch that could not be predicted.
      long gain = extended - kept;
      thresholds[length] = kept + (gain & (gain >> 63));
      extended = extend(kept, after);
    }
    if (extended >>> Integer.SIZE <= columns) {
      thresholds[++longest] = extended;
    }
  }

  private static long extend(long entry, int[] after) {
    return (long) after[(int) (entry >>> Integer.SIZE)] << Integer.SIZE | (entry & 0xFFFFFFFFL);
  }

  private void trim(int target) {
    meter.spend(ROWS_BETWEEN_TRIMS * (10L + longest - shortest));
    corridor.leave(row);
    while (shortest <= longest && fallsShort(longest, target)) {
      longest--;
    }
    while (shortest < longest && fallsShort(shortest, target)) {
      shortest++;
    }
  }

  private boolean fallsShort(int length, int target) {
    return length + corridor.suffixLength(row, column(length)) < target;
  }
}
