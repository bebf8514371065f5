package org.subseq.solver.bounded;

import org.subseq.solver.Budget;
import org.subseq.solver.Solution;

public final class RepetitionBoundedLcs {
  private RepetitionBoundedLcs() {}

  public static native Solution solve(
      int[] first, int[] second, Bounds bounds, Method method, Budget budget);

  public enum Method {
    AUTO,
    ENUMERATE,
    TABLE,
    ALGEBRAIC,
    SEARCH
  }
}
