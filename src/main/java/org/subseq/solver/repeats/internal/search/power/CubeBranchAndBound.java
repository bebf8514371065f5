package org.subseq.solver.repeats.internal.search.power;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.Lcs;
import org.subseq.solver.repeats.internal.CommonUnit;
import org.subseq.solver.repeats.internal.CommonUnit.Span;
import org.subseq.solver.repeats.internal.ReducedText;

/**
 * The longest cube subsequence by branch and bound over its two cuts; O(n⁵) at worst.
 *
 * <p>Within a box of cuts, each copy lies in the widest stretch that the box allows. The LCS of
 * those three overlapping stretches therefore bounds the box, and so do their pairwise LCS, which
 * are far cheaper. The box with the highest bound is halved until none can beat the best cube.
 */
public final class CubeBranchAndBound {
  private static final int COPIES = 3;
  private static final int BYTES_PER_BOX = 48;

  /** A three-way LCS seldom rules out a box that is wider than this share of the text. */
  private static final int NARROW_BOXES_IN_TEXT = 32;

  /** The cuts from a0 to a1 and from b0 to b1, inclusive, and a bound on their units. */
  private record Box(int a0, int a1, int b0, int b1, int bound, boolean boundByThree) {
    int width() {
      return Math.max(a1 - a0, b1 - b0);
    }
  }

  private final ReducedText text;
  private final Incumbent<int[]> best;
  private final Meter meter;
  private final PriorityQueue<Box> boxes =
      new PriorityQueue<>(
          Comparator.comparingInt((Box box) -> -box.bound).thenComparingInt(Box::width));
  private @Nullable CommonUnit common;

  public CubeBranchAndBound(ReducedText text, Incumbent<int[]> best, Meter meter) {
    this.text = text;
    this.best = best;
    this.meter = meter;
  }

  /** Proves the incumbent's unit optimal, unless a limit is reached. */
  public void run() {
    if (best.proved()) {
      return;
    }
    guess(text.length / 3, text.length - text.length / 3);
    int firstGap = best.upperBound() - best.length();
    add(1, text.length - 2, 2, text.length - 1, best.upperBound());
    while (!boxes.isEmpty() && boxes.element().bound > best.length()) {
      Box box = boxes.remove();
      meter.release(BYTES_PER_BOX);
      best.limitTo(box.bound);
      meter.progress(1 - (double) (best.upperBound() - best.length()) / firstGap);
      if (!box.boundByThree && box.width() <= text.length / NARROW_BOXES_IN_TEXT) {
        boundByThree(box);
      } else if (box.width() > 0) {
        halve(box);
      }
    }
    best.limitTo(best.length());
  }

  private void halve(Box box) {
    int a = (box.a0 + box.a1) >>> 1;
    int b = (box.b0 + box.b1) >>> 1;
    add(box.a0, a, box.b0, b, box.bound);
    add(box.a0, a, b + 1, box.b1, box.bound);
    add(a + 1, box.a1, box.b0, b, box.bound);
    add(a + 1, box.a1, b + 1, box.b1, box.bound);
  }

  /** Queues a box, shrunk to the cuts on equal symbols, unless its pairwise LCS rule it out. */
  private void add(int firstA, int lastA, int firstB, int lastB, int parentBound) {
    int a0 = text.length;
    int a1 = 0;
    int b0 = text.length;
    int b1 = 0;
    for (int a = firstA; a <= lastA; a++) {
      int code = text.codes[a];
      int b = text.next(code, Math.max(firstB, a + 1));
      if (b <= lastB) {
        a0 = Math.min(a0, a);
        a1 = a;
        b0 = Math.min(b0, b);
        int rank = text.occurrences.countBefore(code, lastB + 1) - 1;
        b1 = Math.max(b1, text.occurrences.position(code, rank));
      }
    }
    meter.spend(40L * Math.max(0, lastA - firstA));
    int bound = Math.min(Math.min(parentBound, a1), Math.min(b1 - a0, text.length - b0));
    if (bound <= best.length()) {
      return;
    }
    int[][] stretches = {text.slice(0, a1), text.slice(a0, b1), text.slice(b0, text.length)};
    for (int i = 0; i < COPIES && bound > best.length(); i++) {
      Solution pair =
          Lcs.length(stretches[i], stretches[(i + 1) % COPIES], Lcs.Method.AUTO, meter.budget());
      bound = (int) Math.min(bound, pair.upperBound().orElse(bound));
      meter.check();
    }
    if (bound > best.length()) {
      if (a1 < b0) {
        guess((a0 + a1) >>> 1, (b0 + b1) >>> 1);
      }
      queue(new Box(a0, a1, b0, b1, bound, false));
    }
  }

  private void queue(Box box) {
    meter.reserve(BYTES_PER_BOX);
    boxes.add(box);
  }

  private void boundByThree(Box box) {
    if (common == null) {
      common = new CommonUnit(text, meter);
    }
    Optional<int[]> found =
        common.ofThree(
            new Span(0, box.a1),
            new Span(box.a0, box.b1),
            new Span(box.b0, text.length),
            best.target());
    if (found.isPresent()) {
      offerTrimmed(found.get());
      int bound = Math.min(box.bound, found.get().length);
      queue(new Box(box.a0, box.a1, box.b0, box.b1, bound, true));
    }
  }

  /** Offers what the third stretch shares with an LCS of the other two. */
  private void guess(int a, int b) {
    int[] shared = text.slice(0, a);
    for (int[] other : new int[][] {text.slice(a, b), text.slice(b, text.length)}) {
      Solution pair = Lcs.solve(shared, other, Lcs.Method.AUTO, meter.budget());
      if (pair.length().orElse(0) <= best.length()) {
        return;
      }
      shared = pair.positions().get(0).select(shared);
    }
    best.offer(shared);
  }

  /** Copies from overlapping stretches may overlap too, until the unit loses some of its ends. */
  private void offerTrimmed(int[] candidate) {
    for (int from = 0; candidate.length - from > best.length(); from++) {
      while (from + best.length() < candidate.length
          && fitsThrice(candidate, from, best.target())) {
        best.offer(Arrays.copyOfRange(candidate, from, from + best.target()));
      }
    }
  }

  private boolean fitsThrice(int[] source, int from, int length) {
    meter.spend(3L * text.length);
    int copies = 0;
    for (int at = 0, matched = 0; at < text.length && copies < COPIES; at++) {
      if (text.codes[at] == source[from + matched] && ++matched == length) {
        matched = 0;
        copies++;
      }
    }
    return copies == COPIES;
  }
}
