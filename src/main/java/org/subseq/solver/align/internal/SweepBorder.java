package org.subseq.solver.align.internal;

/**
 * What a sweep through a box's table leaves. Each score is that of a real path, and is the best one
 * wherever a best path stays within the band.
 *
 * @param best for each column from {@code from} to {@code to}, the score in the last row
 * @param deleting the same after one more deletion, which may continue a gap
 * @param peak the highest score in the last column, or of a local sweep anywhere
 * @param peakRow the first row with that score
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record SweepBorder(int from, int to, long[] best, long[] deleting, long peak, int peakRow) {
  /** Returns the first column with the last row's highest score. */
  public int bestColumn() {
    int column = from;
    for (int j = from; j <= to; j++) {
      column = best[j] > best[column] ? j : column;
    }
    return column;
  }
}
