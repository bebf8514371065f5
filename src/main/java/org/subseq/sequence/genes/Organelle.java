package org.subseq.sequence.genes;

/** The kinds of genome that have standard gene names. */
public enum Organelle {
  /** Also the mitochondria of fungi and protists, whose core genes are the same. */
  ANIMAL_MITOCHONDRION,
  PLANT_MITOCHONDRION,
  PLASTID
}
