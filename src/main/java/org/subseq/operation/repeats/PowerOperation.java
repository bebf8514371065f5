package org.subseq.operation.repeats;

import org.subseq.io.BadInput;
import org.subseq.operation.sequences.Shuffles;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.Budget;
import org.subseq.solver.repeats.Decomposition;
import org.subseq.solver.repeats.Powers;

/** The longest subsequence that is two or three copies of one unit. */
public record PowerOperation(
    SubsequenceSettings common, int copies, Powers.Method method, Shuffles shuffles)
    implements BlockOperation {
  /** Throws {@link BadInput} unless the copies make a square or a cube. */
  public PowerOperation {
    if (copies != 2 && copies != 3) {
      throw new BadInput("The number of copies must be 2 (a square) or 3 (a cube), not " + copies);
    }
  }

  @Override
  public Decomposition decompose(int[] symbols, Alphabet alphabet, Budget budget) {
    return Powers.solve(symbols, copies, method, budget);
  }
}
