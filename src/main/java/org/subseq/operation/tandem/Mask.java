package org.subseq.operation.tandem;

/** How loci are marked in a copy of their sequence. */
public enum Mask {
  NONE,
  /** In lower case. */
  SOFT,
  /** As N, or in a protein as X. */
  HARD
}
