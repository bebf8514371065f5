package org.subseq.solver.repeats;

import org.subseq.solver.Budget;

public final class Powers {
  private Powers() {}

  public static native Decomposition solve(
      int[] sequence, int copies, Method method, Budget budget);

  public enum Method {
    AUTO,
    TABLE,
    SEARCH
  }
}
