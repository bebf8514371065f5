package org.subseq.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.subseq.solver.internal.Cores;
import org.subseq.solver.internal.Meter;

/**
 * The time and memory that one solver call may use, and its line to whoever waits for it.
 *
 * <pre>{@code
 * Budget budget = Budget.of(Duration.ofSeconds(10));
 * }</pre>
 *
 * <p>The clock starts when the budget is made. A budget serves one thread. Interrupting that thread
 * cancels the solver, which then throws {@link CancellationException}. Solvers never choose between
 * methods by the clock, so a finished result is the same on every run.
 */
public final class Budget {
  /** Watches a solver from outside. Its methods are called on the solver's thread. */
  public interface Observer {
    /** Returns whether to stop; the solver then throws {@link CancellationException}. */
    default boolean cancelled() {
      return false;
    }

    /** Receives the solver's estimate of the finished share of its work, from 0 to 1. */
    default void progress(double fraction) {}

    /** Receives the total of reserved bytes, before they are allocated and after a release. */
    default void memory(long bytes) {}

    /** Returns what a note calls the budget's time limit. */
    default String timeLimit(Duration time) {
      String seconds = BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString();
      return "The time limit of " + seconds + " s";
    }
  }

  /**
   * Undoes something when it closes.
   *
   * @deprecated It serves Subseq's own solvers, and callers have no use for it.
   */
  @Deprecated(since = "1.1")
  public interface Scope extends AutoCloseable {
    @Override
    void close();
  }

  private final Meter meter;

  private Budget(Meter meter) {
    this.meter = meter;
  }

  /** Returns a budget with no time limit and {@link #defaultMemory}. */
  public static Budget unlimited() {
    return new Budget(Meter.unlimited());
  }

  /** Returns a budget with the given time and {@link #defaultMemory}. */
  public static Budget of(Duration time) {
    return of(time, defaultMemory());
  }

  /** Returns a budget with the given time and bytes of working memory. */
  public static Budget of(Duration time, long bytes) {
    return of(time, bytes, new Observer() {});
  }

  /** Returns a budget that also reports to an observer, who can cancel the work. */
  public static Budget of(Duration time, long bytes, Observer observer) {
    return new Budget(new Meter(time, bytes, observer, Cores.ONE));
  }

  /** Returns half of the JVM's largest heap, which leaves room for the data and the collector. */
  public static long defaultMemory() {
    return Runtime.getRuntime().maxMemory() / 2;
  }

  /**
   * Counts work, in steps of about a nanosecond, and checks the limits now and then.
   *
   * @deprecated It serves Subseq's own solvers, and callers have no use for it.
   */
  @Deprecated(since = "1.1")
  public void spend(long steps) {
    meter.spend(steps);
  }

  /**
   * Returns the steps counted so far.
   *
   * @deprecated It serves Subseq's own solvers, and callers have no use for it.
   */
  @Deprecated(since = "1.1")
  public long spent() {
    return meter.spent();
  }

  /**
   * Throws {@link LimitReached} if the time is over, and {@link CancellationException} if the work
   * is cancelled.
   *
   * @deprecated It serves Subseq's own solvers, and callers have no use for it.
   */
  @Deprecated(since = "1.1")
  public void check() {
    meter.check();
  }

  /**
   * Opens a scope in which the time limit does not hold, but cancelling does.
   *
   * @deprecated It serves Subseq's own solvers, and callers have no use for it.
   */
  @Deprecated(since = "1.1")
  public Scope overtime() {
    return meter.overtime()::close;
  }

  /**
   * Returns the time left.
   *
   * @deprecated It serves Subseq's own solvers, and callers have no use for it.
   */
  @Deprecated(since = "1.1")
  public Duration timeLeft() {
    return meter.timeLeft();
  }

  /**
   * Tells the observer which share of the work is done, from 0 to 1.
   *
   * @deprecated It serves Subseq's own solvers, and callers have no use for it.
   */
  @Deprecated(since = "1.1")
  public void progress(double fraction) {
    meter.progress(fraction);
  }

  /**
   * Opens a scope whose work, from 0 to 1, is the given part of the work around it.
   *
   * @deprecated It serves Subseq's own solvers, and callers have no use for it.
   */
  @Deprecated(since = "1.1")
  public Scope stage(double from, double to) {
    return meter.stage(from, to)::close;
  }

  /**
   * Returns the bytes that can still be reserved.
   *
   * @deprecated It serves Subseq's own solvers, and callers have no use for it.
   */
  @Deprecated(since = "1.1")
  public long memoryLeft() {
    return meter.memoryLeft();
  }

  /**
   * Returns whether so many more bytes can be reserved.
   *
   * @deprecated It serves Subseq's own solvers, and callers have no use for it.
   */
  @Deprecated(since = "1.1")
  public boolean fits(double moreBytes) {
    return meter.fits(moreBytes);
  }

  /**
   * Announces memory that is about to be allocated, or throws {@link LimitReached}.
   *
   * @deprecated It serves Subseq's own solvers, and callers have no use for it.
   */
  @Deprecated(since = "1.1")
  public void reserve(long moreBytes) {
    meter.reserve(moreBytes);
  }

  /**
   * Gives back reserved memory.
   *
   * @deprecated It serves Subseq's own solvers, and callers have no use for it.
   */
  @Deprecated(since = "1.1")
  public void release(long fewerBytes) {
    meter.release(fewerBytes);
  }

  /**
   * Opens a scope that releases what is reserved inside it.
   *
   * @deprecated It serves Subseq's own solvers, and callers have no use for it.
   */
  @Deprecated(since = "1.1")
  public Scope scope() {
    return meter.scope()::close;
  }

  /**
   * Reserves and allocates an array, or throws {@link LimitReached}.
   *
   * @deprecated It serves Subseq's own solvers, and callers have no use for it.
   */
  @Deprecated(since = "1.1")
  public int[] ints(long length) {
    return meter.ints(length);
  }

  /**
   * Reserves and allocates an array, or throws {@link LimitReached}.
   *
   * @deprecated It serves Subseq's own solvers, and callers have no use for it.
   */
  @Deprecated(since = "1.1")
  public long[] longs(long length) {
    return meter.longs(length);
  }

  /**
   * Reserves an array of any element size and returns its length as an {@code int}.
   *
   * @deprecated It serves Subseq's own solvers, and callers have no use for it.
   */
  @Deprecated(since = "1.1")
  public int reserveArray(long length, int elementBytes) {
    return meter.reserveArray(length, elementBytes);
  }
}
