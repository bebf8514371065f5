package org.subseq.operation.run;

import java.util.function.Consumer;
import org.subseq.operation.Output;
import org.subseq.operation.OutputRow;

/** The front end's side of a run. It is called only on the thread that runs the {@link Job}. */
public interface Listener {
  /**
   * Starts an output, whose columns are now all known, and returns where its rows go, in a stable
   * order. It is called once for each: before its first row, or else at the end of the run.
   *
   * @param index the output's place in the plan
   */
  Consumer<OutputRow> open(int index, Output output);

  /** Returns whether an output is of any use; if not, it is never opened. */
  default boolean wants(int index) {
    return true;
  }

  /** Is told that rows may be listed for long after the total time limit, before that begins. */
  default void warnOfListing(Unreached unreached) {}

  /** Is told about ten times a second how far the run is. */
  default void progress(Progress progress) {}

  /** Is asked about ten times a second whether to stop. */
  default boolean cancelled() {
    return false;
  }
}
