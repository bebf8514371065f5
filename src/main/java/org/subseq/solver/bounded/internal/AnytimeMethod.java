package org.subseq.solver.bounded.internal;

import org.subseq.solver.bounded.RepetitionBoundedLcs.Method;
import org.subseq.solver.internal.Incumbent;

/**
 * One method at work on a {@link BoundedInstance}. It records all that it learns in an {@link
 * Incumbent}.
 */
public interface AnytimeMethod {
  Method method();

  /** Returns about how many steps it needs; infinity if its memory would not fit. */
  double estimatedSteps();

  /** Does the next stage of the work. Enough stages prove the optimum. */
  void advance();
}
