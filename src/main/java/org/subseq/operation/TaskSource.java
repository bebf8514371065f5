package org.subseq.operation;

import java.util.List;
import java.util.OptionalLong;
import org.subseq.io.BadInput;

/** Turns a run's tables or files into tasks. */
public interface TaskSource<T extends Task> {
  /** Receives the tasks. */
  interface Feed<T> {
    /** Takes the next task, and may wait until there is room for it. */
    void submit(T task);

    /** Tells how many tasks there are in all, as soon as that can be estimated. */
    default void expect(OptionalLong total) {}
  }

  /** Returns what one task is called: "row", "pair", "group". */
  String unit();

  /**
   * Submits the tasks in the order of their results.
   *
   * @throws BadInput if an input cannot be read, or is beyond the limits
   */
  void feed(Context context, Feed<T> feed);

  /** Returns what the user should hear even before the run. */
  default List<String> warnings() {
    return List.of();
  }
}
