package org.subseq.solver.repeats.internal;

import java.util.Optional;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.MatchMasks;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Subproblems;
import org.subseq.solver.lcs.Lcs;

/** The longest unit that two or three given stretches of a text share. */
public final class CommonUnit implements DominantPoints.Pruning {
  /** The positions from {@code from} up to, but without, {@code to}. */
  public record Span(int from, int to) {}

  private final SuffixLcs middleFirst;
  private final SuffixLcs middleLast;
  private final SuffixLcs firstLast;
  private final DominantPoints front;
  private int wanted;
  private int bestTrail;

  public CommonUnit(ReducedText text, Meter meter) {
    MatchMasks masks = SuffixLcs.masks(text, meter);
    middleFirst = new SuffixLcs(text, masks, meter);
    middleLast = new SuffixLcs(text, masks, meter);
    firstLast = new SuffixLcs(text, masks, meter);
    front = new DominantPoints(text, 1, meter);
  }

  /** Returns a longest common subsequence, or throws {@link LimitReached}. */
  public static int[] ofTwo(int[] first, int[] second, Meter meter) {
    Solution solution = Lcs.solve(first, second, Lcs.Method.AUTO, meter.budget());
    return Subproblems.requireOptimal(solution, meter).positions().get(0).select(first);
  }

  /** Returns a longest common subsequence of three spans, if it has at least so many symbols. */
  public Optional<int[]> ofThree(Span first, Span middle, Span last, int atLeast) {
    middleFirst.fill(middle, first);
    middleLast.fill(middle, last);
    firstLast.fill(first, last);
    wanted = atLeast;
    bestTrail = DominantPoints.NO_TRAIL;
    front.clear(first.to(), last.to());
    front.addStart(0, first.from(), last.from());
    for (int j = middle.from(); j < middle.to() && !front.isEmpty(); j++) {
      front.step(j, true, this);
    }
    return bestTrail == DominantPoints.NO_TRAIL
        ? Optional.empty()
        : Optional.of(front.unit(bestTrail));
  }

  @Override
  public boolean promising(int value, int i, int j, int k) {
    int missing = wanted - value;
    return firstLast.length(i, k) >= missing
        && middleFirst.length(j, i) >= missing
        && middleLast.length(j, k) >= missing;
  }

  @Override
  public void reached(int value, int k, int trail) {
    if (value >= wanted) {
      wanted = value + 1;
      bestTrail = trail;
    }
  }
}
