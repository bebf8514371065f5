package org.subseq.solver.runlength;

import org.subseq.solver.Budget;
import org.subseq.solver.Solution;

public final class RunLengthLcs {
  private RunLengthLcs() {}

  public static native Solution length(
      Runs first, Runs second, Runs motif, Method method, Budget budget);

  public static native Solution solve(
      Runs first, Runs second, Runs motif, Method method, Budget budget);

  public enum Method {
    AUTO,
    EDGES,
    BIT_PARALLEL,
    TABLE
  }
}
