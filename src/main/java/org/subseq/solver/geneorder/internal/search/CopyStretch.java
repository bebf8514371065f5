package org.subseq.solver.geneorder.internal.search;

import org.subseq.solver.geneorder.internal.Arrangement.GeneString;
import org.subseq.solver.geneorder.internal.Extremities;

/**
 * Two copies of a chromosome that become neighbours if they are kept and all between them go.
 *
 * @param steps how far on the second lies; a whole turn of a circle for a gene that meets itself
 */
record CopyStretch(GeneString chromosome, int start, int steps) {
  /** Returns the gene, from 0, that lies so many steps on. */
  int gene(int step) {
    return Math.abs(chromosome.genes()[index(step)]) - 1;
  }

  int origin(int step) {
    return chromosome.origins()[index(step)];
  }

  int leftEnd() {
    return Extremities.left(chromosome.genes()[start]) ^ 1;
  }

  int rightEnd() {
    return Extremities.left(chromosome.genes()[index(steps)]);
  }

  /** Returns a number that is equal for the same two ends, on either strand. */
  long adjacency() {
    // The odd factor spreads the keys over a hash table.
    return (long) Math.min(leftEnd(), rightEnd()) * 0x1_0000_9E37L
        + Math.max(leftEnd(), rightEnd());
  }

  /** Returns whether the two can still become neighbours if a gene keeps a certain copy. */
  boolean allows(int gene, int kept) {
    if (gene == gene(0) || gene == gene(steps)) {
      return kept == origin(gene == gene(0) ? 0 : steps);
    }
    for (int step = 1; step < steps; step++) {
      if (origin(step) == kept) {
        return false;
      }
    }
    return true;
  }

  private int index(int step) {
    int index = start + step;
    return index < chromosome.genes().length ? index : index - chromosome.genes().length;
  }
}
