package org.subseq.solver.repeats;

import java.util.function.IntFunction;
import org.subseq.solver.Budget;

public final class Repeats {
  private Repeats() {}

  public static native Decomposition solve(int[] sequence, Method method, Budget budget);

  public static native Decomposition solveWithAllSymbols(
      int[] sequence, IntFunction<String> names, Method method, Budget budget);

  public enum Method {
    AUTO,
    TABLE,
    SEARCH
  }
}
