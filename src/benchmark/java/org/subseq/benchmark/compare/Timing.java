package org.subseq.benchmark.compare;

import java.util.Comparator;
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

  /**
   * Returns the round with the median ratio, or of two the slower. Rounds meet different loads, so
   * one's time says nothing about another's.
   */
  static Timing middleRound(List<Timing> rounds) {
    Timing middle =
        rounds.stream()
            .sorted(Comparator.comparingDouble(round -> round.ours / round.theirs))
            .toList()
            .get(rounds.size() / 2);
    Timing all = median(rounds);
    return new Timing(middle.ours, middle.theirs, all.turns, all.agree);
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
