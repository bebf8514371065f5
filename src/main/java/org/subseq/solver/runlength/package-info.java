/**
 * The longest common subsequence of sequences that are given as {@link Runs}, with one included
 * motif or none. Start at {@link RunLengthLcs}.
 *
 * <pre>{@code
 * Runs first = new Runs.Builder().add('A', 5_000_000_000L).add('B', 3).build();
 * Runs second = new Runs.Builder().add('B', 7).add('A', 4_000_000_000L).build();
 * RunLengthLcs.Method auto = RunLengthLcs.Method.AUTO;
 * RunLengthLcs.length(first, second, Runs.EMPTY, auto, Budget.unlimited()).length();   // 4000000000
 * RunLengthLcs.length(first, second, Runs.of('B'), auto, Budget.unlimited()).length(); // 3
 * }</pre>
 *
 * <p>Throughout, the sequences have m and n runs and M and N symbols, and the motif has k runs.
 *
 * <h2>Methods</h2>
 *
 * <dl>
 *   <dt>{@code edges}, in {@code internal.edges}
 *   <dd>{@code EdgeMethod} keeps a row of the table as the stretches along which it rises, so that
 *       its cost does not depend on the runs' lengths.
 *   <dt>{@code bit-parallel}, in {@code internal.bitparallel}
 *   <dd>{@code BitParallelMethod} writes short runs out.
 *   <dt>{@code table}, in {@code internal.table}
 *   <dd>{@code CompressedTableMethod} stores the rows and columns at the ends of runs (Kuboi et
 *       al.).
 *   <dt>{@code auto}
 *   <dd>Edges, or bit-parallel where runs are so short that it is faster.
 * </dl>
 *
 * <p>All place the motif in its {@code MinimalIntervals}. Edges and bit-parallel sweep an {@code
 * UkkonenBand}, and {@code MotifJoin} picks their best pair of intervals.
 */
package org.subseq.solver.runlength;
