package org.subseq.solver.internal;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.LimitReached.Limit;

/**
 * Measures a solver's time, memory and progress against its {@link Budget}.
 *
 * <p>The clock starts when the meter is made. A meter serves one thread, whose interrupt cancels
 * the work; {@link #fork} gives parts of the work meters of their own. Solvers report their work
 * with {@link #spend} and announce large arrays with {@link #reserve}; both throw {@link
 * LimitReached} when the budget is used up. They choose between methods by counted work and by
 * {@link #fits}, never by the clock or the number of threads, so that a finished result is the same
 * on every run.
 */
public final class Meter {
  /** Undoes something when it closes. */
  public interface Scope extends AutoCloseable {
    @Override
    void close();
  }

  /** One of the independent parts of a {@link #fork}. It may be run more than once. */
  public interface Part<T> {
    T run(int index, Meter meter);
  }

  /** Trades the delay in noticing a limit, about 0.1 ms, against the cost of reading the clock. */
  private static final long STEPS_BETWEEN_CHECKS = 1 << 17;

  /** Less is done sooner than another core can hear of it and fetch its data. */
  private static final long FEWEST_STEPS_TO_SHARE = 10_000;

  private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 16;
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final long bytes;
  private final Budget.Observer observer;
  private final Cores cores;
  private @Nullable Budget budget;
  private @Nullable Crew crew;
  private long started = System.nanoTime();
  private long nanos;
  private boolean overtime;
  private double stageStart;
  private double stageShare = 1;
  private double reported;
  private long reserved;
  private long spent;
  private long nextCheck = STEPS_BETWEEN_CHECKS;

  /** Starts the clock. Within a fork, the observer is called on any thread, but on one at once. */
  public Meter(Duration time, long bytes, Budget.Observer observer, Cores cores) {
    if (time.isNegative() || bytes < 0) {
      throw new IllegalArgumentException("A budget's time and memory cannot be negative");
    }
    this.nanos = (time.compareTo(FOREVER) < 0 ? time : FOREVER).toNanos();
    this.bytes = bytes;
    this.observer = observer;
    this.cores = cores;
  }

  /** Returns the meter of a caller's budget. */
  public static Meter of(Budget budget) {
    return BudgetAccess.meter(budget);
  }

  /** Returns a meter for one thread, with no time limit and the default memory. */
  public static Meter unlimited() {
    return new Meter(FOREVER, Budget.defaultMemory(), new Budget.Observer() {}, Cores.ONE);
  }

  /** Returns this meter as a budget, for calling another problem's public entry point. */
  public Budget budget() {
    if (budget == null) {
      budget = BudgetAccess.budget(this);
    }
    return budget;
  }

  /**
   * Counts work, in steps of about a nanosecond (one table cell, one word), and {@linkplain #check
   * checks} the limits now and then. It is cheap enough for every row of a table.
   */
  public void spend(long steps) {
    spent += steps;
    if (spent >= nextCheck) {
      check();
    }
  }

  /** Returns the steps counted so far, which unlike the clock are the same on every run. */
  public long spent() {
    return spent;
  }

  /**
   * Checks the clock, the observer and the thread at once.
   *
   * @throws LimitReached if the time is over
   * @throws CancellationException if the observer has cancelled, or the thread is interrupted
   */
  public void check() {
    nextCheck = spent + STEPS_BETWEEN_CHECKS;
    if (observer.cancelled() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Cancelled");
    }
    if (!overtime && System.nanoTime() - started >= nanos) {
      throw new LimitReached(
          Limit.TIME, observer.timeLimit(Duration.ofNanos(nanos)) + " was reached");
    }
  }

  /**
   * Opens a scope in which the time limit does not hold, but cancelling does. It is for the short,
   * last effort that turns what is known at the limit into a solution.
   */
  public Scope overtime() {
    boolean before = overtime;
    overtime = true;
    return () -> overtime = before;
  }

  /** Opens a scope that has, from now on, a share of the whole time limit. */
  public Scope timeShare(double share) {
    long wholeStarted = started;
    long whole = nanos;
    started = System.nanoTime();
    nanos = (long) (share * (double) whole);
    return () -> {
      started = wholeStarted;
      nanos = whole;
    };
  }

  /**
   * Opens a scope that leaves a part of the time for what follows. Messages name the whole limit.
   */
  public Scope shareOfRest(double share) {
    long spared = (long) ((1 - share) * (double) timeLeft().toNanos());
    started -= spared;
    return () -> started += spared;
  }

  /** Returns the time left; for a forced method to refuse hopeless work. */
  public Duration timeLeft() {
    return Duration.ofNanos(Math.max(0, nanos - (System.nanoTime() - started)));
  }

  /** Tells the observer which share of the work is done, from 0 to 1. */
  public void progress(double fraction) {
    reported = stageStart + stageShare * fraction;
    observer.progress(reported);
  }

