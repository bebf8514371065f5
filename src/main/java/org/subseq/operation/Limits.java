package org.subseq.operation;

import java.io.Serializable;
import org.subseq.io.BadInput;

/**
 * How long and how wide a run may be. The constructor throws {@link BadInput}.
 *
 * @param taskSeconds for each row, pair or group; 0 or {@link #NO_LIMIT} for none
 * @param totalSeconds for the whole run, likewise
 * @param threads 0 for one on each core
 * @param omitUnreached whether tasks that were not started within the total limit get no row
 */
public record Limits(double taskSeconds, double totalSeconds, int threads, boolean omitUnreached)
    implements Serializable {
  public static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  public static final double DEFAULT_TASK_SECONDS = 60;
  public static final Limits DEFAULT = new Limits(DEFAULT_TASK_SECONDS, NO_LIMIT, 0);

  private static final int MOST_THREADS = 1024;

  public Limits {
    taskSeconds = seconds(taskSeconds, "The time limit for each result");
    totalSeconds = seconds(totalSeconds, "The time limit for the whole table");
    if (threads < 0 || threads > MOST_THREADS) {
      throw new BadInput(
          "The number of processor cores to use (threads) must be from 1 to "
              + MOST_THREADS
              + ", or 0 for all, not "
              + threads);
    }
  }

  private static double seconds(double given, String name) {
    if (!(given >= 0)) {
      throw new BadInput(name + " must be a number of seconds, or 0 for none, not " + given);
    }
    return given == 0 ? NO_LIMIT : given;
  }

  /** Returns limits under which every task gets its row. */
  public Limits(double taskSeconds, double totalSeconds, int threads) {
    this(taskSeconds, totalSeconds, threads, false);
  }

  /** Returns the number of threads on this machine. */
  public int workers() {
    return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
  }
}
