package org.subseq.solver.repeats.internal.search;

import java.util.function.IntUnaryOperator;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.ReducedText;

/**
 * The left half of the bound on a cube with cuts a and b. For its stretches A, B and C,
 * 2·3·LCS(A,B,C) ≤ 3·LCS(A,B) + 3·LCS(B,C). This table holds the best sum of twice the score before
 * A and 3·LCS(A,B), for all cuts on equal symbols.
 */
public final class PairwiseBound {
  /** The weight of a pairwise LCS in the doubled bound. */
  public static final int WEIGHT = 3;

  private final ReducedText text;

  /** By b, then by how often the symbol occurs before a. */
  private final int[][] totals;

  private final int[] ranks;

  public PairwiseBound(ReducedText text, Meter meter) {
    this.text = text;
    totals = new int[text.length][];
    ranks = meter.ints(text.length);
    int[] seen = new int[text.alphabet.size()];
    for (int b = 0; b < text.length; b++) {
      ranks[b] = seen[text.codes[b]]++;
      totals[b] = meter.ints(ranks[b]);
    }
  }

  /** Fills in a first cut, given twice the final score at each start before it. */
  public void record(SemiLocalLcs cut, int a, IntUnaryOperator doubledScore) {
    cut.findStarts(doubledScore, WEIGHT);
    int code = text.codes[a];
    for (int rank = ranks[a] + 1; rank < text.occurrences.count(code); rank++) {
      int b = text.occurrences.position(code, rank);
      totals[b][ranks[a]] = cut.totalByEnd[b];
    }
  }

  public int total(int a, int b) {
    return totals[b][ranks[a]];
  }
}
