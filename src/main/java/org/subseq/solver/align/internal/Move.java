package org.subseq.solver.align.internal;

/** A column of an alignment, which is a step through the table. */
public enum Move {
  /** A symbol of each sequence: a diagonal step. */
  PAIR,
  /** A symbol of the first sequence opposite a gap: a step down. */
  DELETION,
  /** A symbol of the second sequence opposite a gap: a step to the right. */
  INSERTION
}
