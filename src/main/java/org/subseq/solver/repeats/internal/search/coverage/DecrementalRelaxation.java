package org.subseq.solver.repeats.internal.search.coverage;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.BlockList;
import org.subseq.solver.repeats.internal.CoverageObstacles;
import org.subseq.solver.repeats.internal.DecompositionTable;
import org.subseq.solver.repeats.internal.PlacedBlocks;
import org.subseq.solver.repeats.internal.ReducedText;
import org.subseq.solver.repeats.internal.TieRule;
import org.subseq.solver.repeats.internal.search.CutSweep;
import org.subseq.solver.repeats.internal.search.RepeatSearch;
import org.subseq.solver.repeats.internal.search.SeaweedCombing;

/**
 * Exact LSRS+ for any text, by decremental state-space relaxation. It demands only the symbols that
 * earlier solutions left out, so its time is exponential in their number, not in the alphabet's
 * size. Each round's optimum bounds the next, and a round aims just below that bound before it
 * lowers its target.
 */
public final class DecrementalRelaxation {
  /** Within this distance from the free optimum, a search with cubes is quick. */
  private static final int QUICK_SLACK = 8;

  private static final int DEMANDS_PER_NEW_DEMAND = 4;

  private final ReducedText text;
  private final Meter meter;
  private final BitSet tracked = new BitSet();
  private final Incumbent<BlockList> best;

  /** The best solution that need not hold all symbols. */
  private Optional<BlockList> free = Optional.empty();

  private DecrementalRelaxation(ReducedText text, Meter meter) {
    this.text = text;
    this.meter = meter;
    best = new Incumbent<>(BlockList::length, text.length);
  }

  /** Returns the best solution found, or the symbols that alone already admit none. */
  public static PlacedBlocks solve(
      ReducedText text, IntFunction<String> names, String method, Meter meter) {
    DecrementalRelaxation search = new DecrementalRelaxation(text, meter);
    String reason = meter.attempt(search::run);
    if (!reason.isEmpty()) {
      try (Meter.Scope lastEffort = meter.overtime()) {
        meter.attempt(search::repair);
      }
    }
    int upperBound = search.best.upperBound();
    Optional<BlockList> found = search.best.solution();
    if (found.isPresent()) {
      return found.get().place(upperBound, method, reason, meter);
    }
    if (!reason.isEmpty()) {
      return PlacedBlocks.none(Solution.unknown(upperBound, method, reason));
    }
    String conflict = CoverageObstacles.list(search.tracked.stream().toArray(), names);
    return PlacedBlocks.none(
        Solution.infeasible(method, "No series of blocks holds all of " + conflict));
  }

  private void run() {
    try (Meter.Scope stage = meter.stage(0, 0.5)) {
      solveFreely();
    }
    if (best.solution().isEmpty()) {
      try (Meter.Scope stage = meter.stage(0.5, 0.5)) {
        solveWithDemands();
      }
    }
  }

  /** One long block of the free solution may stand in the way, so short ones are tried too. */
  private void repair() {
    free.flatMap(blocks -> PairInsertion.into(blocks, text, meter)).ifPresent(best::offer);
    if (best.length() < text.length / 2) {
      BlockList letters = TieRule.choose(new DecompositionTable(text, meter), true, meter);
      PairInsertion.into(letters, text, meter).ifPresent(best::offer);
    }
  }

  private void solveWithDemands() {
    CoverageSweep search = new CoverageSweep(text, suffixScores(), meter);
    if (descend(search, true, best.upperBound() - QUICK_SLACK)) {
      return;
    }
    // A cube holds a square of the same symbols, so squares decide whether there is a solution.
    if (descend(search, false, 0)) {
      descend(search, true, best.target());
    }
  }

  private void solveFreely() {
    try (Meter.Scope scope = meter.scope()) {
      DecompositionTable optima = new DecompositionTable(text, meter);
      RepeatSearch search = new RepeatSearch(optima, meter);
      try (Meter.Scope searchScope = meter.scope()) {
        search.run();
      } catch (LimitReached limit) {
        free = Optional.of(TieRule.choose(optima, false, meter));
        accept(free.get());
        throw limit;
      } finally {
        best.limitTo(search.upperBound());
      }
      free = Optional.of(TieRule.choose(optima, false, meter));
      accept(free.get());
    }
  }

  /** Returns the free optimum of every suffix. */
  private int[] suffixScores() {
    try (Meter.Scope scope = meter.scope()) {
      ReducedText reversed = new ReducedText(IntArrays.reversed(text.codes), meter);
      DecompositionTable optima = new DecompositionTable(reversed, meter);
      CutSweep sweep = new CutSweep(optima, new SeaweedCombing(reversed, meter), meter);
      sweep.addSquares();
      sweep.addAll();
      return IntArrays.reversed(optima.scores);
    }
  }

  /** Returns whether a solution of at least the floor exists; it is then the best of its kind. */
  private boolean descend(CoverageSweep search, boolean cubes, int floor) {
    int ceiling = best.upperBound();
    for (int slack = 0; ceiling >= Math.max(0, floor); ) {
      int target = Math.max(floor, ceiling - slack);
      Optional<BlockList> found = search.longest(tracked, target, cubes);
      ceiling = found.map(BlockList::length).orElse(target - 1);
      slack = found.isPresent() ? slack / 2 : 2 * slack + 1;
      if (cubes) {
        best.limitTo(ceiling);
      }
      if (found.isPresent() && accept(found.get())) {
        return true;
      }
    }
    return false;
  }

  /** Keeps a solution that holds every symbol; otherwise demands some that it left out. */
  private boolean accept(BlockList blocks) {
    BitSet leftOut = blocks.leftOut();
    // Each demand can double the states, and the rarest symbols are the hardest to keep.
    leftOut.stream()
        .boxed()
        .sorted(Comparator.comparingInt(text.occurrences::count))
        .limit(1 + tracked.cardinality() / DEMANDS_PER_NEW_DEMAND)
        .forEach(tracked::set);
    if (leftOut.isEmpty()) {
      best.offer(blocks);
    }
    return leftOut.isEmpty();
  }
}
