package org.subseq.solver;

/** How much a {@link Solution} proves. */
public enum Status {
  /** No longer solution exists. */
  OPTIMAL("optimal"),
  /** The search ended before a proof; a longer solution may exist, up to the upper bound. */
  BEST_FOUND("best found"),
  /** No solution exists. */
  INFEASIBLE("infeasible"),
  /** A limit was reached before any solution, or the chosen method cannot take the input. */
  UNKNOWN("unknown");

  private final String label;

  Status(String label) {
    this.label = label;
  }

  /** Returns the words of the Status column, such as {@code best found}. */
  public String label() {
    return label;
  }
}
