package org.subseq.benchmark;

import java.lang.management.ManagementFactory;
import java.util.Objects;
import java.util.function.Supplier;

/** The stopwatch and the report that every suite uses. */
record Bench(Data data, RapidFuzz rapidFuzz, String rows, boolean longRows, boolean cpuTime) {
  private static final double SECONDS_PER_MEASUREMENT = 1.5;
  private static final double LONGEST_REPEATED_SECONDS = 5;
  private static final int FEWEST_RUNS = 3;

  /** A result with the time that it took. */
  record Timed<T>(T result, double seconds) {}

  /** Measures and prints a row. */
  void row(String name, Supplier<Figure> measurement) {
    if (!name.contains(rows)) {
      return;
    }
    Figure figure;
    try {
      figure = measurement.get();
    } catch (Absent absent) {
      figure = Figure.of("absent: " + absent.getMessage());
    }
    System.out.println("| " + name + " | " + figure.measured() + " | " + figure.target() + " |");
  }

  /** A row that takes minutes, and runs only with {@code --long}. */
  void longRow(String name, Supplier<Figure> measurement) {
    row(name, longRows ? measurement : () -> Figure.of("not run without --long"));
  }

  /** Returns the warm time: the best of at least three runs, or one run if that takes over 5 s. */
  <T> Timed<T> warm(Supplier<T> work) {
    Timed<T> best = once(work);
    double total = best.seconds;
    for (int runs = 1;
        best.seconds < LONGEST_REPEATED_SECONDS
            && (runs < FEWEST_RUNS || total < SECONDS_PER_MEASUREMENT);
        runs++) {
      Timed<T> next = once(work);
      total += next.seconds;
      best = next.seconds < best.seconds ? next : best;
    }
    return best;
  }

  <T> Timed<T> once(Supplier<T> work) {
    long started = now();
    T result = work.get();
    return new Timed<>(result, (double) Math.max(1, now() - started) / 1e9);
  }

  /** Stops the benchmark if two contenders disagree, since a wrong answer has no speed. */
  static void agree(Object one, Object other) {
    if (!Objects.equals(one, other)) {
      throw new IllegalStateException("The results differ: " + one + " and " + other);
    }
  }

  double seconds() {
    return now() / 1e9;
  }

  private long now() {
    return cpuTime
        ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
        : System.nanoTime();
  }
}
