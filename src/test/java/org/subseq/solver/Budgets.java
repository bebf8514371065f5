package org.subseq.solver;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.subseq.solver.internal.Cores;
import org.subseq.solver.internal.Meter;

/** Budgets that end after a number of checks, whatever the clock says. */
public final class Budgets {
  public static final String TIME_IS_OVER = "The time is over";

  private Budgets() {}

  /** Lets so many checks pass, and then cancels. */
  public static Budget cancelledAfter(int checks) {
    return cancelledIf(passed -> passed >= checks);
  }

  /** Lets so many checks pass, and then finds the time over at every further one. */
  public static Budget endingAfter(int checks) {
    return cancelledIf(
        passed -> {
          if (passed >= checks) {
            throw new LimitReached(LimitReached.Limit.TIME, TIME_IS_OVER);
          }
          return false;
        });
  }

  /** Runs work with an unlimited budget that may use so many threads, the caller's included. */
  public static <T> T onThreads(int threads, Function<Budget, T> work) {
    return onThreads(threads, Duration.ofDays(1), work);
  }

  public static <T> T onThreads(int threads, Duration time, Function<Budget, T> work) {
    ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, threads - 1));
    try {
      Cores cores = new Cores(pool, threads);
      return work.apply(
          new Meter(time, Budget.defaultMemory(), new Budget.Observer() {}, cores).budget());
    } finally {
      pool.shutdownNow();
    }
  }

  private static Budget cancelledIf(IntPredicate afterChecks) {
    return Budget.of(
        Duration.ofDays(1),
        1 << 28,
        new Budget.Observer() {
          private int passed;

          @Override
          public boolean cancelled() {
            return afterChecks.test(passed++);
          }
        });
  }
}
