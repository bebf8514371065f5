package org.subseq.solver.geneorder.internal;

import java.util.ArrayList;
import java.util.List;
import org.subseq.solver.geneorder.internal.Arrangement.GeneString;

/** Which copy of each gene stays in each of two genomes. It starts with the first, and changes. */
public final class CopyChoice {
  /**
   * A gene of which one genome has several copies.
   *
   * @param side 0 for the first genome, 1 for the second
   * @param gene from 0
   * @param origins the copies, by their positions in the genome as it was written
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record DuplicatedGene(int side, int gene, int[] origins) {}

  private final List<Arrangement> genomes;
  private final int genes;
  private final int[][] kept;
  private final List<DuplicatedGene> duplicates = new ArrayList<>();
  private int duplicatedGenes;

  /** Takes two genomes that both have the genes from 1 to {@code genes}. */
  public CopyChoice(Arrangement first, Arrangement second, int genes) {
    this.genomes = List.of(first, second);
    this.genes = genes;
    kept = new int[2][genes];
    int[][][] copies = {copies(first), copies(second)};
    boolean[] listed = new boolean[genes];
    for (GeneString chromosome : first.chromosomes()) {
      for (int signed : chromosome.genes()) {
        int gene = Math.abs(signed) - 1;
        for (int side = 0; side < 2 && !listed[gene]; side++) {
          kept[side][gene] = copies[side][gene][0];
          if (copies[side][gene].length > 1) {
            duplicates.add(new DuplicatedGene(side, gene, copies[side][gene]));
          }
        }
        boolean several = copies[0][gene].length + copies[1][gene].length > 2;
        duplicatedGenes += several && !listed[gene] ? 1 : 0;
        listed[gene] = true;
      }
    }
  }

  public Arrangement genome(int side) {
    return genomes.get(side);
  }

  public int genes() {
    return genes;
  }

  /** Returns what has to be chosen, in the order in which the first genome has the genes. */
  public List<DuplicatedGene> duplicates() {
    return duplicates;
  }

  /** Returns the number of ways to choose. */
  public double combinations() {
    double product = 1;
    for (DuplicatedGene duplicate : duplicates) {
      product *= duplicate.origins.length;
    }
    return product;
  }

  public int kept(DuplicatedGene duplicate) {
    return kept[duplicate.side][duplicate.gene];
  }

  public void keep(DuplicatedGene duplicate, int origin) {
    kept[duplicate.side][duplicate.gene] = origin;
  }

  /** Returns the genomes with the copies that are kept now, in linear time. */
  public AdjacencyGraph graph() {
    return new AdjacencyGraph(
        new Extremities(genome(0), genes, kept[0]), new Extremities(genome(1), genes, kept[1]));
  }

  /** Returns the steps that {@link #graph} takes. */
  public long graphSteps() {
    return 10L * (genome(0).size() + genome(1).size());
  }

  /** Returns a result, with the lesser of a proved limit and the number of all adjacencies. */
  public KeptCopies result(AdjacencyGraph best, int mostShared, String reason) {
    int all = genes - (hasCircle(0) && hasCircle(1) ? 0 : 1);
    return new KeptCopies(best, duplicatedGenes, Math.min(mostShared, all), reason);
  }

  private boolean hasCircle(int side) {
    List<GeneString> chromosomes = genome(side).chromosomes();
    return chromosomes.get(chromosomes.size() - 1).circular();
  }

  private int[][] copies(Arrangement genome) {
    int[] counts = new int[genes];
    for (GeneString chromosome : genome.chromosomes()) {
      for (int gene : chromosome.genes()) {
        counts[Math.abs(gene) - 1]++;
      }
    }
    int[][] copies = new int[genes][];
    for (int gene = 0; gene < genes; gene++) {
      copies[gene] = new int[counts[gene]];
    }
    for (GeneString chromosome : genome.chromosomes()) {
      for (int at = 0; at < chromosome.genes().length; at++) {
        int gene = Math.abs(chromosome.genes()[at]) - 1;
        copies[gene][copies[gene].length - counts[gene]--] = chromosome.origins()[at];
      }
    }
    return copies;
  }
}
