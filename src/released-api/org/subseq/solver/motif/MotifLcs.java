package org.subseq.solver.motif;

import org.subseq.solver.Budget;
import org.subseq.solver.Solution;

public final class MotifLcs {
  private MotifLcs() {}

  public static native Solution solve(
      int[] first, int[] second, MotifConstraints constraints, Method method, Budget budget);

  public enum Method {
    AUTO,
    TABLE,
    INTERVALS,
    SEARCH
  }
}
