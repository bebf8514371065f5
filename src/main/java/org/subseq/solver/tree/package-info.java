/**
 * Trees from distances, and their clusters. {@link Trees} builds a {@link Phylogeny}.
 *
 * <pre>{@code
 * double[][] distances = {{}, {2}, {8, 8}, {8, 8, 4}};
 * Phylogeny tree = Trees.build(4, (row, column) -> distances[row][column], Trees.Method.NJ, Budget.unlimited());
 * tree.length(0);   // 1.0
 * tree.clusters(5)[3]; // 1: the second cluster
 * }</pre>
 *
 * <p>Both methods work on a copy of the matrix's lower triangle, which takes 4 n² bytes, and record
 * their steps in {@code Joins}.
 *
 * <h2>Methods</h2>
 *
 * <dl>
 *   <dt>{@code nj}, in {@code internal.nj}
 *   <dd>{@code NeighbourJoining}, whose tree {@code MidpointRoot} roots.
 *   <dt>{@code upgma}, in {@code internal.upgma}
 *   <dd>{@code NearestNeighbourChain} joins by average linkage.
 * </dl>
 */
package org.subseq.solver.tree;