  /** Opens a scope whose work says nothing about the progress, which stays as it was last told. */
  public Scope stillStage() {
    Scope still = stage(0, 0);
    stageStart = Math.max(stageStart, reported);
    return still;
  }

  /** Opens a scope whose work, from 0 to 1, is the given part of the work around it. */
  public Scope stage(double from, double to) {
    double start = stageStart;
    double share = stageShare;
    stageStart = start + share * from;
    stageShare = share * (to - from);
    return () -> {
      stageStart = start;
      stageShare = share;
    };
  }

  /** Returns the bytes that are reserved. */
  public long reserved() {
    return reserved;
  }

  /** Returns the bytes that can still be reserved. */
  public long memoryLeft() {
    return bytes - reserved;
  }

  /** Returns whether so many more bytes can be reserved. */
  public boolean fits(double moreBytes) {
    return moreBytes <= (double) memoryLeft();
  }

  /**
   * Announces memory that is about to be allocated.
   *
   * @throws LimitReached if it does not fit
   */
  public void reserve(long moreBytes) {
    if (moreBytes < 0 || moreBytes > memoryLeft()) {
      throw outOfMemory();
    }
    observer.memory(reserved + moreBytes);
    reserved += moreBytes;
  }

  /** Gives back reserved memory that is no longer referenced. */
  public void release(long fewerBytes) {
    reserved = Math.max(0, reserved - fewerBytes);
    observer.memory(reserved);
  }

  /** Opens a scope for {@code try}-with-resources, which releases what is reserved inside it. */
  public Scope scope() {
    long before = reserved;
    return () -> release(Math.max(0, reserved - before));
  }

  /**
   * Runs work that keeps its own results in a {@link #scope}, and returns why a limit stopped it,
   * or an empty string.
   */
  public String attempt(Runnable work) {
    try (Scope scope = scope()) {
      work.run();
      return "";
    } catch (LimitReached limit) {
      return limit.getMessage();
    }
  }

  /** Reserves and allocates an array, or throws {@link LimitReached}. */
  public int[] ints(long length) {
    return new int[reserveArray(length, Integer.BYTES)];
  }

  /** Reserves and allocates an array, or throws {@link LimitReached}. */
  public long[] longs(long length) {
    return new long[reserveArray(length, Long.BYTES)];
  }

  /** Reserves an array of any element size and returns its length as an {@code int}. */
  public int reserveArray(long length, int elementBytes) {
    if (length < 0 || length > LONGEST_ARRAY) {
      throw outOfMemory();
    }
    reserve(length * elementBytes);
    return (int) length;
  }

  /** Returns how many parts of a fork can run at once. A result must not depend on it. */
  public int threads() {
    return cores.threads();
  }

  /**
   * Runs independent parts of the work on this thread and on any idle cores, and returns their
   * results in order. Each has a meter with this one's deadline and all the memory that is left, so
   * its result does not depend on what runs beside it; what it reserves is released when it ends.
   * The first failure stops the other parts, and is thrown when they have ended.
   */
  public <T> List<T> fork(int parts, Part<T> part) {
    ForkedWork<T> work = new ForkedWork<>(this, observer, reserved, parts, part);
    try {
      return work.run(cores);
    } finally {
      spent += work.spent();
    }
  }

  /**
   * Runs the parts of a job too short for a {@link #fork}, from some microseconds up, on this
   * thread and on any idle cores. Part 0 runs on this thread, and no other may use the meter. Parts
   * start in order, so one may wait for an earlier one that cannot fail.
   *
   * @param steps about the work of all parts, which the caller {@linkplain #spend spends}
   */
  public void share(int parts, long steps, IntConsumer part) {
    if (parts <= 1 || steps < FEWEST_STEPS_TO_SHARE || cores.threads() == 1) {
      for (int index = 0; index < parts; index++) {
        part.accept(index);
      }
    } else {
      crew = crew == null ? new Crew(cores) : crew;
      crew.run(parts, part);
    }
  }

  /**
   * Returns a meter without a clock for what any part of a {@link #share} may work on. The caller
   * adds its steps and memory to this one's afterwards.
   */
  public Meter apart() {
    return new Meter(FOREVER, bytes, new Budget.Observer() {}, Cores.ONE);
  }

  /** Returns the meter of a part, which starts as this one stands. */
  Meter child(Budget.Observer childObserver) {
    Meter child = new Meter(Duration.ofNanos(nanos), bytes, childObserver, cores);
    child.started = started;
    child.overtime = overtime;
    child.reserved = reserved;
    return child;
  }

  private LimitReached outOfMemory() {
    return new LimitReached(
        Limit.MEMORY, "The memory limit of " + (bytes >> 20) + " MB was reached");
  }
}
