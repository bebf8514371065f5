/**
 * Repeats within one sequence, after Lafond, Lai, Liyanage and Zhu, "The Longest
 * Subsequence-Repeated Subsequence Problem".
 *
 * <p>A {@link Block} is a unit that is repeated at least twice. {@link Repeats} finds the longest
 * subsequence made of blocks, {@link Powers} the longest of two or three copies, and {@link
 * LetterRepeats} the longest whose units are single symbols. Each returns a {@link Decomposition}.
 * {@link SubstringPowers} has the longest square or cube of every substring.
 *
 * <pre>{@code
 * int[] sequence = "TTCAGACAGTT".codePoints().toArray();
 * Decomposition found = Repeats.solve(sequence, Repeats.Method.AUTO, Budget.unlimited());
 * found.solution().positions().get(0);            // 1..5,7..11: (T)^2 (CAG)^2 (T)^2
 * found.blocks().get(1).copy(0).select(sequence); // CAG
 * Powers.solve(sequence, 2, Powers.Method.AUTO, Budget.unlimited()).solution().length(); // 6
 * LetterRepeats.solve(sequence, Budget.unlimited()).solution().length();                 // 7
 * }</pre>
 *
 * <h2>Methods</h2>
 *
 * <dl>
 *   <dt>{@code table}, in {@code internal.table}
 *   <dd>The paper's methods: {@code PowerTable} tries every choice of cuts, and {@code
 *       AtMostThreeEach} holds all symbols if none occurs more than three times.
 *   <dt>{@code search}, in {@code internal.search}
 *   <dd>{@code RepeatSearch} sweeps a cut over the text, and tries only the cubes that the bounds
 *       from {@code SeaweedCombing} leave. It starts a long text with its {@code LongRangeCopies}.
 *       In {@code power}, {@code SquareCombing} and {@code CubeBranchAndBound} find one square or
 *       cube. In {@code coverage}, {@code DecrementalRelaxation} holds all symbols, at a limit by
 *       {@code PairInsertion}.
 *   <dt>{@code auto}
 *   <dd>Search; with all symbols, the table wherever it takes the sequence.
 * </dl>
 *
 * <p>All work on a {@code ReducedText}. The {@code DecompositionTable} starts with the blocks of
 * single symbols, which is all that letter repeats need. {@code TieRule} chooses among equally long
 * solutions, and {@code CompactPlacement} among their places. For their length alone, and in a long
 * sequence, letter repeats take one lean pass of {@code LetterRuns} instead.
 */
package org.subseq.solver.repeats;
