package org.subseq.solver.runlength.internal;

import java.util.Arrays;
import java.util.OptionalLong;
import org.subseq.solver.internal.Meter;

/**
 * The stretches of a sequence that hold a motif as a subsequence and cannot be shortened, found
 * from the runs alone (Kuboi et al., "Faster STR-IC-LCS Computation via RLE", Lemmas 4, 11 and 12).
 *
 * <p>They come in O(m) groups. A group is an interval and its shifts to the right by 1, 2, …, all
 * of which start in one run and end in one run. Only a motif that is one run has groups of more
 * than one interval. Starts and ends both rise from group to group.
 *
 * <p>Time O(m k log m), memory O(m): where the paper scans the runs, a binary search passes each
 * run of the motif.
 */
public final class MinimalIntervals {
  /** The work of one binary search, in the steps of a meter. */
  private static final long SEARCH_STEPS = 20;

  private final long[] starts;
  private final long[] ends;
  private final long[] sizes;
  private int groups;

  private MinimalIntervals(long capacity, Meter meter) {
    starts = meter.longs(capacity);
    ends = meter.longs(capacity);
    sizes = meter.longs(capacity);
  }

  /** Returns all minimal intervals of a motif that is not empty. */
  public static MinimalIntervals all(RunIndex sequence, RunLengthString motif, Meter meter) {
    return motif.runs() == 1
        ? ofOneRun(sequence, motif.symbol(0), motif.length(), meter)
        : ofSeveralRuns(sequence, motif, meter);
  }

  /**
   * Returns minimal intervals, one to a group, among which some optimum places its motif.
   *
   * <p>A one-run motif can be moved to the start of the solution's run that holds it. Placed as far
   * left as possible, that run follows another symbol or nothing, so it starts where a run of the
   * sequence starts. Only such intervals are needed, however long the runs are.
   */
  static MinimalIntervals sufficient(RunIndex sequence, RunLengthString motif, Meter meter) {
    MinimalIntervals intervals = all(sequence, motif, meter);
    if (motif.runs() == 1) {
      RunLengthString runs = sequence.runs();
      int groups = intervals.groups;
      intervals.groups = 0;
      for (int group = 0; group < groups; group++) {
        long start = intervals.starts[group];
        if (start == runs.start(runs.runAt(start))) {
          intervals.add(start, intervals.ends[group], 1);
        }
      }
    }
    return intervals;
  }

  private static MinimalIntervals ofOneRun(
      RunIndex sequence, int symbol, long copies, Meter meter) {
    RunLengthString runs = sequence.runs();
    // Each group uses up the run of its start or of its end, and at most every other run counts.
    MinimalIntervals intervals = new MinimalIntervals(runs.runs() + 1L, meter);
    long copy = 0;
    while (copy <= sequence.count(symbol) - copies) {
      long first = sequence.position(symbol, copy);
      long last = sequence.position(symbol, copy + copies - 1);
      long size = Math.min(runs.end(runs.runAt(first)) - first, runs.end(runs.runAt(last)) - last);
      intervals.add(first, last + 1, size);
      copy += size;
      meter.spend(4 * SEARCH_STEPS);
    }
    return intervals;
  }

  private static MinimalIntervals ofSeveralRuns(
      RunIndex sequence, RunLengthString motif, Meter meter) {
    // Each interval finishes the motif's first run at the end of another run of that symbol.
    MinimalIntervals intervals = new MinimalIntervals(sequence.runs().runs() / 2 + 1, meter);
    OptionalLong end = earliestEnd(sequence, motif, 0);
    while (end.isPresent()) {
      long start = latestStart(sequence, motif, end.getAsLong());
      intervals.add(start, end.getAsLong(), 1);
      meter.spend(4 * SEARCH_STEPS * motif.runs());
      end = earliestEnd(sequence, motif, start + 1);
    }
    return intervals;
  }

  /** Returns the end of the shortest stretch from a position that holds the motif, if any does. */
  static OptionalLong earliestEnd(RunIndex sequence, RunLengthString motif, long from) {
    long end = from;
    for (int run = 0; run < motif.runs(); run++) {
      int symbol = motif.symbol(run);
      long passed = sequence.countBefore(symbol, end);
      if (motif.count(run) > sequence.count(symbol) - passed) {
        return OptionalLong.empty();
      }
      end = sequence.position(symbol, passed + motif.count(run) - 1) + 1;
    }
    return OptionalLong.of(end);
  }

  /** Returns the start of the shortest stretch up to an end that holds the motif; one must. */
  static long latestStart(RunIndex sequence, RunLengthString motif, long end) {
    long start = end;
    for (int run = motif.runs() - 1; run >= 0; run--) {
      int symbol = motif.symbol(run);
      start = sequence.position(symbol, sequence.countBefore(symbol, start) - motif.count(run));
    }
    return start;
  }

  private void add(long start, long end, long size) {
    starts[groups] = start;
    ends[groups] = end;
    sizes[groups++] = size;
  }

  public int groups() {
    return groups;
  }

  /** Returns the first position of a group's first interval. */
  public long start(int group) {
    return starts[group];
  }

  /** Returns the position after a group's first interval. */
  public long end(int group) {
    return ends[group];
  }

  /** Returns the number of intervals in a group. */
  public long size(int group) {
    return sizes[group];
  }

  /** Returns the first group that starts and ends no earlier than the given positions. */
  int groupFrom(long start, long end) {
    return Math.max(count(starts, start, 0), count(ends, end, 0));
  }

  /** Returns the group after the last that starts and ends no later than the given positions. */
  int groupTo(long start, long end) {
    return Math.min(count(starts, start, 1), count(ends, end, 1));
  }

  /** Counts the entries below a value, and adds {@code ifEqual} when one equals it. */
  private int count(long[] rising, long value, int ifEqual) {
    int found = Arrays.binarySearch(rising, 0, groups, value);
    return found >= 0 ? found + ifEqual : -found - 1;
  }
}
