package org.subseq.solver.geneorder;

import java.util.List;
import org.subseq.solver.Positions;
import org.subseq.solver.Status;
import org.subseq.solver.geneorder.internal.BlockChains;
import org.subseq.solver.geneorder.internal.ConservedOrder;
import org.subseq.solver.geneorder.internal.KeptCopies;

/**
 * What {@link GeneOrders} found out about two genomes. The distances and blocks are over the genes
 * that both have, with one copy of each.
 */
public final class GenomeComparison {
  /** A genome in one of its forms. */
  record Isomer(Genome genome, FlippedRegion flipped) {}

  private final Isomer first;
  private final Isomer second;
  private final ConservedOrder order;
  private final KeptCopies kept;
  private final BlockChains chains;

  GenomeComparison(
      Isomer first, Isomer second, ConservedOrder order, KeptCopies kept, BlockChains chains) {
    this.first = first;
    this.second = second;
    this.order = order;
    this.kept = kept;
    this.chains = chains;
  }

  /** Returns the number of distinct genes that both genomes have. */
  public int sharedGenes() {
    return kept.graph().genes();
  }

  /** Returns how many of these have several copies in either genome. */
  public int duplicatedGenes() {
    return kept.duplicatedGenes();
  }

  /**
   * Returns the length of the longest order of genes that a chromosome of each genome has, on
   * either strand and at any cut of a circle. Signs count, and no signed gene occurs twice.
   */
  public int length() {
    return order.length();
  }

  /** Returns a proved limit on that length. */
  public int upperBound() {
    return order.upperBound();
  }

  /** Returns where the genes of that order lie in the first genome, as it was given. */
  public Positions conserved() {
    return order.positions();
  }

  /** Returns how many pairs of neighbours both genomes have, on either strand. */
  public int sharedAdjacencies() {
    return kept.graph().shared();
  }

  /** Returns a proved limit on the shared adjacencies under any choice of copies. */
  public int mostAdjacencies() {
    return kept.mostShared();
  }

  /** Returns how many of the first genome's adjacencies the second lacks. */
  public int breakpoints() {
    return kept.graph().breakpoints();
  }

  /** Returns the fewest double cuts and joins that turn one genome into the other. */
  public int rearrangements() {
    return kept.graph().distance();
  }

  /** Returns the number of {@link #blocks}, without listing them. */
  public int blockCount() {
    return chains.count();
  }

  /** Returns the blocks, in the order of their first genes. Positions are in {@link #genome}. */
  public List<SyntenyBlock> blocks() {
    return chains.list(first.genome, second.genome);
  }

  /** Returns the first (0) or second (1) genome as it was compared: with any region flipped. */
  public Genome genome(int which) {
    return (which == 0 ? first : second).genome;
  }

  /** Returns the region of the first (0) or second (1) genome that fitted better when flipped. */
  public FlippedRegion flipped(int which) {
    return (which == 0 ? first : second).flipped;
  }

  /** Returns optimal if both the length and the choice of copies are proved, else best found. */
  public Status status() {
    boolean proved = length() == upperBound() && sharedAdjacencies() == mostAdjacencies();
    return proved ? Status.OPTIMAL : Status.BEST_FOUND;
  }

  /** Returns the limit that kept the length from being proved, or an empty text. */
  public String lengthNote() {
    return length() == upperBound() ? "" : order.reason();
  }

  /** Returns the limit that kept the choice of copies from being proved, or an empty text. */
  public String copiesNote() {
    return sharedAdjacencies() == mostAdjacencies() ? "" : kept.reason();
  }
}
