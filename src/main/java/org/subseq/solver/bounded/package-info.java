/**
 * The longest common subsequence in which no symbol occurs more often than its bound (RBLCS), or
 * more than once (RFLCS). Describe the {@link Bounds}, and solve with {@link RepetitionBoundedLcs}.
 *
 * <pre>{@code
 * int[] first = "AAABC".codePoints().toArray();
 * int[] second = "BCAAA".codePoints().toArray();
 * RepetitionBoundedLcs.Method auto = RepetitionBoundedLcs.Method.AUTO;
 * Budget budget = Budget.of(Duration.ofSeconds(10));
 * Solution solution = RepetitionBoundedLcs.solve(first, second, Bounds.atMost(1), auto, budget);
 * solution.positions().get(0).select(first); // BC: the plain LCS, AAA, would count once
 * Bounds both = Bounds.atMost(1).requiring('A').requiring('B');
 * RepetitionBoundedLcs.solve(first, second, both, auto, budget).status(); // INFEASIBLE
 * }</pre>
 *
 * <h2>Methods</h2>
 *
 * <dl>
 *   <dt>{@code enumerate}, in {@code internal.enumerate}
 *   <dd>{@code OccurrenceEnumeration} takes a plain LCS for each choice of the occurrences to keep
 *       (Asahiro et al.).
 *   <dt>{@code table}, in {@code internal.table}
 *   <dd>{@code OccurrenceTable} adds the vector of counts to the LCS table (Asahiro et al.).
 *   <dt>{@code algebraic}, in {@code internal.algebraic}
 *   <dd>{@code MultilinearDetection} evaluates an {@code ArithmeticCircuit} at random points (Blin
 *       et al.).
 *   <dt>{@code search}, in {@code internal.search}
 *   <dd>{@code PrimalDualSearch} works from both sides. In {@code relaxation}, a {@code
 *       LagrangianBound} prunes a {@code DecisionDiagram} of the matches. In {@code proof}, {@code
 *       BranchAndBound} refines that diagram to lower the upper bound. In {@code heuristic}, a
 *       {@code MemeticAlgorithm} looks for longer solutions.
 *   <dt>{@code auto}, in {@code internal.auto}
 *   <dd>{@code DivideAndConquer} solves independent parts apart, each by enumerate, table or
 *       search, whichever is estimated cheapest.
 * </dl>
 *
 * <p>Each is an {@code AnytimeMethod} at work on a {@code BoundedInstance}.
 *
 * <p>{@link CircularBoundedLcs} takes the second sequence as a circle. Its {@code CutBranching}
 * bounds many cuts by one run.
 */
package org.subseq.solver.bounded;
