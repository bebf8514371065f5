package org.subseq.solver.motif.internal.intervals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
  private static final int FIRST_SLACK = 5;

  /** A place whose grid is more than one part in so many of the table costs more than it saves. */
  private static final int RARITY = 32;

  private static final int MOST_GRID_CELLS = 1 << 22;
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
  private final Station[] stations;
  private final Station[] openings;

  /** By code, once it is met: a bit for each station that allows it. */
  private final long[][] takers;

  /** By code, once it is met: its next column from each on. Empty if all would take too much. */
  private final int[][] nextColumns;

  /** A bit for each station that has points. Most have none in most rows. */
  private final long[] waiting;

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
    nextColumns = new int[(pair.second.length + 1L) * codes <= LARGEST_TABLE ? codes : 0][];
    PatternBound none = PatternBound.none(pair, meter);
    List<Station> all = new ArrayList<>();
    openings = new Station[pattern.variants().size()];
    for (int k = 0; k < openings.length; k++) {
      List<Station> variant =
          Station.of(pattern.variants().get(k), pair, corridor.plainLength(), none, meter);
      openings[k] = variant.get(0);
      all.addAll(variant);
    }
    stations = all.toArray(Station[]::new);
    for (int k = 0; k < stations.length; k++) {
      stations[k].index = k;
    }
    takers = new long[codes][];
    waiting = meter.longs(stations.length / Long.SIZE + 1L);
    longestFrom = meter.ints(pair.first.length);
    Arrays.fill(longestFrom, Integer.MAX_VALUE);
  }

  /** Runs until the incumbent is proved, or a limit is reached. */
  void run(Incumbent<List<Positions>> best) {
    if (corridor.isWholeTable()) {
      best.limitTo(bound());
    }
    for (long slack = FIRST_SLACK; !best.proved(); slack += 1 + slack / 4) {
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
    long table = (long) pair.first.length * pair.second.length;
    long room = MOST_GRID_CELLS;
    for (int k = stations.length - 1; k >= 0; k--) {
      Station station = stations[k];
      PatternBound rest = (station.next == null ? station : station.next).bound;
      long cells = (long) station.count(inFirst) * station.count(inSecond);
      if (station.optional) {
        station.bound = rest.beforeOptional();
      } else if (cells * RARITY <= table && cells <= room) {
        room -= cells;
        station.bound = rest.beforeRare(station, pair, inFirst, inSecond, corridor, meter);
      } else {
        station.bound = rest.beforeWide(station, pair, meter);
      }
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
    Arrays.fill(waiting, 0);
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
    for (int word = 0; word < waiting.length; word++) {
      for (long bits = waiting[word]; bits != 0; bits &= bits - 1) {
        int index = Long.SIZE * word + Long.numberOfTrailingZeros(bits);
        if (!stations[index].trim(row, target, corridor)) {
          waiting[word] ^= 1L << index;
        }
      }
    }
  }

  /** Later places go first, so that no point takes two symbols from one row. */
  private void cross(int row) {
    int code = pair.first[row];
    long[] allowing = takers(code);
    long steps = 4L * waiting.length;
    for (int word = waiting.length - 1; word >= 0; word--) {
      for (long bits = waiting[word] & allowing[word]; bits != 0; ) {
        int highest = Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
        bits ^= 1L << highest;
        Station station = stations[Long.SIZE * word + highest];
        steps += 8 + 2L * (station.longest - station.shortest);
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
    if (next == null || nextColumns.length == 0) {
      for (int length = station.longest; length >= station.shortest; length--) {
        int from = leftmost[length];
        int column = nextColumns.length == 0 ? inSecond.next(code, from) : nextColumns[code][from];
        if (column != Occurrences.NONE) {
          match(row, column, station, length, station.points[length]);
        }
      }
      return;
    }
    int[] nextColumn = nextColumns[code];
    int[] rivals = next.leftmost;
    int[] grid = next.bound.grid;
    int[] byColumn = next.bound.byColumn;
    int gridRow = next.bound.byRow[row + 1];
    int needed = target - 1 - next.bound.gain;
    int shortest = Math.max(station.shortest, needed - grid[gridRow]);
    int first = shortest > station.longest ? Occurrences.NONE : nextColumn[leftmost[shortest]];
    if (first == Occurrences.NONE || rivals[station.longest + 1] <= first + 1) {
      return;
    }
    // Once a point takes the first match, the shorter ones could only take the same.
    for (int length = station.longest, column = NONE; column != first; length--) {
      column = nextColumn[leftmost[length]];
      // Most points have no match, a dominated one or a late one. One test of signs finds all.
      int slack = length + grid[gridRow + byColumn[column + 1]] - needed;
      if ((column | (rivals[length + 1] - 2 - column) | slack) >= 0) {
        add(row, column, next, length, station.points[length]);
      }
    }
  }

  private long[] takers(int code) {
    if (takers[code] == null) {
      takers[code] = meter.longs(waiting.length);
      for (int k = 0; k < stations.length; k++) {
        takers[code][k / Long.SIZE] |= stations[k].allows(code) ? 1L << k : 0;
      }
      if (nextColumns.length > 0) {
        nextColumns[code] = nextColumns(code);
      }
    }
    return takers[code];
  }

  private int[] nextColumns(int code) {
    int[] next = meter.ints(pair.second.length + 1L);
    int from = 0;
    for (int k = 0; k < inSecond.count(code); k++) {
      int column = inSecond.position(code, k);
      Arrays.fill(next, from, column + 1, column);
      from = column + 1;
    }
    Arrays.fill(next, from, next.length, Occurrences.NONE);
    return next;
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
                      opening.bound.most(row, column),
                      1 + corridor.suffixLength(row + 1, column + 1));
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

  /** Matches a place in a cell, after so many symbols. */
  private void match(int row, int column, Station place, int length, int before) {
    Station next = place.next;
    if (next == null
        || (next.leftmost[length + 1] > column + 1
            && length + 1 + next.bound.most(row + 1, column + 1) >= target)) {
      add(row, column, next, length, before);
    }
  }

  /** Hands a match on to the next station, if a plain LCS from there would reach the target. */
  private void add(int row, int column, @Nullable Station next, int length, int before) {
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
    for (Station at = next; at != null && at.keeps(size, length + 1, column + 1); ) {
      waiting[at.index >>> 6] |= 1L << at.index;
      at = at.optional ? at.next : null;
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
