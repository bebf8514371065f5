package org.subseq.solver.align;

/** Which parts of two sequences an alignment must cover. */
public enum AlignmentMode {
  /** Both sequences, from end to end (Needleman and Wunsch). */
  GLOBAL,
  /** Their overlap: a gap at either end of either sequence is free. */
  ENDS_FREE,
  /** The whole first sequence, and the stretch of the second that suits it best. */
  FIT,
  /** The best pair of substrings (Smith and Waterman). */
  LOCAL
}
