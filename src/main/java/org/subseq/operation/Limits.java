package org.subseq.operation;

import java.io.Serializable;
import org.subseq.io.BadInput;

/**
 * How long and how wide a run may be. The constructor throws {@link BadInput}.
 *
 * @param taskSeconds for each row, pair or group
 * @param totalSeconds for the whole run; {@link #NO_LIMIT} for none
 * @param threads 0 for one on each core
 */
public record Limits(double taskSeconds, double totalSeconds, int threads) implements Serializable {
  public static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  public static final double DEFAULT_TASK_SECONDS = 60;
  public static final Limits DEFAULT = new Limits(DEFAULT_TASK_SECONDS, NO_LIMIT, 0);

  private static final int MOST_THREADS = 1024;

  public Limits {
    if (!(taskSeconds > 0)) {
      throw new BadInput("The time limit must be more than 0 seconds, not " + taskSeconds);
    }
    if (!(totalSeconds > 0)) {
      throw new BadInput("The total time limit must be more than 0 seconds, not " + totalSeconds);
    }
    if (threads < 0 || threads > MOST_THREADS) {
      throw new BadInput(
          "The number of threads must be from 1 to "
              + MOST_THREADS
              + ", or 0 for all cores, not "
              + threads);
    }
  }

  /** Returns the number of threads on this machine. */
  public int workers() {
    return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
  }
}
