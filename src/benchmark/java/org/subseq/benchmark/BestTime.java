package org.subseq.benchmark;

import java.util.function.Supplier;
import org.subseq.benchmark.Bench.Timed;

/** Gives warm work the best of at least three runs, or one run if that takes over 5 s. */
final class BestTime implements Stopwatch {
  private static final double SECONDS_PER_MEASUREMENT = 1.5;
  private static final double LONGEST_REPEATED_SECONDS = 5;
  private static final int FEWEST_RUNS = 3;

  @Override
  public <T> Timed<T> measure(Kind kind, Supplier<Timed<T>> run) {
    Timed<T> best = run.get();
    double total = best.seconds();
    for (int runs = 1;
        kind == Kind.WARM
            && best.seconds() < LONGEST_REPEATED_SECONDS
            && (runs < FEWEST_RUNS || total < SECONDS_PER_MEASUREMENT);
        runs++) {
      Timed<T> next = run.get();
      total += next.seconds();
      best = next.seconds() < best.seconds() ? next : best;
    }
    return best;
  }
}
