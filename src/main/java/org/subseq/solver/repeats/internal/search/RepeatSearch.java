package org.subseq.solver.repeats.internal.search;

import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.DecompositionTable;
import org.subseq.solver.repeats.internal.ReducedText;

/**
 * The longest subsequence-repeated subsequence by bounds from seaweed combing. It takes O(n² log n)
 * time and about 2n² bytes where few cubes pass the bounds, and O(n⁵) at worst.
 *
 * <p>A long text is first searched for {@link LongRangeCopies}, and in overlapping windows of
 * growing size, so that a good solution is at hand whenever a limit ends the search.
 */
public final class RepeatSearch {
  private static final int FIRST_WINDOW = 128;
  private static final int WINDOW_GROWTH = 4;

  /** Windows are worth their time while the text is so many times as long. */
  private static final int WINDOWS_IN_TEXT = 16;

  /** A shorter text is searched whole within seconds. */
  private static final int SHORTEST_FOR_ANCHORS = 4_096;

  private final ReducedText text;
  private final DecompositionTable optima;
  private final Meter meter;
  private int upperBound;

  public RepeatSearch(DecompositionTable optima, Meter meter) {
    this.text = optima.text;
    this.optima = optima;
    this.meter = meter;
    upperBound = text.length;
  }

  public int upperBound() {
    return upperBound;
  }

  /** Makes the decomposition table optimal, or improves it and throws {@link LimitReached}. */
  public void run() {
    if (text.length >= SHORTEST_FOR_ANCHORS) {
      try (Meter.Scope overtime = meter.overtime()) {
        meter.attempt(() -> LongRangeCopies.offerTo(optima, meter));
      }
      if (optima.total() == upperBound) {
        return;
      }
    }
    int window = FIRST_WINDOW;
    for (; window <= text.length / WINDOWS_IN_TEXT; window *= WINDOW_GROWTH) {
      // A round's work grows with its window, up to that of the whole text.
      double share = 4.0 * window / text.length;
      try (Meter.Scope stage = meter.stage(share / WINDOW_GROWTH, share)) {
        searchWindows(window);
      }
      if (optima.total() == upperBound) {
        return;
      }
    }
    try (Meter.Scope scope = meter.scope()) {
      searchWholeText();
    } catch (LimitReached limit) {
      if (limit.limit() == LimitReached.Limit.MEMORY) {
        optima.settle(0, text.length);
        for (; window < text.length && optima.total() < upperBound; window *= 2) {
          searchWindows(window);
        }
      }
      throw limit;
    }
  }

  private void searchWholeText() {
    CutSweep sweep = new CutSweep(optima, new SeaweedCombing(text, meter), meter);
    meter.progress(0.4);
    sweep.addSquares();
    meter.progress(0.5);
    upperBound = sweep.relaxedOptimum();
    try (Meter.Scope stage = meter.stage(0.7, 1)) {
      sweep.addAll();
    }
    upperBound = optima.total();
  }

  /** Every block of up to half a window lies in one. Cubes count only in the smallest. */
  private void searchWindows(int window) {
    for (int from = 0; from + window / 2 < text.length; from += window / 2) {
      int to = Math.min(text.length, from + window);
      double done = (double) from / text.length;
      try (Meter.Scope scope = meter.scope();
          Meter.Scope stage = meter.stage(done, done)) {
        meter.progress(0);
        DecompositionTable part =
            new DecompositionTable(new ReducedText(text.slice(from, to), meter), meter);
        CutSweep sweep = new CutSweep(part, new SeaweedCombing(part.text, meter), meter);
        sweep.addSquares();
        if (window == FIRST_WINDOW) {
          sweep.addAll();
        }
        optima.offerAll(part, from);
        optima.settle(from, to);
      }
    }
  }
}
