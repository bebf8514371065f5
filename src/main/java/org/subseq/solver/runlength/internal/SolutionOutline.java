package org.subseq.solver.runlength.internal;

/**
 * A solution in outline: a common subsequence of one region, the motif if there is one, and a
 * common subsequence of a later region.
 */
public record SolutionOutline(Region before, long lengthBefore, Region after, long lengthAfter) {
  /** Returns the length without the motif. */
  public long length() {
    return lengthBefore + lengthAfter;
  }
}
