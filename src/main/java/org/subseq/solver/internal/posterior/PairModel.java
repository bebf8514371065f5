package org.subseq.solver.internal.posterior;

import org.subseq.solver.Scoring;

/**
 * A pair hidden Markov model with a state for pairs and, in each sequence, states for short and for
 * long gaps. Its weights are odds that need not sum to 1, as in a conditional random field: an
 * alignment's probability is the product of its weights over the sum for all alignments. Models are
 * immutable.
 */
public interface PairModel {
  /**
   * Returns for {@link Scoring#PROTEINS} the model that was fitted to structural alignments, and
   * else the model whose log-odds are the scores, scaled to the sequences' composition.
   */
  static PairModel of(Scoring scoring, int[]... sequences) {
    return scoring.equals(Scoring.PROTEINS)
        ? ProteinModel.FITTED
        : new ScoringModel(scoring, sequences);
  }

  /** Returns the weights along a whole sequence. */
  ResidueWeights weigh(int[] sequence);

  /** Returns the weights along the columns of an alignment, given the commonest symbol of each. */
  default ResidueWeights weigh(int[] consensus, SymbolShares columns) {
    return weigh(consensus).mixedOf(columns);
  }

  /** Returns the weight of a pair, before the residues' contexts count. */
  double odds(int first, int second);
}
