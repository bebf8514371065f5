package org.subseq.solver.repeats.internal.search;

import static org.subseq.solver.repeats.internal.search.PairwiseBound.WEIGHT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.CommonUnit.Span;
import org.subseq.solver.repeats.internal.DecompositionTable;
import org.subseq.solver.repeats.internal.DominantPoints;
import org.subseq.solver.repeats.internal.ReducedText;
import org.subseq.solver.repeats.internal.SuffixLcs;

/**
 * Finds the cubes that improve a decomposition table and whose last copy starts at a cut b.
 *
 * <p>Each first cut a must pass three ever dearer tests: the mean of the two pairwise LCS, in
 * constant time; their minimum, in linear time; and a three-way LCS with a free start and end,
 * which drops every point that the mean rules out.
 */
final class CubesAtCut implements DominantPoints.Pruning {
  private static final int COPIES = 3;

  /**
   * A first cut, with limits on the start and end of any cube that would improve the decomposition
   * table.
   */
  private record Opening(int a, int firstStart, int firstEnd, int lastEnd, int margin) {}

  private final ReducedText text;
  private final DecompositionTable optima;
  private final int[] scores;
  private final SeaweedCombing seaweeds;
  private final PairwiseBound firstTwo;
  private final SuffixLcs middleFirst;
  private final CompletionBound ends;
  private final DominantPoints front;
  private final Meter meter;

  /** The latest start that shares so many symbols with the middle copy. */
  private final int[] startByUnit;

  /** The best cube of the present search that ends at each position. */
  private final int[] valueByEnd;

  private final int[] trailByEnd;
  private int scoreToBeat;

  CubesAtCut(
      DecompositionTable optima, SeaweedCombing seaweeds, PairwiseBound firstTwo, Meter meter) {
    this.text = optima.text;
    this.optima = optima;
    this.scores = optima.scores;
    this.seaweeds = seaweeds;
    this.firstTwo = firstTwo;
    this.meter = meter;
    middleFirst = new SuffixLcs(text, SuffixLcs.masks(text, meter), meter);
    ends = new CompletionBound(text, meter);
    front = new DominantPoints(text, COPIES, meter);
    startByUnit = meter.ints(text.length + 1L);
    valueByEnd = meter.ints(text.length + 1L);
    trailByEnd = meter.ints(text.length + 1L);
  }

  /** The cut must stand at b, scores must be final up to b, and settled beyond. */
  void improve(SemiLocalLcs cut, int b) {
    cut.findEnds(scores, -2, WEIGHT);
    List<Opening> openings = new ArrayList<>();
    int from = b;
    int to = b;
    for (int rank = cut.starts() - 1; rank > 0; rank--) {
      int a = cut.start(rank);
      if (firstTwo.total(a, b) + cut.totalByStart[a] >= 2) {
        Opening opening = open(cut, a, b);
        if (opening.margin > 0) {
          openings.add(opening);
          from = a;
          to = Math.max(to, opening.lastEnd);
        }
      }
    }
    if (openings.isEmpty()) {
      return;
    }
    ends.fill(from, b, to, WEIGHT, scores, -2);
    openings.sort(Comparator.comparingInt(opening -> -opening.margin));
    boolean improved = false;
    for (Opening opening : openings) {
      Opening present = improved ? open(cut, opening.a, b) : opening;
      if (present.margin > 0 && search(present, b)) {
        improved = true;
        optima.settle(b, text.length);
      }
    }
  }

  /** A unit of u symbols needs LCS(A,B) ≥ u and LCS(B,C) ≥ u, which limits its start and end. */
  private Opening open(SemiLocalLcs cut, int a, int b) {
    char[] exits = seaweeds.exits(a);
    int longest = 0;
    int start = a - 1;
    int hopeless = scores[b] - COPIES * (b - a);
    for (int shared = 0; start >= 0 && longest < b - a && scores[start] > hopeless; start--) {
      shared += exits[start] < b ? 1 : 0;
      while (longest < shared && text.codes[start] == text.codes[a]) {
        startByUnit[++longest] = start;
      }
    }
    int firstStart = a;
    int firstEnd = text.length;
    int best = 0;
    int margin = 0;
    int end = b + 1;
    int unbeatable = scores[a] + COPIES * longest;
    for (int unit = 0; end <= text.length && unit < longest && scores[end] < unbeatable; end++) {
      if (cut.rows[end - 1] >= a) {
        int total = scores[startByUnit[++unit]] + COPIES * unit;
        if (total > scores[end]) {
          firstEnd = Math.min(firstEnd, end);
          best = Math.max(best, total);
          margin = Math.max(margin, total - scores[end]);
          while (firstStart > 0 && scores[firstStart - 1] + COPIES * unit > scores[end]) {
            firstStart--;
          }
        }
      }
    }
    int lastEnd = firstEnd;
    while (lastEnd < text.length && scores[lastEnd + 1] < best) {
      lastEnd++;
    }
    meter.spend(4L * (end - start));
    return new Opening(a, firstStart, firstEnd, lastEnd, margin);
  }

  private boolean search(Opening opening, int b) {
    int a = opening.a;
    middleFirst.fill(new Span(a, b), new Span(opening.firstStart, a));
    scoreToBeat = scores[opening.firstEnd];
    front.clear(a, opening.lastEnd);
    for (int start = a - 1; start >= opening.firstStart; start--) {
      if (text.codes[start] == text.codes[a] && promising(scores[start], start, a, b)) {
        front.addStart(scores[start], start, b);
      }
    }
    for (int j = a; j < b && !front.isEmpty(); j++) {
      front.step(j, j > a, this);
    }
    boolean improved = false;
    for (int end = opening.firstEnd, best = 0; end <= opening.lastEnd; end++) {
      if (valueByEnd[end] > best) {
        best = valueByEnd[end];
        int[] unit = front.unit(trailByEnd[end]);
        optima.offer(latestStart(unit, a), end, unit, COPIES);
        improved = true;
      }
      valueByEnd[end] = 0;
    }
    return improved;
  }

  private int latestStart(int[] unit, int end) {
    int start = end;
    for (int left = unit.length; left > 0; ) {
      left -= text.codes[--start] == unit[left - 1] ? 1 : 0;
    }
    return start;
  }

  @Override
  public boolean promising(int value, int i, int j, int k) {
    int shared = middleFirst.length(j, i);
    return 2 * value + WEIGHT * shared + ends.rest(j, k) >= 2
        && value + COPIES * shared > scoreToBeat;
  }

  @Override
  public void reached(int value, int k, int trail) {
    if (value > scores[k] && value > valueByEnd[k]) {
      valueByEnd[k] = value;
      trailByEnd[k] = trail;
    }
  }
}
