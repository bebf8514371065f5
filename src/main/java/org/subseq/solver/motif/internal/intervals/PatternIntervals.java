package org.subseq.solver.motif.internal.intervals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Occurrences;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.internal.Corridor;
import org.subseq.solver.motif.internal.LengthBlock;
import org.subseq.solver.motif.internal.MotifPair;

/**
 * The LCS with one included pattern. As in {@link MotifIntervals}, a solution is an LCS of two
 * prefixes, the pattern, and an LCS of two suffixes. But a pattern has too many spellings to try
 * each, so its intervals grow in both sequences at once, place by place, in one sweep of the rows.
 *
 * <p>A point is a cell, the place to match next, and the length so far. It is dropped if it cannot
 * reach the target, or if a point at that place is as long and lies above and left of it. A place
 * counts once however the earlier ones were spelled, where an automaton would have a state for each
 * set of partial matches.
 */
final class PatternIntervals {
  /** A pass that misses is wasted, and one that aims too low keeps too many points. */
  private static final int FIRST_SLACK = 2;

  private static final int SLACK_GROWTH = 3;

  /** A larger class is followed along the rows, and not symbol by symbol. */
  private static final int FEW_CODES = 3;

  private static final int LARGEST_TABLE = 1 << 20;
  private static final int NONE = -1;

  // A point's fields. Its row and column are those after its last match.
  private static final int ROW = 0;
  private static final int COLUMN = 1;
  private static final int PLACE = 2;
  private static final int LENGTH = 3;
  private static final int BEFORE = 4;
  private static final int NEXT_IN_ROW = 5;

  /** For how many places, counting those that it can skip to, no earlier point dominated it. */
  private static final int LIVE_PLACES = 6;

  private static final int FIELDS = 7;

  private final MotifPair pair;
  private final Corridor corridor;
  private final Meter meter;
  private final Occurrences inFirst;
  private final Occurrences inSecond;
  private final int[] nextInSecond;
  private final Station[] stations;
  private final int[] openings;
  private final int[] rowHeads;

  private int[] points = new int[0];
  private int size;
  private int target;
  private int winner;

  /** Prepares for a pattern without anchors. */
  PatternIntervals(MotifPair pair, MotifPattern pattern, Corridor corridor, Meter meter) {
    this.pair = pair;
    this.corridor = corridor;
    this.meter = meter;
    int codes = pair.alphabet.size();
    meter.reserve(4L * pair.first.length + 4L * pair.second.length);
    inFirst = new Occurrences(pair.first, codes);
    inSecond = new Occurrences(pair.second, codes);
    nextInSecond =
        (pair.second.length + 1L) * codes <= LARGEST_TABLE
            ? Occurrences.nextTable(pair.second, codes, meter)
            : new int[0];
    List<Station> all = new ArrayList<>();
    openings = new int[pattern.variants().size()];
    for (int k = 0; k < openings.length; k++) {
      openings[k] = all.size();
      all.addAll(Station.of(pattern.variants().get(k), pair, corridor.plainLength(), meter));
    }
    stations = all.toArray(Station[]::new);
    rowHeads = meter.ints(pair.first.length + 1L);
  }

  /** Runs until the incumbent is proved, or a limit is reached. */
  void run(Incumbent<List<Positions>> best) {
    boolean bounded = !corridor.isWholeTable();
    for (long slack = FIRST_SLACK; !best.proved(); slack = SLACK_GROWTH * slack + 1) {
      int aim = (int) Math.max(best.length() + 1, best.upperBound() - slack);
      corridor.open(aim);
      sweep(aim);
      if (winner != NONE) {
        best.offer(trace());
      }
      best.limitTo(aim - 1);
      if (!bounded && !best.proved()) {
        bounded = true;
        slack = 0;
        best.limitTo(bound());
      }
    }
  }

  /** Has the stations bound what can follow them, and returns a length that nothing exceeds. */
  private int bound() {
    for (int k = stations.length - 1; k >= 0; k--) {
      stations[k].bound(pair, inFirst, inSecond, corridor, meter);
    }
    LengthBlock prefixes = corridor.prefixLengths(0);
    int longest = Incumbent.NONE;
    for (int opening : openings) {
      for (int row = 0; row < pair.first.length; row++) {
        int code = pair.first[row];
        for (int k = 0; stations[opening].allows(code) && k < inSecond.count(code); k++) {
          int column = inSecond.position(code, k);
          int rest =
              Math.min(stations[opening].most(row, column), corridor.suffixLength(row, column));
          longest = Math.max(longest, prefixes.value(row, column) + rest);
        }
      }
    }
    return longest;
  }

  /** Finds the longest solution that reaches an aim. The target rises past each that it finds. */
  private void sweep(int aim) {
    target = aim;
    winner = NONE;
    size = 0;
    Arrays.fill(rowHeads, NONE);
    for (Station station : stations) {
      Arrays.fill(station.leftmost, Integer.MAX_VALUE);
      meter.spend(station.leftmost.length);
    }
    for (int row = 0; row < pair.first.length; row++) {
      corridor.leave(row);
      // A row's points come in any order, so all are recorded before the first goes on.
      for (int point = rowHeads[row]; point != NONE; point = points[point + NEXT_IN_ROW]) {
        record(point);
      }
      for (int point = rowHeads[row]; point != NONE; point = points[point + NEXT_IN_ROW]) {
        expand(point);
      }
      for (int opening : openings) {
        open(row, opening);
      }
      meter.spend(4);
    }
  }

