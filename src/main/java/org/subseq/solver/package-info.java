/**
 * What all solvers share: the {@link Budget} that goes in and the {@link Solution} that comes out.
 *
 * <p>A sequence is an {@code int[]} of symbols. Equal symbols match, but a negative symbol matches
 * nothing, itself included. Reaching a limit is a {@link Status}, not an exception:
 *
 * <pre>{@code
 * int[] first = "GATTACA".codePoints().toArray();
 * int[] second = "GCATGCA".codePoints().toArray();
 * Duration time = Duration.ofSeconds(10);
 * Lcs.solve(first, second, Lcs.Method.AUTO, Budget.of(time)).status();    // OPTIMAL
 * Lcs.solve(first, second, Lcs.Method.AUTO, Budget.of(time, 0)).status(); // UNKNOWN: no memory
 * }</pre>
 *
 * <p>Each problem has a package, whose comment maps its methods:
 *
 * <ul>
 *   <li>{@link org.subseq.solver.lcs}: two sequences, without constraints
 *   <li>{@link org.subseq.solver.motif}: with motifs to keep or avoid
 *   <li>{@link org.subseq.solver.bounded}: with a bound on each symbol's count
 *   <li>{@link org.subseq.solver.runlength}: two sequences that are given as runs
 *   <li>{@link org.subseq.solver.family}: any number of sequences
 *   <li>{@link org.subseq.solver.repeats}: repeats within one sequence
 *   <li>{@link org.subseq.solver.geneorder}: the rearrangements between two genomes
 *   <li>{@link org.subseq.solver.nearest}: the references that are nearest to a query
 *   <li>{@link org.subseq.solver.tree}: a tree and its clusters, from distances
 * </ul>
 *
 * <p>These packages and this one are Subseq's public API; those under {@code internal} are not.
 * Solvers never change their input, do no I/O and keep no static state.
 */
package org.subseq.solver;
