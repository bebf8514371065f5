package org.subseq.operation.repeats;

import org.subseq.operation.sequences.Shuffles;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.Budget;
import org.subseq.solver.Solution;
import org.subseq.solver.repeats.Decomposition;
import org.subseq.solver.repeats.LetterRepeats;

/** The longest subsequence made of runs of at least two equal symbols. */
public record LetterRepeatsOperation(SubsequenceSettings common, Shuffles shuffles)
    implements BlockOperation {
  @Override
  public Decomposition decompose(int[] symbols, Alphabet alphabet, Budget budget) {
    return LetterRepeats.solve(symbols, budget);
  }

  @Override
  public Solution measure(int[] symbols, Alphabet alphabet, Budget budget) {
    return LetterRepeats.length(symbols, budget);
  }
}
