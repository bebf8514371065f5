package org.subseq.operation;

import java.io.Serializable;
import org.subseq.io.BadInput;
import org.subseq.sequence.InvalidText;
import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.Meter;

/**
 * A prepared operation. It never changes and has no threads or files of its own, so any number of
 * threads or machines can use it at once.
 */
public interface TaskSolver<T extends Task> extends Serializable {
  /**
   * Solves a task, which may be asked more than once. Throwing {@link InvalidText} or {@link
   * LimitReached} leaves this task {@link #unsolved}, and {@link BadInput} ends the run.
   *
   * @param threshold a result whose {@linkplain Result#score() score} is below this is not wanted,
   *     so an empty result will do for it
   */
  Result solve(T task, double threshold, Meter meter);

  /** Returns the rows, if any, that stand for a task without an answer. */
  Result unsolved(T task, Trouble trouble);

  /** Returns whether a task is less work than handing it to another thread. */
  default boolean isLight() {
    return false;
  }
}
