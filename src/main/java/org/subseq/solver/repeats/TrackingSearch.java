package org.subseq.solver.repeats;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;

/**
 * Exact LSRS+ for any text. It demands only the symbols that earlier solutions left out, so its
 * time is exponential in their number, not in the alphabet's size. Each round's optimum bounds the
 * next, and a round aims just below that bound before it lowers its target.
 */
final class TrackingSearch {
  /** Within this distance from the free optimum, a search with cubes is quick. */
  private static final int QUICK_SLACK = 8;

  private static final int DEMANDS_PER_NEW_DEMAND = 4;

  private final Text text;
  private final Meter meter;
  private final BitSet tracked = new BitSet();
  private Optional<Blocks> best = Optional.empty();
  private int upperBound;

  TrackingSearch(Text text, Meter meter) {
    this.text = text;
    this.meter = meter;
    upperBound = text.length;
  }

  /** Returns the best solution. If {@link #run} ended without one, there is none. */
  Optional<Blocks> best() {
    return best;
  }

  int upperBound() {
    return upperBound;
  }

  /** Returns the demanded symbols. If there is no solution, they alone already admit none. */
  BitSet tracked() {
    return tracked;
  }

  void run() {
    try (Meter.Scope stage = meter.stage(0, 0.5)) {
      solveFreely();
    }
    if (best.isEmpty()) {
      try (Meter.Scope stage = meter.stage(0.5, 0.5)) {
        solveWithDemands();
      }
    }
  }

  private void solveWithDemands() {
    TrackedBlocks search = new TrackedBlocks(text, suffixScores(), meter);
    if (descend(search, true, upperBound - QUICK_SLACK)) {
      return;
    }
    // A cube holds a square of the same symbols, so squares decide whether there is a solution.
    if (descend(search, false, 0)) {
      descend(search, true, best.orElseThrow().length() + 1);
    }
  }

  private void solveFreely() {
    try (Meter.Scope scope = meter.scope()) {
      Chain chain = new Chain(text, meter);
      RepeatSearch search = new RepeatSearch(chain, meter);
      try (Meter.Scope searchScope = meter.scope()) {
        search.run();
      } catch (LimitReached limit) {
        accept(TieRule.choose(chain, false, meter));
        throw limit;
      } finally {
        upperBound = search.upperBound();
      }
      accept(TieRule.choose(chain, false, meter));
    }
  }

  /** Returns the free optimum of every suffix. */
  private int[] suffixScores() {
    try (Meter.Scope scope = meter.scope()) {
      Text reversed = new Text(IntArrays.reversed(text.codes), meter);
      Chain chain = new Chain(reversed, meter);
      CutSweep sweep = new CutSweep(chain, new Seaweeds(reversed, meter), meter);
      sweep.addSquares();
      sweep.addAll();
      return IntArrays.reversed(chain.scores);
    }
  }

  /** Returns whether a solution of at least the floor exists; it is then the best of its kind. */
  private boolean descend(TrackedBlocks search, boolean cubes, int floor) {
    int ceiling = upperBound;
    for (int slack = 0; ceiling >= Math.max(0, floor); ) {
      int target = Math.max(floor, ceiling - slack);
      Optional<Blocks> found = search.longest(tracked, target, cubes);
      ceiling = found.map(Blocks::length).orElse(target - 1);
      slack = found.isPresent() ? slack / 2 : 2 * slack + 1;
      upperBound = cubes ? ceiling : upperBound;
      if (found.isPresent() && accept(found.get())) {
        return true;
      }
    }
    return false;
  }

  /** Keeps a solution that holds every symbol; otherwise demands some that it left out. */
  private boolean accept(Blocks blocks) {
    BitSet leftOut = blocks.leftOut();
    // Each demand can double the states, and the rarest symbols are the hardest to keep.
    leftOut.stream()
        .boxed()
        .sorted(Comparator.comparingInt(text.occurrences::count))
        .limit(1 + tracked.cardinality() / DEMANDS_PER_NEW_DEMAND)
        .forEach(tracked::set);
    if (leftOut.isEmpty()) {
      best = Optional.of(blocks);
    }
    return leftOut.isEmpty();
  }
}
