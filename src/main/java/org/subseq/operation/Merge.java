package org.subseq.operation;

import java.util.List;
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

  /**
   * Returns the rankings in which a task's result competes, if it has a score. A run in parts keeps
   * just what gets one of the {@link #places} in any of them; of equal scores, the earlier. So a
   * merge that compares results must name them.
   */
  default List<Long> rankings(T task) {
    return List.of();
  }

  /** Returns how many results each ranking keeps; 0 if each result is judged alone. */
  default int places() {
    return 0;
  }

  /** Returns the merge that passes each result on at once. */
  static <T extends Task> Merge<T> keepAll() {
    return (solved, kept) -> kept.accept(solved);
  }
}
