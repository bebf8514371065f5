/**
 * The longest common subsequence that contains some motifs and avoids others, as substrings
 * (STR-IC-LCS, STR-EC-LCS) or as subsequences (SEQ-IC-LCS, SEQ-EC-LCS). Put {@link Motif}s into
 * {@link MotifConstraints}, solve with {@link MotifLcs}, and ask {@link MotifPlace} where they lie.
 *
 * <pre>{@code
 * int[] first = "DFGKLMN".codePoints().toArray();
 * int[] second = "KLMNDFG".codePoints().toArray();
 * MotifLcs.Method auto = MotifLcs.Method.AUTO;
 * MotifConstraints with = MotifConstraints.NONE.include(Motif.of('D', 'F', 'G'));
 * Solution solution = MotifLcs.solve(first, second, with, auto, Budget.unlimited());
 * solution.positions().get(0).select(first); // DFG: shorter than the plain LCS, KLMN
 * MotifConstraints both = with.include(Motif.of('K'));
 * MotifLcs.solve(first, second, both, auto, Budget.unlimited()).status(); // INFEASIBLE
 * }</pre>
 *
 * <p>A {@link MotifPattern} adds wildcards, gaps of variable length and anchors, as PROSITE writes
 * them. Patterns go into {@link PatternConstraints}, which also take bounds on the symbols, and
 * {@link PatternPlace} says where they lie.
 *
 * <p>A {@link MotifFinder} lists where patterns occur in one sequence.
 *
 * <h2>Methods</h2>
 *
 * <dl>
 *   <dt>{@code table}, in {@code internal.table}
 *   <dd>{@code MotifTable} fills the LCS table once for each state of the motifs' automaton (Wang,
 *       Wang and Zhu).
 *   <dt>{@code intervals}, in {@code internal.intervals}
 *   <dd>{@code MotifIntervals} tries the pairs of minimal intervals of one included substring
 *       (Deorowicz). For a pattern, {@code PatternIntervals} grows them place by place, as far as a
 *       {@code PatternBound} lets them reach the target.
 *   <dt>{@code search}, in {@code internal.search}
 *   <dd>{@code MotifSearch} lowers a target from the plain LCS. Each {@code LevelPass} grows the
 *       undominated partial solutions that can reach it, and {@code LazyConstraints} sets aside the
 *       motifs that hold by themselves. In {@code chain}, an {@code IntervalChain} takes over where
 *       a few included substrings are all that is asked.
 *   <dt>{@code auto}, in {@code internal.auto}
 *   <dd>{@code MethodChoice} takes intervals for one included substring of few spellings or one
 *       pattern, the table where an excluded subsequence costs much of the solution, and else the
 *       search.
 * </dl>
 *
 * <p>Intervals and search stay within a {@code Corridor} of plain LCS lengths. Among equals,
 * unbroken motifs are then preferred. The automaton is in {@code
 * org.subseq.solver.internal.constraints}, which families share.
 */
package org.subseq.solver.motif;
