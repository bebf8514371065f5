package org.subseq.solver.align.internal;

import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;

/**
 * The points (i, j) with {@code low ≤ j − i ≤ high}. A box's band holds the diagonals of both its
 * corners and as many more on either side, so it is also the band of the reversed box.
 */
public record DiagonalBand(int low, int high) {
  /** Returns the band with so many diagonals beyond the corners'. */
  public static DiagonalBand of(Subtable box, long slack) {
    int shift = box.columns() - box.rows();
    int within = (int) Math.min(slack, Math.min(box.rows(), box.columns()));
    return new DiagonalBand(Math.min(0, shift) - within, Math.max(0, shift) + within);
  }

  public static DiagonalBand whole(Subtable box) {
    return of(box, Integer.MAX_VALUE);
  }

  /**
   * Returns the band that no alignment with at least a given score leaves (Ukkonen; Fickett). Each
   * diagonal of slack costs a path one pair, and a global path two symbols in gaps as well.
   */
  public static DiagonalBand reaching(
      long score, Subtable box, AlignmentMode mode, Scoring scoring) {
    long pair = Math.max(0, scoring.matrix().highest());
    long gap = mode == AlignmentMode.GLOBAL ? Math.min(scoring.gapOpen(), scoring.gapExtend()) : 0;
    long loss = upperBound(box, mode, scoring) - score;
    return pair + gap == 0 ? whole(box) : of(box, Math.max(0, loss) / (pair + 2 * gap));
  }

  /** Returns a score that no alignment passes. */
  public static long upperBound(Subtable box, AlignmentMode mode, Scoring scoring) {
    long pair = Math.max(0, scoring.matrix().highest());
    long gap = mode == AlignmentMode.GLOBAL ? Math.min(scoring.gapOpen(), scoring.gapExtend()) : 0;
    return pair * Math.min(box.rows(), box.columns()) - gap * Math.abs(box.rows() - box.columns());
  }

  public long width() {
    return (long) high - low + 1;
  }

  /** Returns a row's first column. */
  public int from(int row) {
    return Math.max(0, row + low);
  }

  /** Returns a row's last column. */
  public int to(int row, int columns) {
    return (int) Math.min(columns, (long) row + high);
  }
}
