package org.subseq.benchmark;

import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Measures the heap that some work needs, by counting the bytes of all live objects while it runs.
 * Each count stops the JVM and collects its garbage, so a peak between two counts is missed.
 */
final class LiveHeap {
  /** More counts find a shorter peak, at a full collection each. */
  private static final int COUNTS = 50;

  private LiveHeap() {}

  /** Returns the most bytes seen beyond those that were alive before, with the work's result. */
  static long peak(Supplier<?> work) {
    // Classes load once, and must not count.
    start(work, new AtomicBoolean(true)).join();
    liveBytes();
    long pause = nanos(work) / COUNTS;

    AtomicBoolean enough = new AtomicBoolean();
    long before = liveBytes();
    long most = before;
    CompletableFuture<?> result = start(work, enough);
    for (int counts = 1; !result.isDone(); counts++) {
      LockSupport.parkNanos(pause);
      most = Math.max(most, liveBytes());
      enough.set(counts >= COUNTS);
    }
    most = Math.max(most, liveBytes());
    // Only now, so that the result was alive for the last count.
    result.join();
    return most - before;
  }

  /** Runs the work to its end, again and again until there are enough counts. */
  private static CompletableFuture<?> start(Supplier<?> work, AtomicBoolean enough) {
    return CompletableFuture.supplyAsync(
        () -> {
          while (!enough.get()) {
            nanos(work);
          }
          return work.get();
        },
        task -> new Thread(task).start());
  }

  private static long nanos(Supplier<?> work) {
    long started = System.nanoTime();
    var unused = work.get();
    return System.nanoTime() - started;
  }

  /** The class histogram is exact, while the heap's own usage counts whole regions and buffers. */
  private static long liveBytes() {
    try {
      String histogram =
          (String)
              ManagementFactory.getPlatformMBeanServer()
                  .invoke(
                      new ObjectName("com.sun.management:type=DiagnosticCommand"),
                      "gcClassHistogram",
                      new Object[] {new String[0]},
                      new String[] {String[].class.getName()});
      // It ends with "Total OBJECTS BYTES".
      return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ')).strip());
    } catch (JMException failure) {
      throw new Absent("a JVM that has HotSpot's class histogram");
    }
  }
}
