package org.subseq.operation.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.subseq.io.BadInput;
import org.subseq.operation.Limits;
import org.subseq.operation.Result;
import org.subseq.operation.Solved;
import org.subseq.operation.Task;
import org.subseq.operation.TaskSolver;
import org.subseq.solver.internal.Cores;

/**
 * Solves tasks on several threads and hands the results over in the order of submission, on the
 * submitting thread. Only a bounded amount of work is under way, so tables of any length stream. A
 * task that forks borrows those of the threads that are idle.
 */
final class Workers<T extends Task> implements AutoCloseable {
  /** Quick rows travel in batches of about this time, which hides the cost of handing them over. */
  private static final long BATCH_NANOS = 1_000_000;

  private static final int LARGEST_BATCH = 256;
  private static final int BATCHES_PER_THREAD = 32;
  private static final long MOST_WEIGHT = 1 << 22;
  private static final long TICK_MILLIS = 100;

  private record Work<T>(long order, T task, double threshold) {}

  private final class Batch implements Callable<List<Solved<T>>> {
    private final List<Work<T>> works = new ArrayList<>();
    private long weight;
    private volatile long nanos;

    /** The tasks that are done, with a fraction for the one in hand. */
    private volatile double done;

    @Override
    public List<Solved<T>> call() {
      long started = System.nanoTime();
      List<Solved<T>> results = new ArrayList<>(works.size());
      for (Work<T> work : works) {
        int finished = results.size();
        Result result =
            solver.solve(work.task, work.threshold, fraction -> advance(finished, fraction));
        results.add(new Solved<>(work.order, work.task, result));
      }
      done = works.size();
      nanos = System.nanoTime() - started;
      return results;
    }

    private void advance(int finished, double fraction) {
      double reached = finished + Math.min(1, fraction);
      if (reached > done) {
        done = reached;
      }
    }
  }

  private record Running<T extends Task>(Workers<T>.Batch batch, Future<List<Solved<T>>> results) {}

  private final GuardedSolver<T> solver;
  private final boolean light;
  private final int threads;
  private final Consumer<Solved<T>> receiver;
  private final Runnable tick;
  private final ExecutorService executor;
  private final Deque<Running<T>> running = new ArrayDeque<>();
  private Batch filling = new Batch();
  private int batchSize = 1;
  private long weight;
  private long submitted;
  private long delivered;

  /**
   * Starts the workers.
   *
   * @param tick is called often on the submitting thread, also while it waits, and may throw
   */
  Workers(TaskSolver<T> solver, Limits limits, Consumer<Solved<T>> receiver, Runnable tick) {
    light = solver.isLight();
    threads = limits.workers();
    this.receiver = receiver;
    this.tick = tick;
    executor =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "subseq-worker");
              thread.setDaemon(true);
              return thread;
            });
    this.solver = new GuardedSolver<>(solver, limits, new Cores(executor, threads));
  }

  void submit(T task, double threshold) {
    if (light) {
      Result result = solver.solve(task, threshold, fraction -> {});
      delivered++;
      receiver.accept(new Solved<>(submitted++, task, result));
      return;
    }
    filling.works.add(new Work<>(submitted++, task, threshold));
    filling.weight += task.weight();
    if (task.sharesWorkWithNext()
        || (filling.works.size() < batchSize
            && filling.weight < MOST_WEIGHT / BATCHES_PER_THREAD)) {
      return;
    }
    dispatch();
    while (!running.isEmpty() && (running.getFirst().results.isDone() || isFull())) {
      deliverFirst();
    }
  }

  long submitted() {
    return submitted;
  }

  /** Returns the number of those that were not left out at the total time limit. */
  long reached() {
    return submitted - solver.omitted();
  }

  boolean isPastTotalLimit() {
    return solver.totalSecondsLeft() <= 0;
  }

  /** Waits for all submitted tasks. */
  void finish() {
    if (!filling.works.isEmpty()) {
      dispatch();
    }
    while (!running.isEmpty()) {
      deliverFirst();
    }
  }

  /** Returns how many tasks are done, with fractions for those in hand. */
  double done() {
    return (double) delivered + running.stream().mapToDouble(each -> each.batch.done).sum();
  }

  /** Cancels whatever still runs. */
  @Override
  public void close() {
    executor.shutdownNow();
  }

  private boolean isFull() {
    return running.size() >= threads * BATCHES_PER_THREAD
        || (running.size() > threads && weight > MOST_WEIGHT);
  }

  private void dispatch() {
    weight += filling.weight;
    running.add(new Running<>(filling, executor.submit(filling)));
    filling = new Batch();
  }

  private void deliverFirst() {
    Batch batch = running.getFirst().batch;
    List<Solved<T>> results = await(running.getFirst().results);
    running.removeFirst();
    weight -= batch.weight;
    delivered += results.size();
    long fitting = BATCH_NANOS * results.size() / Math.max(1, batch.nanos);
    batchSize = (int) Math.max(1, Math.min(fitting, Math.min(batchSize + 1, LARGEST_BATCH)));
    results.forEach(receiver);
  }

  private List<Solved<T>> await(Future<List<Solved<T>>> results) {
    tick.run();
    while (true) {
      try {
        return results.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        tick.run();
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Cancelled");
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof BadInput bad) {
          throw bad;
        }
        throw new IllegalStateException("A worker failed", failure);
      }
    }
  }
}
