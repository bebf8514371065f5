package org.subseq.operation;

import java.util.function.Consumer;

/**
 * Chooses which of a run's results are kept. The choice must not depend on the order in which they
 * are added, so that parts of a run can be merged apart and then together. It serves one thread.
 */
public interface Merge<T extends Task> {
  /** The threshold under which every result is wanted. */
  double NO_THRESHOLD = Double.NEGATIVE_INFINITY;

  /** Returns a score below which this task's result will not be kept, whatever is still added. */
  default double threshold(T task) {
    return NO_THRESHOLD;
  }

  /** Takes a result, and passes on any that are now sure to be kept. */
  void add(Solved<T> solved, Consumer<Solved<T>> kept);

  /** Passes on the rest, after the last result. */
  default void finish(Consumer<Solved<T>> kept) {}

  /** Returns the merge that passes each result on at once. */
  static <T extends Task> Merge<T> keepAll() {
    return (solved, kept) -> kept.accept(solved);
  }
}
