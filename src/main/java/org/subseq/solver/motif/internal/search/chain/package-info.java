/**
 * The search's way with a few included substrings and nothing else. Internal.
 *
 * <p>An {@code IntervalChain} places one {@code Superstring} of the motifs after the other, each in
 * a minimal interval. Between two, a {@code ThresholdRow} follows the plain LCS.
 */
package org.subseq.solver.motif.internal.search.chain;
