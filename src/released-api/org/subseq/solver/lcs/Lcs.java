package org.subseq.solver.lcs;

import org.subseq.solver.Budget;
import org.subseq.solver.Solution;

public final class Lcs {
  private Lcs() {}

  public static native Solution length(int[] first, int[] second, Method method, Budget budget);

  public static native Solution solve(int[] first, int[] second, Method method, Budget budget);

  public enum Method {
    AUTO,
    BIT_PARALLEL,
    BANDED,
    SPARSE
  }
}
