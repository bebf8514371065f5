/**
 * Internal: Tree and Clusters. {@code PairTableReader} gathers any table of pairs into a {@code
 * PairMatrix}, whose {@code Measure} turns values into distances. {@code TreeSolver} builds the
 * tree, and {@code TreeTables} writes the results.
 */
package org.subseq.operation.tree;
