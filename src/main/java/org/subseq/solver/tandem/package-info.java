/**
 * Tandem repeat loci in DNA and proteins: where they are, their unit, and whether chance could have
 * made them.
 *
 * <p>{@link TandemRepeats} searches {@link Symbols} for any unit, or for named ones. Each {@link
 * Locus} has a score, an E-value, and its {@link Copy copies} aligned to the unit.
 *
 * <pre>{@code
 * String dna = "TTGACTTC" + "CAG".repeat(12) + "CAA" + "CAG".repeat(5) + "TGGATTCA";
 * Symbols symbols = Symbols.of(dna.length(), at -> "ACGT".indexOf(dna.charAt(at)));
 * Locus locus = TandemRepeats.ofAnyUnit().find(symbols, Budget.unlimited()).get(0);
 * locus.start();          // 8
 * locus.period();         // 3
 * locus.longestPureRun(); // 12
 * }</pre>
 *
 * <h2>Method</h2>
 *
 * <p>It is a heuristic search for the loci with the highest scores. The scores are exact for the
 * alignments that it finds.
 *
 * <dl>
 *   <dt>{@code internal}
 *   <dd>A {@code Window} holds letters and their local composition, {@code Divergence} the scores
 *       of a copy against its {@code Unit}, and {@code Significance} the E-values.
 *   <dt>{@code internal.search}
 *   <dd>{@code SeedChains} finds distances at which words recur. {@code SeedExaminer} probes them,
 *       has the {@code Fitter} learn a unit, and lets {@code RivalPeriods} compete. {@code
 *       NamedUnitSearch} starts from a given unit's own words instead.
 *   <dt>{@code internal.wraparound}
 *   <dd>{@code WraparoundAligner} aligns a stretch to endless copies; a {@code Profile} gives their
 *       consensus and score.
 *   <dt>{@code internal.selection}
 *   <dd>{@code WindowedSearch} spreads windows over the cores, {@code DisjointLoci} chooses among
 *       overlapping candidates, and {@code Joiner} joins loci across windows.
 * </dl>
 */
package org.subseq.solver.tandem;
