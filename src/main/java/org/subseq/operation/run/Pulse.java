package org.subseq.operation.run;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;

/** Tells a listener about ten times a second how far a run is, and asks it whether to stop. */
final class Pulse {
  private static final long NANOS_BETWEEN_REPORTS = 90_000_000;

  private final Listener listener;
  private final String unit;
  private final long started = System.nanoTime();
  private long lastReport = started - NANOS_BETWEEN_REPORTS;

  /** Starts the clock of a run whose pieces of work are called by the unit. */
  Pulse(Listener listener, String unit) {
    this.listener = listener;
    this.unit = unit;
  }

  /**
   * Reports if it is time to, and only then asks how much is done.
   *
   * @throws CancellationException if the listener cancels, or the thread is interrupted
   */
  void beat(DoubleSupplier done, OptionalLong total) {
    long now = System.nanoTime();
    if (now - lastReport < NANOS_BETWEEN_REPORTS) {
      return;
    }
    lastReport = now;
    if (listener.cancelled() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Cancelled");
    }
    listener.progress(
        new Progress(done.getAsDouble(), total, unit, Duration.ofNanos(now - started)));
  }
}
