package org.subseq.benchmark.compare;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The seconds that this build and the other took for the same work.
 *
 * @param turns how many turns of each are behind the figures
 * @param agree whether both always gave the same answer
 */
record Timing(double ours, double theirs, int turns, boolean agree) {
  /** Returns the median of each build. */
  static Timing median(List<Timing> timings) {
    return new Timing(
        median(timings, Timing::ours),
        median(timings, Timing::theirs),
        timings.stream().mapToInt(Timing::turns).sum(),
        timings.stream().allMatch(Timing::agree));
  }

  /** Adds another part of the same work. */
  Timing plus(Timing part) {
    return new Timing(ours + part.ours, theirs + part.theirs, turns, agree && part.agree);
  }

  /** Returns whether this build is more than a tenth slower. */
  boolean slower() {
    return ours > 1.1 * theirs;
  }

  private static double median(List<Timing> timings, ToDoubleFunction<Timing> build) {
    double[] sorted = timings.stream().mapToDouble(build).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
