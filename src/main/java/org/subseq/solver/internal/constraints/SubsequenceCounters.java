package org.subseq.solver.internal.constraints;

import java.util.ArrayList;
import java.util.List;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.PatternElement;

/**
 * The part of a {@link MotifMatcher}'s state that follows the subsequences: for each included and
 * then each excluded one, how many places of its outline are matched. More is never worse for an
 * included one, and never better for an excluded one.
 */
final class SubsequenceCounters {
  /** The count of a subsequence that has missed the start to which it is anchored. */
  private static final int MISSED = -1;

  private final int included;
  private final int[] firstBit;
  private final boolean[] atStart;
  private final boolean[] atEnd;
  private final boolean anchored;

  /** By column: the places that allow the column's symbols. */
  private final int[][] allowed;

  SubsequenceCounters(PatternConstraints constraints, SymbolColumns columns, Meter meter) {
    List<MotifPattern> patterns = new ArrayList<>(constraints.includedSubsequences());
    included = patterns.size();
    patterns.addAll(constraints.excludedSubsequences());
    firstBit = new int[patterns.size() + 1];
    atStart = new boolean[patterns.size()];
    atEnd = new boolean[patterns.size()];
    List<PatternElement> places = new ArrayList<>();
    for (int k = 0; k < patterns.size(); k++) {
      places.addAll(patterns.get(k).outline());
      firstBit[k + 1] = places.size();
      atStart[k] = patterns.get(k).variants().get(0).atStart();
      atEnd[k] = patterns.get(k).variants().get(0).atEnd();
    }
    anchored = patterns.stream().anyMatch(MotifPattern::isAnchored);
    allowed = columns.masks(places, meter);
  }

  int size() {
    return atStart.length;
  }

  /** Writes the counts after a symbol, or returns false if no solution can go on from there. */
  boolean step(int[] from, int fromAt, int column, int[] to, int toAt) {
    int[] mask = allowed[column];
    for (int k = 0; k < atStart.length; k++) {
      int length = firstBit[k + 1] - firstBit[k];
      int count = from[fromAt + k];
      if (anchored && (atStart[k] || atEnd[k])) {
        count = stepAnchored(k, count, length, mask);
      } else if (count < length) {
        count += bit(mask, firstBit[k] + count);
      }
      if (k < included ? count == MISSED : count == length && !atEnd[k]) {
        return false;
      }
      to[toAt + k] = count;
    }
    return true;
  }

  private int stepAnchored(int k, int count, int length, int[] mask) {
    if (count == MISSED || (count == length && length == 1 && atStart[k] && atEnd[k])) {
      return MISSED;
    }
    // A last place that is tied to the end must be matched anew by each symbol.
    int next = atEnd[k] ? Math.min(count, length - 1) : count;
    next += next < length ? bit(mask, firstBit[k] + next) : 0;
    return next == 0 && atStart[k] ? MISSED : next;
  }

  /** Returns whether the solution's end completes an excluded subsequence. */
  boolean forbidsEnd(int[] state, int at) {
    for (int k = included; anchored && k < atEnd.length; k++) {
      if (state[at + k] == firstBit[k + 1] - firstBit[k]) {
        return true;
      }
    }
    return false;
  }

  private static int bit(int[] bits, int bit) {
    return bits[bit >>> 5] >>> bit & 1;
  }
}
