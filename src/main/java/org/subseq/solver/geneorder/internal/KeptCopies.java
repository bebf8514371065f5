package org.subseq.solver.geneorder.internal;

/**
 * Two genomes with one copy of each gene.
 *
 * @param mostShared a proved limit on the adjacencies that any choice of copies shares
 * @param reason why a better choice may exist
 */
public record KeptCopies(AdjacencyGraph graph, int duplicatedGenes, int mostShared, String reason) {
  /** Returns genomes without duplicates as they are. */
  public static KeptCopies all(Arrangement first, Arrangement second) {
    int genes = first.size();
    AdjacencyGraph graph =
        new AdjacencyGraph(
            new Extremities(first, genes, null), new Extremities(second, genes, null));
    return new KeptCopies(graph, 0, graph.shared(), "");
  }

  /** Returns these copies, with a limit that also holds for another form of the genomes. */
  public KeptCopies boundedWith(KeptCopies other) {
    return other.mostShared > mostShared
        ? new KeptCopies(graph, duplicatedGenes, other.mostShared, other.reason)
        : this;
  }
}
