package org.subseq.solver.repeats.internal.search;

import static org.subseq.solver.repeats.internal.search.PairwiseBound.WEIGHT;

import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.DecompositionTable;
import org.subseq.solver.repeats.internal.ReducedText;

/**
 * Moves a cut over a text from left to right. When it reaches a position, every block that ends
 * there has been tried, so the scores up to there are final and can seed the blocks of this cut.
 * Each sweep takes near-quadratic time, apart from the cubes that no bound rules out.
 */
public final class CutSweep {
  private final ReducedText text;
  private final DecompositionTable optima;
  private final SeaweedCombing seaweeds;
  private final SemiLocalLcs cut;
  private final Meter meter;

  public CutSweep(DecompositionTable optima, SeaweedCombing seaweeds, Meter meter) {
    this.text = optima.text;
    this.optima = optima;
    this.seaweeds = seaweeds;
    this.meter = meter;
    cut = new SemiLocalLcs(text, seaweeds, meter);
  }

  /** Tries all squares. That is most of the optimum, and sharpens the tests for cubes. */
  public void addSquares() {
    for (int b = 1; b < text.length; b++) {
      optima.settle(b - 1, b);
      cut.moveTo(b);
      addSquares(b);
    }
    optima.settle(0, text.length);
  }

  /** Tries all squares and cubes, after which every prefix's score is its optimum. */
  public void addAll() {
    try (Meter.Scope scope = meter.scope()) {
      PairwiseBound firstTwo = new PairwiseBound(text, meter);
      CubesAtCut cubes = new CubesAtCut(optima, seaweeds, cut, firstTwo, meter);
      for (int b = 1; b < text.length; b++) {
        cut.moveTo(b);
        addSquares(b);
        optima.settle(b, text.length);
        cubes.improve(b);
        firstTwo.record(cut, b, start -> 2 * optima.scores[start]);
        if (b % 64 == 0) {
          meter.progress((double) b / text.length);
        }
      }
    }
  }

  private void addSquares(int b) {
    int[] scores = optima.scores;
    cut.findStarts(start -> scores[start], 2);
    for (int end = b + 1, before = 0; end <= text.length; end++) {
      int total = cut.totalByEnd[end];
      if (total >= scores[end] && total > before) {
        int start = cut.startByEnd[end];
        optima.offerSquare(start, b, end, total - scores[start]);
      }
      before = total;
    }
  }

  /** Returns an upper bound: the optimum if every cube were as long as its pairwise bound. */
  int relaxedOptimum() {
    try (Meter.Scope scope = meter.scope()) {
      PairwiseBound firstTwo = new PairwiseBound(text, meter);
      int[] bounds = meter.ints(text.length + 1L);
      for (int position = 1; position < text.length; position++) {
        int b = position;
        cut.moveTo(b);
        cut.findStarts(start -> 2 * bounds[start], 4);
        raise(bounds, b);
        cut.findStarts(a -> firstTwo.total(a, b), WEIGHT);
        raise(bounds, b);
        firstTwo.record(cut, b, start -> 2 * bounds[start]);
      }
      return bounds[text.length];
    }
  }

  /** Totals rise with the end, so the bounds keep rising too. */
  private void raise(int[] bounds, int b) {
    for (int end = b + 1; end <= text.length; end++) {
      bounds[end] = Math.max(bounds[end], cut.totalByEnd[end] >> 1);
    }
  }
}
