package org.subseq.solver.bounded.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.CircularSolution;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.bounded.RepetitionBoundedLcs;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.Embedding;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Occurrences;
import org.subseq.solver.lcs.CircularLcs;

/**
 * Branch and bound over the cuts of a circle.
 *
 * <p>The plain LCS, which one pass gives for every cut, limits each cut and names the first to try.
 * For an arc of cuts, the circle is read from the arc's first cut, once round and on to its last.
 * That text holds what any of these cuts holds, so one run on it bounds them all. If that run's
 * solution also fits into one turn, the arc is settled; else it is halved.
 */
public final class CutBranching {
  /** Beyond so many cells, about a second's work, the plain lengths are not worth their time. */
  private static final double LARGEST_PLAIN_TABLE = 4e9;

  /** A longer arc repeats so much of the circle that its run is hard and its bound is weak. */
  private static final int FEWEST_ARCS = 8;

  /** The cuts from {@code start} to {@code last}, none of which is better than the limit. */
  private record CutRange(int start, int last, int limit) {}

  private final int[] first;
  private final int[] second;
  private final Bounds bounds;
  private final RepetitionBoundedLcs.Method method;
  private final Meter meter;
  private final Queue<CutRange> open =
      new PriorityQueue<>(
          Comparator.comparingInt(CutRange::limit).reversed().thenComparingInt(CutRange::start));
  private int[] limits;
  private @Nullable CircularSolution best;
  private int bestLength = -1;

  /** Takes a circle of at least one symbol. */
  public CutBranching(
      int[] first, int[] second, Bounds bounds, RepetitionBoundedLcs.Method method, Meter meter) {
    this.first = first;
    this.second = second;
    this.bounds = bounds;
    this.method = method;
    this.meter = meter;
    limits = new int[second.length];
  }

  public CircularSolution solve() {
    if ((double) first.length * second.length > LARGEST_PLAIN_TABLE
        || !meter.attempt(this::limitByPlainLengths).isEmpty()) {
      Arrays.fill(limits, Integer.MAX_VALUE);
    }
    int ceiling = limitByCounts();
    int likeliest = 0;
    for (int cut = 0; cut < limits.length; cut++) {
      likeliest = limits[cut] > limits[likeliest] ? cut : likeliest;
    }
    int width = (second.length + FEWEST_ARCS - 1) / FEWEST_ARCS;
    for (int start = 0; start < second.length; start += width) {
      add(start, Math.min(second.length, start + width) - 1, ceiling);
    }
    Solution latest = explore(new CutRange(likeliest, likeliest, ceiling));
    while (isProved(latest) && upperBound() > bestLength) {
      CutRange range = open.remove();
      // A better solution may have closed the range's ends since it was queued.
      if (limits[range.start] > bestLength && limits[range.last] > bestLength) {
        latest = explore(range);
      } else {
        add(range.start, range.last, range.limit);
      }
    }
    return answer(latest);
  }

  private void limitByPlainLengths() {
    try (Meter.Scope silent = meter.stage(0, 0)) {
      limits = CircularLcs.lengths(first, second, meter.budget());
    }
  }

  /** No symbol occurs more often than its bound, or than in either sequence. */
  private int limitByCounts() {
    DenseAlphabet alphabet = DenseAlphabet.of(first);
    Occurrences inFirst = new Occurrences(alphabet.encode(first), alphabet.size());
    Occurrences inSecond = new Occurrences(alphabet.encode(second), alphabet.size());
    int sum = 0;
    for (int code = 0; code < alphabet.size(); code++) {
      int both = Math.min(inFirst.count(code), inSecond.count(code));
      sum += Math.min(both, bounds.of(alphabet.symbol(code)).orElse(both));
    }
    return sum;
  }

  private Solution explore(CutRange range) {
    int[] text = IntArrays.arc(second, range.start, second.length + range.last - range.start);
    Solution relaxed = RepetitionBoundedLcs.solve(first, text, bounds, method, meter.budget());
    int limit = (int) Math.min(range.limit, relaxed.upperBound().orElse(-1));
    if (relaxed.length().orElse(-1) > bestLength) {
      offer(relaxed, range.start, text);
    }
    if (range.start == range.last) {
      limits[range.start] = Math.min(limits[range.start], limit);
    }
    int middle = (range.start + range.last) >>> 1;
    add(range.start, middle, limit);
    add(middle + 1, range.last, limit);
    return relaxed;
  }

  /**
   * Keeps a solution if it fits into one turn of the circle, from the latest cut that it allows.
   */
  private void offer(Solution relaxed, int start, int[] text) {
    int[] word = relaxed.positions().get(0).select(first);
    int[] leftmost = Embedding.leftmost(word, text);
    int shift = 0;
    if (word.length > 0 && leftmost[word.length - 1] >= second.length) {
      shift = leftmost[word.length - 1] + 1 - second.length;
      int[] tight = Embedding.rightmost(word, Arrays.copyOf(text, shift + second.length));
      if (tight[0] < shift) {
        return;
      }
    }
    int cut = (start + shift) % second.length;
    Positions inTurn =
        Positions.of(Embedding.leftmost(word, IntArrays.arc(second, cut, second.length)));
    bestLength = word.length;
    best =
        new CircularSolution(
            relaxed.withPositions(List.of(relaxed.positions().get(0), inTurn)), cut);
  }

  /** Queues what is left of a range without the closed cuts at its ends. */
  private void add(int start, int last, int limit) {
    int from = -1;
    int to = -1;
    int highest = -1;
    for (int cut = start; cut <= last; cut++) {
      if (Math.min(limit, limits[cut]) > bestLength) {
        from = from < 0 ? cut : from;
        to = cut;
        highest = Math.max(highest, limits[cut]);
      }
    }
    if (from >= 0) {
      open.add(new CutRange(from, to, Math.min(limit, highest)));
    }
  }

  private int upperBound() {
    return open.isEmpty() ? bestLength : Math.max(bestLength, open.element().limit);
  }

  private CircularSolution answer(Solution latest) {
    int bound = upperBound();
    if (best == null) {
      return new CircularSolution(
          bound < 0 ? latest : Solution.unknown(bound, latest.method(), latest.note()), 0);
    }
    Solution kept = best.solution();
    Solution overAll = Solution.found(kept.positions(), bound, kept.method(), latest.note());
    // A method's caveat about its proof holds for all cuts too.
    boolean caveat = bound == bestLength && kept.status() == Status.OPTIMAL;
    return new CircularSolution(caveat ? overAll.withNote(kept.note()) : overAll, best.cut());
  }

  private static boolean isProved(Solution solution) {
    return solution.status() == Status.OPTIMAL || solution.status() == Status.INFEASIBLE;
  }
}