  /** Starts a variant at each match of a row, after a plain LCS of the prefixes. */
  private void open(int row, int opening) {
    int code = pair.first[row];
    if (!stations[opening].allows(code)) {
      return;
    }
    int block = corridor.blockOf(row);
    LengthBlock prefixes = corridor.prefixLengths(block);
    int lastColumn = corridor.lastColumn(block);
    int longest = NONE;
    for (int k = inSecond.countBefore(code, corridor.firstColumn(block));
        k < inSecond.count(code) && inSecond.position(code, k) <= lastColumn;
        k++) {
      int column = inSecond.position(code, k);
      int length = prefixes.value(row, column);
      if (length > longest) {
        longest = length;
        match(row, column, opening, length, NONE);
      }
      meter.spend(4);
    }
  }

  private void record(int point) {
    int first = points[point + PLACE];
    int place = first;
    for (boolean more = true;
        more && keeps(stations[place], points[point + LENGTH], points[point + COLUMN]);
        place++) {
      more = stations[place].optional;
    }
    points[point + LIVE_PLACES] = place - first;
  }

  private void expand(int point) {
    int row = points[point + ROW];
    int column = points[point + COLUMN];
    int length = points[point + LENGTH];
    int end = points[point + PLACE] + points[point + LIVE_PLACES];
    for (int place = points[point + PLACE]; place < end; place++) {
      Station station = stations[place];
      if (station.leftmost[length] < column
          || station.leftmost[length + 1] <= column
          || length + station.most(row, column) < target) {
        return;
      }
      if (station.codes.length <= FEW_CODES) {
        for (int code : station.codes) {
          int nextRow = inFirst.next(code, row);
          int nextColumn = nextInSecond(code, column);
          if (nextRow != Occurrences.NONE && nextColumn != Occurrences.NONE) {
            match(nextRow, nextColumn, place, length, point);
          }
        }
      } else {
        followRows(station, place, point);
      }
      meter.spend(40);
    }
  }

  /** Records a point at a place, or returns false if an earlier one dominates it. */
  private static boolean keeps(Station station, int length, int column) {
    int[] leftmost = station.leftmost;
    if (leftmost[length] <= column) {
      return false;
    }
    for (int shorter = length; shorter >= 0 && leftmost[shorter] > column; shorter--) {
      leftmost[shorter] = column;
    }
    return true;
  }

  /** Takes each allowed match that no other lies above and left of. */
  private void followRows(Station station, int place, int point) {
    int column = points[point + COLUMN];
    int length = points[point + LENGTH];
    int nearest = Integer.MAX_VALUE;
    for (int row = points[point + ROW]; row < pair.first.length && nearest > column; row++) {
      int code = pair.first[row];
      int next = station.allows(code) ? nextInSecond(code, column) : Occurrences.NONE;
      if (next != Occurrences.NONE && next < nearest) {
        nearest = next;
        match(row, next, place, length, point);
      }
      // Suffix lengths fall with the row, so the first row that falls short ends the list.
      if ((row & 3) == 3
          && (length + station.most(row + 1, column) < target
              || length + corridor.suffixLength(row + 1, column) < target)) {
        return;
      }
    }
  }

  private int nextInSecond(int code, int column) {
    return nextInSecond.length > 0
        ? nextInSecond[column * pair.alphabet.size() + code]
        : inSecond.next(code, column);
  }

  /** Matches a place in a cell, after so many symbols. */
  private void match(int row, int column, int place, int length, int before) {
    Station next = stations[place].next;
    if (next != null
        && (length + 1 + next.most(row + 1, column + 1) < target
            || next.leftmost[length + 1] <= column + 1)) {
      return;
    }
    int reach = length + 1 + corridor.suffixLength(row + 1, column + 1);
    if (reach < target) {
      return;
    }
    points = IntArrays.atLeast(points, (long) size + FIELDS, meter);
    points[size + ROW] = row + 1;
    points[size + COLUMN] = column + 1;
    points[size + PLACE] = place + 1;
    points[size + LENGTH] = length + 1;
    points[size + BEFORE] = before;
    if (next == null) {
      winner = size;
      target = reach + 1;
    } else {
      points[size + NEXT_IN_ROW] = rowHeads[row + 1];
      rowHeads[row + 1] = size;
    }
    size += FIELDS;
  }

  private List<Positions> trace() {
    int count = 0;
    for (int point = winner; point != NONE; point = points[point + BEFORE]) {
      count++;
    }
    int[] rows = new int[count];
    int[] columns = new int[count];
    for (int point = winner; point != NONE; point = points[point + BEFORE]) {
      rows[--count] = points[point + ROW] - 1;
      columns[count] = points[point + COLUMN] - 1;
    }
    return Flanks.around(rows, columns, pair, corridor);
  }
}
