package org.subseq.operation.sequences;

import java.io.Serializable;
import org.subseq.solver.internal.Meter;

/** Solves an instance of a problem that has a score, such as a length. It never changes. */
public interface ScoringSolver<A extends Scored<A>> extends Serializable {
  A solve(Instance instance, Meter meter);

  /** Returns the solver for one task's instances, which may take them from the task's group. */
  default ScoringSolver<A> inGroupOf(LaneTask task) {
    return this;
  }
}
