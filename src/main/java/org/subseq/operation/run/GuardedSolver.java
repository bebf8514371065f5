package org.subseq.operation.run;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoubleConsumer;
import org.subseq.io.BadInput;
import org.subseq.operation.Limits;
import org.subseq.operation.Result;
import org.subseq.operation.Task;
import org.subseq.operation.TaskSolver;
import org.subseq.operation.Trouble;
import org.subseq.sequence.InvalidText;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.Cores;
import org.subseq.solver.internal.Meter;

/**
 * Solves tasks within the limits, on any thread. Whatever goes wrong with one becomes its own
 * {@link Trouble}, and spares the others. The clock of the total limit starts when it is made.
 */
public final class GuardedSolver<T extends Task> {
  private final TaskSolver<T> solver;
  private final Limits limits;
  private final Cores cores;
  private final SharedMemory memory = SharedMemory.HEAP;
  private final LongAdder omitted = new LongAdder();
  private final long started = System.nanoTime();

  /** Takes the cores that one task may borrow. */
  public GuardedSolver(TaskSolver<T> solver, Limits limits, Cores cores) {
    this.solver = solver;
    this.limits = limits;
    this.cores = cores;
  }

  /**
   * Returns the task's result.
   *
   * @param progress is told which share of the task is done
   * @throws BadInput if the run cannot go on
   * @throws CancellationException if the thread is interrupted
   */
  public Result solve(T task, double threshold, DoubleConsumer progress) {
    try {
      return memory.run(claim -> attempt(task, threshold, claim, progress));
    } catch (InvalidText fault) {
      return new Trouble(Trouble.Kind.INVALID, fault.getMessage()).resultOf(solver, task);
    } catch (LimitReached limit) {
      return unknown(task, limit.getMessage());
    } catch (OutOfMemoryError shortage) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      return unknown(task, "The memory ran out; Java's heap (-Xmx) is " + heap + " MB");
    } catch (CancellationException | BadInput end) {
      throw end;
    } catch (RuntimeException | StackOverflowError bug) {
      StackTraceElement[] trace = bug.getStackTrace();
      return unknown(
          task,
          "Subseq failed; please report this: "
              + bug
              + (trace.length > 0 ? " at " + trace[0] : ""));
    }
  }

  double totalSecondsLeft() {
    return limits.totalSeconds() - (double) (System.nanoTime() - started) / 1e9;
  }

  /** Returns the number of tasks that came too late, and got no row. */
  public long omitted() {
    return omitted.sum();
  }

  private Result attempt(
      T task, double threshold, SharedMemory.Claim claim, DoubleConsumer progress) {
    double totalLeft = totalSecondsLeft();
    if (totalLeft <= 0 && limits.omitUnreached()) {
      omitted.increment();
      return new Result();
    }
    if (totalLeft <= 0) {
      return unknown(task, "The total time limit was reached before this was started");
    }
    Duration time = Duration.ofNanos((long) (Math.min(limits.taskSeconds(), totalLeft) * 1e9));
    Watch watch = new Watch(claim, progress, totalLeft < limits.taskSeconds());
    return solver.solve(task, threshold, new Meter(time, memory.allowance(), watch, cores));
  }

  private Result unknown(T task, String note) {
    return new Trouble(Trouble.Kind.UNKNOWN, note).resultOf(solver, task);
  }

  private record Watch(SharedMemory.Claim claim, DoubleConsumer listener, boolean cutShort)
      implements Budget.Observer {
    @Override
    public void progress(double fraction) {
      listener.accept(fraction);
    }

    @Override
    public void memory(long bytes) {
      claim.resize(bytes);
    }

    @Override
    public String timeLimit(Duration time) {
      return cutShort ? "The total time limit" : Budget.Observer.super.timeLimit(time);
    }
  }
}
