package org.subseq.solver.nearest;

/**
 * A reference that is near a query. Positions count from 0, and an end is exclusive. Those of the
 * shorter sequence cover it whole; of two that are equally long, that is the query.
 *
 * @param reference its place among those of the index
 * @param strand the query's strand that fits best; of equals, the first
 * @param differences the substitutions, insertions and deletions
 * @param shorterLength the length of the shorter sequence
 * @param queryStart on that strand
 */
public record Neighbour(
    int reference,
    int strand,
    int differences,
    int shorterLength,
    int queryStart,
    int queryEnd,
    int referenceStart,
    int referenceEnd) {
  /** Returns 1 less the differences over the shorter length. */
  public double similarity() {
    return (double) (shorterLength - differences) / shorterLength;
  }
}
