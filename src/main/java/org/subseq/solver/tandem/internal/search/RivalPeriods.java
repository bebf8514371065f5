package org.subseq.solver.tandem.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.subseq.solver.tandem.internal.Bits;
import org.subseq.solver.tandem.internal.Window;
import org.subseq.solver.tandem.internal.search.SeedChains.Seed;
import org.subseq.solver.tandem.internal.wraparound.Fit;

/** Proposes other periods for a candidate, from the autocorrelation of its words. */
final class RivalPeriods {
  /** A shorter period is tried if it has this share of the highest peak. */
  private static final double SHORTER_SHARE = 0.3;

  /** A longer period is tried if its peak is this much higher than the candidate's. */
  private static final double LONGER_SHARE = 1.15;

  private static final int MOST_SHORTER = 3;
  private static final int OCCURRENCES = 32;

  private RivalPeriods() {}

  /** Returns a seed for each rival, shortest first. */
  static List<Seed> of(Window window, Fit fit, int maxPeriod) {
    int period = fit.period();
    int span = fit.path().span();
    int farthest = Math.min(Math.min(maxPeriod, span / 2), Math.max(64, 3 * period));
    double[] peaks = autocorrelation(window, fit, Math.max(farthest, period) + 1);
    int highest = period;
    for (int distance = 1; distance <= farthest; distance++) {
      highest = peaks[distance] > peaks[highest] ? distance : highest;
    }
    List<Seed> rivals = new ArrayList<>();
    int tolerance = period / 16;
    for (int distance = 1; distance < period - tolerance; distance++) {
      boolean peak = peaks[distance] > SHORTER_SHARE * peaks[highest] && isPeak(peaks, distance);
      if (distance == highest || (peak && rivals.size() < MOST_SHORTER)) {
        rivals.add(longestRun(window, fit, distance));
      }
    }
    if (highest > period + tolerance && peaks[highest] > LONGER_SHARE * peaks[period]) {
      rivals.add(longestRun(window, fit, highest));
    }
    return rivals;
  }

  private static boolean isPeak(double[] peaks, int distance) {
    int reach = 1 + distance / 16;
    for (int near = distance - reach; near <= distance + reach && near < peaks.length; near++) {
      if (peaks[near] > peaks[distance]) {
        return false;
      }
    }
    return true;
  }

  /** Returns for each distance the share of words that recur there, beyond chance. */
  private static double[] autocorrelation(Window window, Fit fit, int farthest) {
    double collision = window.composition().cappedCollision();
    int wordBits = fit.period() < 32 ? 6 : fit.period() < 256 ? 8 : 12;
    int wordLength = Math.max(1, Math.round((float) wordBits * Bits.ONE / -Bits.log(collision)));
    char[] distances = WordDistances.of(window, fit.start(), fit.end(), wordLength);
    double[] peaks = new double[farthest + 1];
    for (int index = 0; index < distances.length; index++) {
      int distance = distances[index];
      for (int seen = 0; seen < OCCURRENCES && distance <= farthest; seen++) {
        peaks[distance]++;
        distance += distances[index - distance];
      }
    }
    double chance = StrictMath.pow(collision, wordLength);
    for (int distance = 1; distance <= farthest; distance++) {
      int pairs = Math.max(1, distances.length - distance - wordLength + 1);
      peaks[distance] = Math.max(0, peaks[distance] / pairs - chance);
    }
    return peaks;
  }

  private static Seed longestRun(Window window, Fit fit, int distance) {
    int bestEnd = fit.start() + distance;
    int best = 0;
    for (int at = bestEnd, run = 0; at < fit.end(); at++) {
      run = window.same(at, at - distance) ? run + 1 : 0;
      if (run > best) {
        best = run;
        bestEnd = at + 1;
      }
    }
    return new Seed(bestEnd - best, bestEnd, distance, 0);
  }
}
