package org.subseq.solver.geneorder;

import java.util.List;

/**
 * A stretch of shared genes that lie in the same or the inverted order in both genomes.
 *
 * @param first the positions of its genes in the first genome, in that genome's direction; on a
 *     circle they may run past the end and on from the start
 * @param second the positions of the same genes in the second genome
 * @param inverted whether the second genome has it on the other strand
 */
public record SyntenyBlock(List<Integer> first, List<Integer> second, boolean inverted) {
  /** Keeps copies of the lists. */
  public SyntenyBlock {
    first = List.copyOf(first);
    second = List.copyOf(second);
  }
}
