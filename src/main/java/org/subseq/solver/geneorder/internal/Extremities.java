package org.subseq.solver.geneorder.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.geneorder.internal.Arrangement.GeneString;

/**
 * A genome with one copy of each gene, as the gene ends that touch. Gene g has the ends 2g − 2,
 * where it starts, and 2g − 1; so {@code end ^ 1} is the same gene's other end.
 */
public final class Extremities {
  /** The partner of an end that closes a linear chromosome. */
  public static final int TELOMERE = -1;

  final int[] partners;

  /** For each gene from 0, the position of its copy in the genome as it was written. */
  final int[] origins;

  /**
   * Joins the kept genes.
   *
   * @param kept for each gene from 0, the origin of the copy that stays; null if there is one only
   */
  Extremities(Arrangement genome, int genes, int @Nullable [] kept) {
    partners = new int[2 * genes];
    origins = new int[genes];
    Arrays.fill(partners, TELOMERE);
    for (GeneString chromosome : genome.chromosomes()) {
      int opening = TELOMERE;
      int previous = TELOMERE;
      for (int at = 0; at < chromosome.genes().length; at++) {
        int gene = chromosome.genes()[at];
        int origin = chromosome.origins()[at];
        if (kept == null || kept[Math.abs(gene) - 1] == origin) {
          origins[Math.abs(gene) - 1] = origin;
          if (previous == TELOMERE) {
            opening = left(gene);
          } else {
            join(previous, left(gene));
          }
          previous = left(gene) ^ 1;
        }
      }
      if (chromosome.circular() && previous != TELOMERE) {
        join(previous, opening);
      }
    }
  }

  /** Returns the end of a signed gene that is read first. */
  public static int left(int gene) {
    return gene > 0 ? 2 * gene - 2 : -2 * gene - 1;
  }

  private void join(int one, int other) {
    partners[one] = other;
    partners[other] = one;
  }
}
