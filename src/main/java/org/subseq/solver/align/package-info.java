/**
 * Scored alignment of two sequences, with affine gaps and motifs that must face each other. Start
 * at {@link Aligner}.
 *
 * <pre>{@code
 * int[] first = "GATTACAGATTACA".codePoints().toArray();
 * int[] second = "GATTACGATTACA".codePoints().toArray();
 * Aligner aligner = Aligner.of(Scoring.NUCLEOTIDES);
 * PairwiseAlignment alignment = aligner.align(first, second, Budget.unlimited());
 * alignment.score().getAsLong(); // 19
 * alignment.gaps();              // 1
 * }</pre>
 *
 * <h2>Methods</h2>
 *
 * <dl>
 *   <dt>{@code lanes}, in {@code internal.lanes}
 *   <dd>For short pairs. {@code AntiDiagonal} computes up to eight cells in a word. In a {@code
 *       PairBatch} they belong to eight pairs; in a {@code LonePair}, and in the {@code StripSweep}
 *       of a long pair, to eight rows of one.
 *   <dt>{@code banded}, in {@code internal.banded}
 *   <dd>For long pairs. {@code DoublingBand} proves a band, and {@code Hirschberg} finds the path
 *       in linear memory. A scoring that fits no lanes goes through {@code GotohSweep}.
 *   <dt>{@code anchored}, in {@code internal.anchored}
 *   <dd>With motifs. {@code LayeredSearch} places them, given each one's {@code MotifOccurrences}.
 *   <dt>{@code posterior}, in {@code internal.posterior}
 *   <dd>{@code ExpectedAccuracy} chains the likeliest pairs under a pair hidden Markov model.
 *   <dt>{@code chaining}, in {@code internal.chaining}
 *   <dd>The answer at a limit: {@code ChainedAlignment} follows words that occur once in each
 *       sequence.
 * </dl>
 *
 * <p>All but the last are exact. They work on a {@code Subtable} and give an {@code AlignmentPath}.
 */
package org.subseq.solver.align;
