package org.subseq.benchmark;

import java.util.function.Supplier;
import org.subseq.benchmark.Bench.Timed;

/** Decides how often a row's work runs, and which time counts. */
public interface Stopwatch {
  /** What is timed. */
  enum Kind {
    /** Work in this JVM, after the compiler has seen it. */
    WARM,
    /** A run in a JVM of its own, which earlier runs cannot warm. */
    COLD,
    /** One instance of a set, which runs once. A comparison adds up the parts of a row. */
    PART
  }

  /** Calls {@code run} at least once. */
  <T> Timed<T> measure(Kind kind, Supplier<Timed<T>> run);

  /** See {@link Bench#endComparison}. */
  default void endComparison(String reason) {}
}
