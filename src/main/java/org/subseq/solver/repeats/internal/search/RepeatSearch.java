package org.subseq.solver.repeats.internal.search;

import java.util.List;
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

  /** Windows are searched side by side, in batches worth a thread's start. */
  private static final int SYMBOLS_PER_THREAD = 2048;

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
    CutSweep sweep;
    try (Meter.Scope stage = meter.stage(0, 0.4)) {
      sweep = new CutSweep(optima, new SeaweedCombing(text, meter), meter);
    }
    try (Meter.Scope stage = meter.stage(0.4, 0.7)) {
      upperBound = sweep.addSquaresAndBound();
    }
    try (Meter.Scope stage = meter.stage(0.7, 1)) {
      sweep.addAll();
    }
    upperBound = optima.total();
  }

  /** Every block of up to half a window lies in one. Cubes count only in the smallest. */
  private void searchWindows(int window) {
    int step = window / 2;
    int windows = (text.length - 1) / step;
    int batch = meter.threads() * Math.max(1, SYMBOLS_PER_THREAD / window);
    for (int done = 0; done < windows; done += batch) {
      int first = done;
      int count = Math.min(batch, windows - done);
      List<DecompositionTable> parts;
      try (Meter.Scope stage =
          meter.stage((double) done / windows, (double) (done + count) / windows)) {
        parts = meter.fork(count, (k, own) -> searchWindow((first + k) * step, window, own));
      }
      for (int k = 0; k < count; k++) {
        int from = (first + k) * step;
        optima.offerAll(parts.get(k), from);
        optima.settle(from, Math.min(text.length, from + window));
      }
    }
  }

  private DecompositionTable searchWindow(int from, int window, Meter own) {
    int[] slice = text.slice(from, Math.min(text.length, from + window));
    DecompositionTable part = new DecompositionTable(new ReducedText(slice, own), own);
    try (Meter.Scope unreported = own.stillStage()) {
      CutSweep sweep = new CutSweep(part, new SeaweedCombing(part.text, own), own);
      sweep.addSquares();
      if (window == FIRST_WINDOW) {
        sweep.addAll();
      }
    }
    return part;
  }
}
