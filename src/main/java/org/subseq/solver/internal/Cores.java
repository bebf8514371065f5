package org.subseq.solver.internal;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;

/**
 * The threads that a {@link Meter#fork} may borrow. They are those that solve the other rows, so a
 * run never uses more cores than it was given, and a fork does without those that are busy.
 */
public final class Cores {
  /** Only the solver's own thread. */
  public static final Cores ONE = new Cores(Runnable::run, 1);

  private final Executor executor;
  private final int threads;

  /** Keeps requests from piling up in the queue of a busy executor. */
  private final Semaphore waiting;

  /** Takes an executor and its number of threads, which includes the one that forks. */
  public Cores(Executor executor, int threads) {
    this.executor = executor;
    this.threads = threads;
    waiting = new Semaphore(threads - 1);
  }

  int threads() {
    return threads;
  }

  /** Asks up to so many other threads to run a helper, which may happen late or never. */
  void invite(int helpers, Runnable helper) {
    for (int sent = 0; sent < Math.min(helpers, threads - 1) && waiting.tryAcquire(); sent++) {
      try {
        executor.execute(
            () -> {
              waiting.release();
              helper.run();
            });
      } catch (RejectedExecutionException shutDown) {
        waiting.release();
        return;
      }
    }
  }
}
