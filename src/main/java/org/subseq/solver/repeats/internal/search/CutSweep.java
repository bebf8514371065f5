package org.subseq.solver.repeats.internal.search;

import static org.subseq.solver.repeats.internal.search.PairwiseBound.WEIGHT;

import java.util.Arrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.DecompositionTable;
import org.subseq.solver.repeats.internal.ReducedText;

/**
 * Moves a cut over a text from left to right. When it reaches a position, every block that ends
 * there has been tried, so the scores up to there are final and can seed the blocks of this cut.
 * Each sweep takes near-quadratic time, apart from the cubes that no bound rules out. Where a step
 * has several searches, two cores share them.
 */
public final class CutSweep {
  private final ReducedText text;
  private final DecompositionTable optima;
  private final SeaweedCombing seaweeds;
  private final SemiLocalLcs[] cuts;
  private final Meter meter;

  public CutSweep(DecompositionTable optima, SeaweedCombing seaweeds, Meter meter) {
    this.text = optima.text;
    this.optima = optima;
    this.seaweeds = seaweeds;
    this.meter = meter;
    cuts = new SemiLocalLcs[2];
    Arrays.setAll(cuts, k -> new SemiLocalLcs(text, seaweeds, meter));
  }

  /** Tries all squares. That is most of the optimum, and sharpens the tests for cubes. */
  public void addSquares() {
    for (int b = 1; b < text.length; b++) {
      addSquaresAt(b);
      meter.spend(cuts[0].steps());
    }
    optima.settle(0, text.length);
  }

  /**
   * Tries all squares, and returns an upper bound: the optimum if every cube were as long as its
   * pairwise bound.
   */
  int addSquaresAndBound() {
    try (Meter.Scope scope = meter.scope()) {
      PairwiseBound firstTwo = new PairwiseBound(text, meter);
      int[] bySquares = meter.ints(text.length + 1L);
      int[] byCubes = meter.ints(text.length + 1L);
      // This is final before the cut, and the two above hold what is known beyond it.
      int[] bounds = meter.ints(text.length + 1L);
      for (int position = 1; position < text.length; position++) {
        int b = position;
        bounds[b - 1] = Math.max(bySquares[b - 1], byCubes[b - 1]);
        meter.share(
            2,
            4 * cuts[0].steps(),
            part -> {
              SemiLocalLcs cut = cuts[part];
              if (part == 0) {
                addSquaresAt(b);
                cut.findStarts(start -> 2 * bounds[start], 4);
                raise(bySquares, cut, b);
              } else {
                cut.moveTo(b);
                cut.findStarts(a -> firstTwo.total(a, b), WEIGHT);
                raise(byCubes, cut, b);
                firstTwo.record(cut, b, start -> 2 * bounds[start]);
              }
            });
        report(b, 4);
      }
      optima.settle(0, text.length);
      return Math.max(bySquares[text.length], byCubes[text.length]);
    }
  }

  /** Tries all squares and cubes, after which every prefix's score is its optimum. */
  public void addAll() {
    try (Meter.Scope scope = meter.scope()) {
      PairwiseBound firstTwo = new PairwiseBound(text, meter);
      CubesAtCut cubes = new CubesAtCut(optima, seaweeds, firstTwo, meter);
      for (int position = 0; position < text.length; position++) {
        int b = position;
        // The next cut's starts need only the scores up to this one, so they are found meanwhile.
        meter.share(
            2,
            3 * cuts[0].steps(),
            part -> {
              SemiLocalLcs cut = cuts[(b + part) % 2];
              if (part == 0 && b > 0) {
                offerSquares(cut, b);
                optima.settle(b, text.length);
                cubes.improve(cut, b);
              } else if (part == 1 && b + 1 < text.length) {
                cut.moveTo(b + 1);
                firstTwo.record(cut, b + 1, start -> 2 * optima.scores[start]);
                cut.findStarts(start -> optima.scores[start], 2);
              }
            });
        report(b, 3);
      }
    }
  }

  private void report(int b, int searches) {
    meter.spend(searches * cuts[0].steps());
    if (b % 64 == 0) {
      meter.progress((double) b / text.length);
    }
  }

  private void addSquaresAt(int b) {
    optima.settle(b - 1, b);
    cuts[0].moveTo(b);
    cuts[0].findStarts(start -> optima.scores[start], 2);
    offerSquares(cuts[0], b);
  }

  private void offerSquares(SemiLocalLcs cut, int b) {
    int[] scores = optima.scores;
    for (int end = b + 1, before = 0; end <= text.length; end++) {
      int total = cut.totalByEnd[end];
      if (total >= scores[end] && total > before) {
        int start = cut.startByEnd[end];
        optima.offerSquare(start, b, end, total - scores[start]);
      }
      before = total;
    }
  }

  /** Totals rise with the end, so the bounds keep rising too. */
  private void raise(int[] bounds, SemiLocalLcs cut, int b) {
    for (int end = b + 1; end <= text.length; end++) {
      bounds[end] = Math.max(bounds[end], cut.totalByEnd[end] >> 1);
    }
  }
}
