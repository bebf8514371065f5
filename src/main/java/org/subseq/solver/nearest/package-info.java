/**
 * The references that are nearest to a query, by the edit distance of the shorter sequence to the
 * best-fitting stretch of the longer. Build a {@link SequenceIndex} once, and ask it on any number
 * of threads.
 *
 * <pre>{@code
 * int[] first = "TTGATTACATT".codePoints().toArray();
 * int[] second = "CCCCCCCC".codePoints().toArray();
 * SequenceIndex index = SequenceIndex.of(List.of(first, second), Budget.unlimited());
 * List<int[]> strands = List.of("GATCACA".codePoints().toArray());
 * Neighbour nearest = index.nearest(strands, 1, 0, Budget.unlimited()).get(0);
 * nearest.reference();      // 0
 * nearest.differences();    // 1
 * nearest.referenceStart(); // 2
 * }</pre>
 *
 * <p>The answer is that of comparing every pair. A word of the query that a reference lacks must
 * hold a difference, so the most such words that do not overlap bound the distance from below.
 * {@code WordPresence} counts them for 64 references in each machine word, with the words that
 * {@code WordShape} chooses. {@code NeighbourSearch} then tries the references from the lowest
 * bound up, until none can reach the worst that is kept. Each try is a {@code MyersFit}, in a band
 * that the same bound narrows for the rows still to come. For a short query, a reference's words
 * also tell where that band starts, and for a distant one {@code BinnedWords} does.
 */
package org.subseq.solver.nearest;
