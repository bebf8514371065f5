/**
 * The probability that two residues correspond, under a pair hidden Markov model. Internal: it may
 * change in any release.
 *
 * <p>A {@link org.subseq.solver.internal.posterior.PairModel} turns each sequence, once, into
 * {@link org.subseq.solver.internal.posterior.ResidueWeights}. {@link
 * org.subseq.solver.internal.posterior.ForwardBackward} sums over all alignments of two of them,
 * and gives sparse {@link org.subseq.solver.internal.posterior.Posteriors}. Their heaviest chain is
 * the alignment with the most expected right pairs (Do, Mahabhashyam, Brudno and Batzoglou,
 * "ProbCons: probabilistic consistency-based multiple sequence alignment").
 */
package org.subseq.solver.internal.posterior;
