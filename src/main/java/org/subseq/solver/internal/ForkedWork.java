package org.subseq.solver.internal;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.Budget;

/**
 * One {@link Meter#fork}: threads take its parts in turn. A part that finds the memory taken by its
 * siblings gives up, and runs again alone after them.
 */
final class ForkedWork<T> {
  /** Unwinds a part that has to wait for the memory of its siblings. */
  private static final class Crowded extends RuntimeException {
    Crowded() {
      super(null, null, false, false);
    }
  }

  private final Meter parent;
  private final Budget.Observer observer;
  private final long reservedBefore;
  private final long room;
  private final Meter.Part<T> part;
  private final Thread owner = Thread.currentThread();

  // All that follows is guarded by this object's lock.
  private final List<T> results;
  private final Deque<Integer> crowded = new ArrayDeque<>();
  private @Nullable Throwable failure;
  private int next;
  private int running;
  private long reserved;
  private long spent;
  private double done;

  ForkedWork(
      Meter parent, Budget.Observer observer, long reservedBefore, int parts, Meter.Part<T> part) {
    this.parent = parent;
    this.observer = observer;
    this.reservedBefore = reservedBefore;
    this.part = part;
    room = parent.memoryLeft();
    results = new ArrayList<>(Collections.nCopies(parts, null));
  }

  List<T> run(Cores cores) {
    cores.invite(results.size() - 1, this::takeParts);
    takeParts();
    awaitHelpers();
    while (failure == null && !crowded.isEmpty()) {
      attempt(crowded.remove());
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return results;
  }

  synchronized long spent() {
    return spent;
  }

  private void takeParts() {
    while (true) {
      int index;
      synchronized (this) {
        if (failure != null || next == results.size()) {
          return;
        }
        index = next++;
        running++;
      }
      try {
        attempt(index);
      } finally {
        synchronized (this) {
          running--;
          notifyAll();
        }
      }
    }
  }

  private void attempt(int index) {
    PartObserver watch = new PartObserver();
    Meter meter = parent.child(watch);
    try {
      T result = part.run(index, meter);
      watch.progress(1);
      synchronized (this) {
        results.set(index, result);
        spent += meter.spent();
      }
    } catch (Crowded waiting) {
      synchronized (this) {
        crowded.add(index);
        done -= watch.fraction;
      }
    } catch (RuntimeException | Error thrown) {
      fail(thrown);
    } finally {
      watch.memory(reservedBefore);
    }
  }

  private synchronized void fail(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
  }

  /** No part outlives the fork, even when it is cancelled. */
  private synchronized void awaitHelpers() {
    boolean interrupted = false;
    while (running > 0) {
      try {
        wait();
      } catch (InterruptedException interrupt) {
        interrupted = true;
        fail(new CancellationException("Cancelled"));
      }
    }
    if (interrupted) {
      owner.interrupt();
    }
  }

  /** Adds one part's memory and progress to those of its siblings. */
  private final class PartObserver implements Budget.Observer {
    private long held;
    private double fraction;

    @Override
    public boolean cancelled() {
      synchronized (ForkedWork.this) {
        return failure != null || owner.isInterrupted() || observer.cancelled();
      }
    }

    @Override
    public void progress(double reached) {
      synchronized (ForkedWork.this) {
        done += reached - fraction;
        fraction = reached;
        parent.progress(done / results.size());
      }
    }

    @Override
    public void memory(long bytes) {
      synchronized (ForkedWork.this) {
        long wanted = Math.max(0, bytes - reservedBefore);
        long total = reserved + wanted - held;
        if (total > room) {
          throw new Crowded();
        }
        if (wanted != held) {
          observer.memory(reservedBefore + total);
        }
        reserved = total;
        held = wanted;
      }
    }

    @Override
    public String timeLimit(Duration time) {
      return observer.timeLimit(time);
    }
  }
}
