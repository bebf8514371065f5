package org.subseq.operation.run;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.subseq.io.BadInput;
import org.subseq.io.Table;
import org.subseq.operation.FileAccess;
import org.subseq.operation.Inputs;
import org.subseq.operation.Limits;
import org.subseq.operation.Plan;

/** A plan with the limits to run it in. */
public record Job(Plan<?> plan, Limits limits) {
  /**
   * Solves the tables, which must have the headers that were planned for, and leaves them open.
   *
   * @return warnings for the user, the weightiest first
   * @throws BadInput if an input cannot be read, or is beyond the limits
   * @throws CancellationException if the listener cancels, or the thread is interrupted
   */
  public List<String> run(Inputs<Table> tables, FileAccess files, Listener listener) {
    return new JobRun<>(plan, listener).run(tables, files, limits);
  }
}
