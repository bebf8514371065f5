package org.subseq.solver.align;

/** What an alignment is best at. */
public enum AlignmentAim {
  /** The highest score. */
  SCORE,
  /** The most expected right pairs under a pair hidden Markov model. */
  ACCURACY
}
