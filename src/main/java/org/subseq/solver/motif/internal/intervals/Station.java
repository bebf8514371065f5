package org.subseq.solver.motif.internal.intervals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Occurrences;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.motif.PatternVariant;
import org.subseq.solver.motif.internal.Corridor;
import org.subseq.solver.motif.internal.MotifPair;

/** A place of a pattern as {@link PatternIntervals} passes it, with a bound on what can follow. */
final class Station {
  /** The bound where the rest of the pattern does not fit. Adding a length keeps it negative. */
  private static final int NO_ROOM = Integer.MIN_VALUE / 2;

  /**
   * A class with more symbols is bounded in each sequence alone: its matches would cost too much.
   */
  private static final int NARROW = 3;

  private final boolean[] allowed;
  private final int[] codes;
  final boolean optional;
  final @Nullable Station next;

  /** By length: the leftmost column after the points so far that are at least that long. */
  final int[] leftmost;

  /** By length: that point, unless a longer one lies as far left. */
  final int[] points;

  // The lengths whose points may still reach the target.
  int shortest;
  int longest;

  // By row and by column: the most symbols that this place, the later ones and a suffix can add.
  int[] byRow = {};
  int[] byColumn = {};

  private Station(
      PatternElement place, @Nullable Station next, MotifPair pair, int longest, Meter meter) {
    this.next = next;
    optional = place.min() == 0;
    allowed = new boolean[meter.reserveArray(pair.alphabet.size(), 1 + Integer.BYTES)];
    int[] some = new int[allowed.length];
    int count = 0;
    for (int code = 0; code < some.length; code++) {
      allowed[code] = place.allows(pair.alphabet.symbol(code));
      some[count] = code;
      count += allowed[code] ? 1 : 0;
    }
    codes = Arrays.copyOf(some, count);
    leftmost = meter.ints(longest + 2L);
    points = meter.ints(leftmost.length);
  }

  /**
   * Optional places at either end, and those of the first element, are left out: the plain LCS
   * there takes any symbols.
   */
  static List<Station> of(PatternVariant variant, MotifPair pair, int longest, Meter meter) {
    List<PatternElement> places = new ArrayList<>(variant.places());
    PatternElement opening = variant.elements().get(0);
    places.subList(opening.min(), opening.max()).clear();
    int[] needed = IntStream.range(0, places.size()).filter(p -> places.get(p).min() > 0).toArray();
    Station[] all = new Station[needed[needed.length - 1] + 1 - needed[0]];
    for (int k = all.length - 1; k >= 0; k--) {
      Station next = k + 1 < all.length ? all[k + 1] : null;
      all[k] = new Station(places.get(needed[0] + k), next, pair, longest, meter);
    }
    return List.of(all);
  }

  void clear() {
    Arrays.fill(leftmost, Integer.MAX_VALUE);
    shortest = Integer.MAX_VALUE;
    longest = -1;
  }

  /** Records a point that waits at this place, or returns false if an earlier one dominates it. */
  boolean keeps(int point, int length, int column) {
    if (leftmost[length] <= column) {
      return false;
    }
    points[length] = point;
    for (int shorter = length; shorter >= 0 && leftmost[shorter] > column; shorter--) {
      leftmost[shorter] = column;
    }
    shortest = Math.min(shortest, length);
    longest = Math.max(longest, length);
    return true;
  }

  /** Stops following the points below a length. They still dominate later ones. */
  void dropBelow(int length) {
    shortest = length > longest ? Integer.MAX_VALUE : length;
  }

  boolean allows(int code) {
    return code >= 0 && allowed[code];
  }

  /** Returns a number of symbols that no completion from a cell exceeds. */
  int most(int row, int column) {
    return Math.min(byRow[row], byColumn[column]);
  }

  /**
   * Works out that bound, after the next station's. The corridor must be the whole table. A rare
   * letter has few matches, and each partial solution has yet to get to one of them.
   */
  void bound(
      MotifPair pair, Occurrences inFirst, Occurrences inSecond, Corridor table, Meter meter) {
    byRow = meter.ints(pair.first.length + 1L);
    byColumn = meter.ints(pair.second.length + 1L);
    Arrays.fill(byRow, NO_ROOM);
    Arrays.fill(byColumn, NO_ROOM);
    if (next == null || codes.length <= NARROW) {
      for (int code : codes) {
        boundMatches(code, inFirst, inSecond, table);
        meter.spend(4L * inFirst.count(code) * inSecond.count(code));
      }
    } else {
      stepAlone(pair.first, next.byRow, byRow);
      stepAlone(pair.second, next.byColumn, byColumn);
    }
    spread(byRow, optional && next != null ? next.byRow : byRow);
    spread(byColumn, optional && next != null ? next.byColumn : byColumn);
    meter.spend(4L * (byRow.length + byColumn.length));
  }

  private void boundMatches(int code, Occurrences inFirst, Occurrences inSecond, Corridor table) {
    for (int one = 0; one < inFirst.count(code); one++) {
      int row = inFirst.position(code, one);
      for (int other = 0; other < inSecond.count(code); other++) {
        int column = inSecond.position(code, other);
        int rest = next == null ? Integer.MAX_VALUE : next.most(row + 1, column + 1);
        if (rest < 0) {
          break;
        }
        int most = 1 + Math.min(rest, table.suffixLength(row + 1, column + 1));
        byRow[row] = Math.max(byRow[row], most);
        byColumn[column] = Math.max(byColumn[column], most);
      }
    }
  }

  private void stepAlone(int[] sequence, int[] after, int[] bounds) {
    for (int at = 0; at < sequence.length; at++) {
      bounds[at] = allows(sequence[at]) ? 1 + after[at + 1] : NO_ROOM;
    }
  }

  /** Lets a position skip to any later one, or skip the place. */
  private static void spread(int[] bounds, int[] skipping) {
    for (int at = bounds.length - 1, most = NO_ROOM; at >= 0; at--) {
      most = Math.max(most, Math.max(bounds[at], skipping[at]));
      bounds[at] = most;
    }
  }
}
