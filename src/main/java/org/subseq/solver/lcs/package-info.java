/**
 * The plain longest common subsequence (LCS) of two sequences. Start at {@link Lcs}.
 *
 * <pre>{@code
 * int[] first = "GATTACA".codePoints().toArray();
 * int[] second = "GCATGCA".codePoints().toArray();
 * Solution solution = Lcs.solve(first, second, Lcs.Method.AUTO, Budget.unlimited());
 * solution.positions().get(0).select(first); // GATCA
 * solution.method();                         // bit-parallel
 * Lcs.length(first, second, Lcs.Method.SPARSE, Budget.unlimited()).length(); // 5
 * }</pre>
 *
 * <h2>Methods</h2>
 *
 * <dl>
 *   <dt>{@code banded}, in {@code internal.banded}
 *   <dd>{@code BandedLcs} moves bit-parallel rows through a band that widens as in Ukkonen's
 *       method. {@code Traceback} recovers the solution from checkpoints, in linear memory.
 *   <dt>{@code bit-parallel}
 *   <dd>The same, with the whole table as its band.
 *   <dt>{@code sparse}, in {@code internal.sparse}
 *   <dd>{@code HuntSzymanski} finds the longest rising chain of matches.
 *   <dt>{@code auto}
 *   <dd>Sparse where matches are few, else bit-parallel for short sequences and banded for long
 *       ones.
 * </dl>
 *
 * <p>All work on a {@code TrimmedPair}, which lacks the sequences' common ends.
 *
 * <p>{@link CircularLcs} takes the second sequence as a circle. {@code CutSearch} rules most cuts
 * out by a few plain runs, and {@code CyclicCombing} gives the lengths of all others in one pass.
 */
package org.subseq.solver.lcs;
