package org.subseq.solver.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The helpers of one {@link Meter#share}. Waking a thread takes longer than such a job, so a helper
 * stays awake for the next one, and leaves only when none has come for a while.
 */
public final class Crew {
  /** Trades the processor time of a waiting helper against the cost of calling it back. */
  private static final long LINGER_NANOS = 500_000;

  /** After so many looks in vain, the awaited thread may be in need of this one's core. */
  private static final int SPINS_BEFORE_YIELDING = 2000;

  private static final class SharedWork {
    final int parts;
    final IntConsumer part;

    /** The first part is the owner's. */
    final AtomicInteger next = new AtomicInteger(1);

    final AtomicInteger finished = new AtomicInteger();
    volatile @Nullable Throwable failure;

    SharedWork(int parts, IntConsumer part) {
      this.parts = parts;
      this.part = part;
    }

    boolean isOpen() {
      return next.get() < parts;
    }

    void takeParts() {
      for (int index = next.getAndIncrement(); index < parts; index = next.getAndIncrement()) {
        run(index);
      }
    }

    void run(int index) {
      try {
        part.accept(index);
      } catch (RuntimeException | Error thrown) {
        failure = thrown;
      } finally {
        finished.incrementAndGet();
      }
    }
  }

  private final Cores cores;
  private final AtomicInteger helpers = new AtomicInteger();
  private volatile @Nullable SharedWork current;

  Crew(Cores cores) {
    this.cores = cores;
  }

  /** Passes a moment in a loop that waits for another thread, and has looked so often. */
  @SuppressWarnings("ThreadPriorityCheck") // Nothing relies on it, and parking takes far longer.
  public static void pause(int looks) {
    if (looks >= 0 && looks < SPINS_BEFORE_YIELDING) {
      Thread.onSpinWait();
    } else {
      Thread.yield();
    }
  }

  void run(int parts, IntConsumer part) {
    SharedWork job = new SharedWork(parts, part);
    current = job;
    cores.invite(Math.min(parts, cores.threads()) - 1 - helpers.get(), this::help);
    job.run(0);
    job.takeParts();
    for (int looks = 0; job.finished.get() < parts; looks++) {
      pause(looks);
    }
    current = null;
    if (job.failure instanceof Error error) {
      throw error;
    }
    if (job.failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void help() {
    helpers.incrementAndGet();
    long idleSince = System.nanoTime();
    for (int looks = 0; System.nanoTime() - idleSince < LINGER_NANOS; looks++) {
      SharedWork job = current;
      if (job != null && job.isOpen()) {
        job.takeParts();
        idleSince = System.nanoTime();
        looks = 0;
      }
      pause(looks);
    }
    helpers.decrementAndGet();
  }
}
