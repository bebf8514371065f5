/**
 * How two genomes' gene orders differ: the longest conserved order, blocks, breakpoints and the
 * double-cut-and-join distance. Build each {@link Genome}, and compare them with {@link
 * GeneOrders}.
 *
 * <pre>{@code
 * Genome first = new Genome.Builder().circular(1, 2, 3, 4, 5, 6).build();
 * Genome second = new Genome.Builder().circular(5, 6, 1, -3, -2, 4).build();
 * GenomeComparison both = GeneOrders.compare(first, second, 0, GeneOrders.Method.AUTO, Budget.unlimited());
 * both.length();                   // 4
 * both.breakpoints();              // 2
 * both.rearrangements();           // 1: one inversion
 * both.blocks().get(0).inverted(); // true
 * }</pre>
 *
 * <p>Each genome becomes an {@code Arrangement} in a canonical form, so that nothing depends on
 * where a circle starts, on its strand, or on the order of the chromosomes. {@code InvertedRepeat}
 * finds the second form of a plastome. {@code ConservedOrder} gives the length, {@code
 * AdjacencyGraph} the distances, and {@code BlockChains} the blocks.
 *
 * <h2>Methods</h2>
 *
 * <p>They choose one copy of each gene so that most adjacencies are shared, which is NP-hard
 * (Sankoff's exemplar problem). Without duplicates there is nothing to choose.
 *
 * <dl>
 *   <dt>{@code enumerate}, in {@code internal.enumerate}
 *   <dd>{@code CopyEnumeration} tries every choice.
 *   <dt>{@code search}, in {@code internal.search}
 *   <dd>{@code PossibleAdjacencies} lists what some choice would share. {@code CopySearch} splits
 *       them into independent parts, and a {@code CopyBeam} decides each.
 *   <dt>{@code auto}
 *   <dd>Enumerate where the choices are few, else search.
 * </dl>
 */
package org.subseq.solver.geneorder;
