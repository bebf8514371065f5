package org.subseq.solver.family;

import java.util.List;
import org.subseq.solver.Budget;
import org.subseq.solver.Solution;
import org.subseq.solver.motif.MotifConstraints;

public final class FamilyLcs {
  private FamilyLcs() {}

  public static native Solution solve(
      List<int[]> members, MotifConstraints constraints, Method method, Budget budget);

  public static native Solution solve(
      List<int[]> members,
      List<String> names,
      MotifConstraints constraints,
      Method method,
      Budget budget);

  public enum Method {
    AUTO,
    BEAM
  }
}
