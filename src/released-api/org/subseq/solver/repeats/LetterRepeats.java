package org.subseq.solver.repeats;

import org.subseq.solver.Budget;

public final class LetterRepeats {
  private LetterRepeats() {}

  public static native Decomposition solve(int[] sequence, Budget budget);
}
