package org.subseq.operation.run;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.subseq.solver.Budget;

/**
 * Shares the heap among all rows that are being solved in this JVM, by any node.
 *
 * <p>Every row may use the whole allowance, so its result does not depend on the number of threads.
 * When rows together ask for more, the one that asked last gives up, and starts again alone.
 */
final class SharedMemory {
  static final SharedMemory HEAP = new SharedMemory(Budget.defaultMemory());

  private static final int SEATS = 1 << 20;

  /** Claims are rounded up to this, so that small rows rarely touch the shared counter. */
  private static final long GRAIN = 1 << 18;

  /** Unwinds a solver that has to wait for the memory of others. */
  private static final class Crowded extends RuntimeException {
    Crowded() {
      super(null, null, false, false);
    }
  }

  /** One attempt's part of the memory. */
  final class Claim {
    private long held = GRAIN;

    /** Sets the claim to so many bytes, or unwinds the attempt. */
    void resize(long bytes) {
      long wanted = Math.max(GRAIN, (bytes + GRAIN - 1) / GRAIN * GRAIN);
      if (wanted != held) {
        boolean grows = wanted > held;
        long total = claimed.addAndGet(wanted - held);
        held = wanted;
        if (grows && total > allowance && total > held - GRAIN) {
          throw new Crowded();
        }
      }
    }
  }

  private final long allowance;
  private final AtomicLong claimed = new AtomicLong();

  /** A row takes one seat, and a row that runs alone takes them all. */
  private final Semaphore seats = new Semaphore(SEATS, true);

  SharedMemory(long allowance) {
    this.allowance = allowance;
  }

  long allowance() {
    return allowance;
  }

  /**
   * Runs an attempt beside others and, if memory runs short, once more alone.
   *
   * @throws OutOfMemoryError if it runs out even then
   */
  <T> T run(Function<Claim, T> attempt) {
    try {
      return run(attempt, 1);
    } catch (Crowded | OutOfMemoryError shortage) {
      return run(attempt, SEATS);
    }
  }

  private <T> T run(Function<Claim, T> attempt, int wantedSeats) {
    try {
      seats.acquire(wantedSeats);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Cancelled");
    }
    Claim claim = new Claim();
    try {
      return attempt.apply(claim);
    } finally {
      claim.resize(0);
      seats.release(wantedSeats);
    }
  }
}
