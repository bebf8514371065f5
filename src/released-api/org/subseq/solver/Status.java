package org.subseq.solver;

public enum Status {
  OPTIMAL,
  BEST_FOUND,
  INFEASIBLE,
  UNKNOWN;

  public native String label();
}
