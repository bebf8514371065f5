package org.subseq.solver.repeats.internal.search;

import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.ReducedText;

/**
 * What is left to gain inside a block's last two copies: for j before the cut and k after it, the
 * maximum over the ends e of weight · LCS([j, cut), [k, e)) + factor · values[e].
 */
public final class CompletionBound {
  private final ReducedText text;
  private final Meter meter;
  private int[] cells = new int[0];
  private int cut;
  private int width;

  public CompletionBound(ReducedText text, Meter meter) {
    this.text = text;
    this.meter = meter;
  }

  /** Fills the table for j from {@code from} on, and ends up to {@code to}. */
  public void fill(int from, int cut, int to, int weight, int[] values, int factor) {
    this.cut = cut;
    width = to - cut + 1;
    long needed = (cut - from + 1L) * width;
    if (needed > cells.length) {
      meter.release((long) Integer.BYTES * cells.length);
      cells = meter.ints(needed + needed / 4);
    }
    int[] table = cells;
    int[] codes = text.codes;
    for (int k = to, best = Integer.MIN_VALUE; k >= cut; k--) {
      best = Math.max(best, factor * values[k]);
      table[k - cut] = best;
    }
    for (int j = cut - 1; j >= from; j--) {
      int row = (cut - j) * width - cut;
      int below = row - width;
      int code = codes[j];
      int best = table[below + to];
      int diagonal = best;
      table[row + to] = best;
      for (int k = to - 1; k >= cut; k--) {
        int skipped = table[below + k];
        // Without a match the weight is masked away, and the diagonal alone never wins.
        int matched = diagonal + (weight & ((codes[k] ^ code) - 1) >> 31);
        best = Math.max(best, Math.max(skipped, matched));
        table[row + k] = best;
        diagonal = skipped;
      }
      meter.spend(width);
    }
  }

  public int rest(int j, int k) {
    return cells[(cut - j) * width + k - cut];
  }
}
