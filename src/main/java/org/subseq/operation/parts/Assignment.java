package org.subseq.operation.parts;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.subseq.io.Header;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Input;
import org.subseq.operation.Inputs;
import org.subseq.operation.Limits;
import org.subseq.operation.Operation;
import org.subseq.operation.Plan;

/**
 * What every machine must know of a run. A plan cannot be shipped, so each makes its own.
 *
 * @param started when the clock of the total time limit began
 */
public record Assignment(
    Operation operation, Map<Input, Header> headers, Limits limits, Instant started)
    implements Serializable {
  public Assignment {
    headers = Map.copyOf(headers);
  }

  /** Returns a fresh plan, or throws {@link org.subseq.io.BadInput}. */
  public Plan<?> plan() {
    return operation.plan(new Inputs<>(headers), FrontEnd.COMMAND);
  }

  /** Returns the limits of a part that starts now. */
  Limits limitsFromNow() {
    double passed = (double) Duration.between(started, Instant.now()).toMillis() / 1000;
    // Since 0 would mean no limit.
    double left = Math.max(Double.MIN_VALUE, limits.totalSeconds() - passed);
    return new Limits(limits.taskSeconds(), left, limits.threads(), limits.omitUnreached());
  }
}
