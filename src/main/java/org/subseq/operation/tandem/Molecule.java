package org.subseq.operation.tandem;

/** What the letters stand for, which decides whether N is unknown or an asparagine. */
public enum Molecule {
  /** Nucleotides if nine letters in ten are A, C, G, T, U or N. */
  AUTO,
  /** DNA or RNA. */
  DNA,
  PROTEIN
}
