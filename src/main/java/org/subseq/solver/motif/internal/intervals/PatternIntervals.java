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
 * <p>A point is a match of a place, with the length so far. As in Hunt and Szymanski's method, each
 * {@link Station} keeps the leftmost point of each length, while that can reach the target. A place
 * counts once however the earlier ones were spelled, where an automaton would have a state for each
 * set of partial matches.
 */
final class PatternIntervals {
  /** A pass that misses is wasted, and one that aims too low keeps too many points. */
  private static final int FIRST_SLACK = 4;

  private static final int LARGEST_TABLE = 1 << 20;
  private static final int NONE = -1;

  /** Trades looking for points that have fallen short against carrying them along. */
  private static final int ROWS_BETWEEN_TRIMS = 2;

  // A point's fields.
  private static final int ROW = 0;
  private static final int COLUMN = 1;
  private static final int BEFORE = 2;
  private static final int FIELDS = 3;

  private final MotifPair pair;
  private final Corridor corridor;
  private final Meter meter;
  private final Occurrences inSecond;
  private final int[] nextInSecond;
  private final Station[] stations;
  private final Station[] openings;

  /** By code, once it is met: the stations that allow it, last first. */
  private final Station[][] takers;

  /** By row: a length that no solution exceeds whose pattern starts there. */
  private final int[] longestFrom;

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
    inSecond = new Occurrences(pair.second, codes);
    nextInSecond =
        (pair.second.length + 1L) * codes <= LARGEST_TABLE
            ? Occurrences.nextTable(pair.second, codes, meter)
            : new int[0];
    List<Station> all = new ArrayList<>();
    openings = new Station[pattern.variants().size()];
    for (int k = 0; k < openings.length; k++) {
      List<Station> variant =
          Station.of(pattern.variants().get(k), pair, corridor.plainLength(), meter);
      openings[k] = variant.get(0);
      all.addAll(variant);
    }
    stations = all.toArray(Station[]::new);
    int[] unbounded = meter.ints(Math.max(pair.first.length, pair.second.length) + 1L);
    Arrays.fill(unbounded, Integer.MAX_VALUE / 2);
    for (Station station : stations) {
      station.byRow = unbounded;
      station.byColumn = unbounded;
    }
    takers = new Station[codes][];
    longestFrom = meter.ints(pair.first.length);
    Arrays.fill(longestFrom, Integer.MAX_VALUE);
  }

  /** Runs until the incumbent is proved, or a limit is reached. */
  void run(Incumbent<List<Positions>> best) {
    if (corridor.isWholeTable()) {
      best.limitTo(bound());
    }
    for (long slack = FIRST_SLACK; !best.proved(); slack = 2 * slack + 1) {
      int aim = (int) Math.max(best.length() + 1, best.upperBound() - slack);
      corridor.open(aim);
      sweep(aim);
      if (winner != NONE) {
        best.offer(trace());
      }
      best.limitTo(aim - 1);
    }
  }

  /** Has the stations bound what can follow them, and returns a length that nothing exceeds. */
  private int bound() {
    Occurrences inFirst = new Occurrences(pair.first, pair.alphabet.size());
    for (int k = stations.length - 1; k >= 0; k--) {
      stations[k].bound(pair, inFirst, inSecond, corridor, meter);
    }
    int longest = Incumbent.NONE;
    // With no target in reach, opening a row only finds its bound.
    target = Integer.MAX_VALUE;
    for (int row = 0; row < pair.first.length; row++) {
      open(row);
      longest = Math.max(longest, longestFrom[row]);
    }
    return longest;
  }

  /** Finds the longest solution that reaches an aim. The target rises past each that it finds. */
  private void sweep(int aim) {
    target = aim;
    winner = NONE;
    size = 0;
    for (Station station : stations) {
      station.clear();
      meter.spend(station.leftmost.length);
    }
    for (int row = 0; row < pair.first.length; row++) {
      corridor.leave(row);
      if (row % ROWS_BETWEEN_TRIMS == 0) {
        trim(row);
      }
      if (pair.first[row] >= 0) {
        cross(row);
      }
    }
  }

  private void trim(int row) {
    for (Station station : stations) {
      int length = station.shortest;
      for (; length <= station.longest; length++) {
        int column = station.leftmost[length];
        if (length + station.most(row, column) >= target
            && length + corridor.suffixLength(row, column) >= target) {
          break;
        }
      }
      station.dropBelow(length);
    }
    meter.spend(4L * stations.length);
  }

  /** Later places go first, so that no point takes two symbols from one row. */
  private void cross(int row) {
    int code = pair.first[row];
    Station[] allowing = takers(code);
    long steps = allowing.length;
    for (Station station : allowing) {
      if (station.shortest <= station.longest) {
        steps += 2L * (station.longest - station.shortest + 1);
        advance(row, code, station);
      }
    }
    meter.spend(steps);
    if (longestFrom[row] >= target) {
      open(row);
    }
  }

  /** Lets a station's points match a row. The longest go first, as they may dominate the others. */
  private void advance(int row, int code, Station station) {
    int[] leftmost = station.leftmost;
    Station next = station.next;
    if (next == null) {
      for (int length = station.longest; length >= station.shortest; length--) {
        int column = nextInSecond(code, leftmost[length]);
        if (column != Occurrences.NONE) {
          match(row, column, station, length, station.points[length]);
        }
      }
      return;
    }
    int[] rivals = next.leftmost;
    int[] mostAfter = next.byColumn;
    int needed = target - 1;
    int shortest = Math.max(station.shortest, needed - next.byRow[row + 1]);
    for (int length = station.longest; length >= shortest; length--) {
      int column = nextInSecond(code, leftmost[length]);
      // Most points have no match, a dominated one or a late one. One test of signs finds all.
      int slack = length + mostAfter[column + 1] - needed;
      if ((column | (rivals[length + 1] - 2 - column) | slack) >= 0) {
        match(row, column, station, length, station.points[length]);
      }
    }
  }

  private Station[] takers(int code) {
    if (takers[code] == null) {
      Station[] allowing = new Station[meter.reserveArray(stations.length, Integer.BYTES)];
      int count = 0;
      for (int k = stations.length - 1; k >= 0; k--) {
        allowing[count] = stations[k];
        count += stations[k].allows(code) ? 1 : 0;
      }
      takers[code] = Arrays.copyOf(allowing, count);
    }
    return takers[code];
  }

  /** Starts the variants at each match of a row, after a plain LCS of the prefixes. */
  private void open(int row) {
    int code = pair.first[row];
    int block = corridor.blockOf(row);
    int lastColumn = corridor.lastColumn(block);
    int reach = Incumbent.NONE;
    for (Station opening : openings) {
      if (!opening.allows(code)) {
        continue;
      }
      LengthBlock prefixes = corridor.prefixLengths(block);
      int longest = NONE;
      for (int k = inSecond.countBefore(code, corridor.firstColumn(block));
          k < inSecond.count(code) && inSecond.position(code, k) <= lastColumn;
          k++) {
        int column = inSecond.position(code, k);
        int length = prefixes.value(row, column);
        if (length > longest) {
          longest = length;
          int through =
              length
                  + Math.min(
                      opening.most(row, column), 1 + corridor.suffixLength(row + 1, column + 1));
          reach = Math.max(reach, through);
          if (through >= target) {
            match(row, column, opening, length, NONE);
          }
        }
        meter.spend(4);
      }
    }
    if (corridor.isWholeTable()) {
      longestFrom[row] = reach;
    }
  }

  private int nextInSecond(int code, int column) {
    return nextInSecond.length > 0
        ? nextInSecond[column * pair.alphabet.size() + code]
        : inSecond.next(code, column);
  }

  /** Matches a place in a cell, after so many symbols. */
  private void match(int row, int column, Station place, int length, int before) {
    Station next = place.next;
    if (next != null
        && (next.leftmost[length + 1] <= column + 1
            || length + 1 + next.most(row + 1, column + 1) < target)) {
      return;
    }
    int reach = length + 1 + corridor.suffixLength(row + 1, column + 1);
    if (reach < target) {
      return;
    }
    points = IntArrays.atLeast(points, (long) size + FIELDS, meter);
    points[size + ROW] = row;
    points[size + COLUMN] = column;
    points[size + BEFORE] = before;
    if (next == null) {
      winner = size;
      target = reach + 1;
    }
    while (next != null && next.keeps(size, length + 1, column + 1) && next.optional) {
      next = next.next;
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
      rows[--count] = points[point + ROW];
      columns[count] = points[point + COLUMN];
    }
    return Flanks.around(rows, columns, pair, corridor);
  }
}
