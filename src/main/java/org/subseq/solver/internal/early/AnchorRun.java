package org.subseq.solver.internal.early;

import java.util.Arrays;
import java.util.List;

/**
 * Anchors that follow each other closely on about one diagonal, and so mark two related stretches.
 * An anchor is a word's start in a first and in a second sequence; both rise along a run.
 */
public final class AnchorRun {
  /** Trades tolerance for stray anchors within a run against time. */
  private static final int RUNS_KEPT_OPEN = 32;

  /** In sampling periods. A quarter of the symbols changed leaves an anchor in about a hundred. */
  private static final int LONGEST_GAP = 256;

  private static final int FREE_DRIFT = 16;
  private static final int SYMBOLS_PER_DRIFT = 16;

  private int[] firsts = new int[1];
  private int[] seconds = new int[1];
  private int size;

  private AnchorRun() {}

  /**
   * Adds an anchor, beyond all earlier ones in the first sequence, to the run that it continues.
   */
  static void join(List<AnchorRun> runs, int first, int second, int period) {
    int found = runs.size() - 1;
    int oldest = Math.max(0, runs.size() - RUNS_KEPT_OPEN);
    while (found >= oldest && !runs.get(found).continuesAt(first, second, period)) {
      found--;
    }
    AnchorRun run = found >= oldest ? runs.remove(found) : new AnchorRun();
    if (run.size == run.firsts.length) {
      run.firsts = Arrays.copyOf(run.firsts, 2 * run.size);
      run.seconds = Arrays.copyOf(run.seconds, 2 * run.size);
    }
    run.firsts[run.size] = first;
    run.seconds[run.size++] = second;
    runs.add(run);
  }

  private boolean continuesAt(int first, int second, int period) {
    int down = first - firsts[size - 1];
    int across = second - seconds[size - 1];
    return across > 0
        && down <= (long) LONGEST_GAP * period
        && Math.abs(down - across) <= FREE_DRIFT + down / SYMBOLS_PER_DRIFT;
  }

  /** Returns the number of anchors. */
  public int size() {
    return size;
  }

  /** Returns an anchor's position in the first sequence. */
  public int first(int anchor) {
    return firsts[anchor];
  }

  /** Returns an anchor's position in the second sequence. */
  public int second(int anchor) {
    return seconds[anchor];
  }

  /** Returns how far the last anchor lies from the first, in the sequence where that is less. */
  public int span() {
    return Math.min(firsts[size - 1] - firsts[0], seconds[size - 1] - seconds[0]);
  }

  /** Returns the position in the first sequence that goes with one in the second. */
  public int toFirst(int second) {
    int found = Arrays.binarySearch(seconds, 0, size, second);
    int anchor = found >= 0 ? found : Math.max(0, -found - 2);
    return firsts[anchor] + second - seconds[anchor];
  }
}
