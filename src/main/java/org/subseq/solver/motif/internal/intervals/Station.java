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
  /** At code + 1, since a symbol that the first sequence lacks has the code -1. */
  private final int[] refusals;

  final int[] codes;
  final boolean optional;
  final @Nullable Station next;

  /** Its number among the stations of all variants. */
  int index;

  /** By length: the leftmost column after the points so far that are at least that long. */
  final int[] leftmost;

  /** By length: that point, unless a longer one lies as far left. */
  final int[] points;

  // The lengths whose points may still reach the target.
  int shortest;
  int longest;

  /** What this place, the later ones and a suffix can add. */
  PatternBound bound;

  private Station(
      PatternElement place,
      @Nullable Station next,
      MotifPair pair,
      int longest,
      PatternBound bound,
      Meter meter) {
    this.next = next;
    this.bound = bound;
    optional = place.min() == 0;
    refusals = meter.ints(pair.alphabet.size() + 1L);
    refusals[0] = Integer.MAX_VALUE;
    int[] some = meter.ints(pair.alphabet.size());
    int count = 0;
    for (int code = 0; code < some.length; code++) {
      boolean allowed = place.allows(pair.alphabet.symbol(code));
      refusals[code + 1] = allowed ? 0 : Integer.MAX_VALUE;
      some[count] = code;
      count += allowed ? 1 : 0;
    }
    codes = Arrays.copyOf(some, count);
    leftmost = meter.ints(longest + 2L);
    points = meter.ints(leftmost.length);
  }

  /**
   * Optional places at either end, and those of the first element, are left out: the plain LCS
   * there takes any symbols.
   */
  static List<Station> of(
      PatternVariant variant, MotifPair pair, int longest, PatternBound bound, Meter meter) {
    List<PatternElement> places = new ArrayList<>(variant.places());
    PatternElement opening = variant.elements().get(0);
    places.subList(opening.min(), opening.max()).clear();
    int[] needed = IntStream.range(0, places.size()).filter(p -> places.get(p).min() > 0).toArray();
    Station[] all = new Station[needed[needed.length - 1] + 1 - needed[0]];
    for (int k = all.length - 1; k >= 0; k--) {
      Station next = k + 1 < all.length ? all[k + 1] : null;
      all[k] = new Station(places.get(needed[0] + k), next, pair, longest, bound, meter);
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

  /**
   * Stops following the shortest points, as far as they cannot reach a target from a row. They
   * still dominate later ones. Returns whether any is left.
   */
  boolean trim(int row, int target, Corridor corridor) {
    for (int length = Math.max(shortest, target - bound.most(row)); length <= longest; length++) {
      int column = leftmost[length];
      if (length + Math.min(bound.most(row, column), corridor.suffixLength(row, column))
          >= target) {
        shortest = length;
        return true;
      }
    }
    shortest = Integer.MAX_VALUE;
    return false;
  }

  boolean allows(int code) {
    return refusal(code) == 0;
  }

  /** Returns 0 if the place allows a code, and else the largest int: a mask, to spare a branch. */
  int refusal(int code) {
    return refusals[code + 1];
  }

  /** Returns how many symbols of a sequence the place allows. */
  int count(Occurrences inSequence) {
    int count = 0;
    for (int code : codes) {
      count += inSequence.count(code);
    }
    return count;
  }
}
