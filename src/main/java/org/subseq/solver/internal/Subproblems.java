package org.subseq.solver.internal;

import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;

/** For a solver that hands a part of its work to another. */
public final class Subproblems {
  private Subproblems() {}

  /** Returns the other's solution if it is optimal, and else throws the limit that stopped it. */
  public static Solution requireOptimal(Solution part, Meter meter) {
    if (part.status() != Status.OPTIMAL) {
      // Time that is over stays over, so any other limit was the memory.
      meter.check();
      throw new LimitReached(LimitReached.Limit.MEMORY, part.note());
    }
    return part;
  }
}
