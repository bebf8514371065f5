package org.subseq.solver.bounded.internal.search.relaxation;

import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

/**
 * Finds rough prices without a graph, for sequences with too many matches to hold: it takes the
 * heaviest common subsequence, raises the prices of the symbols that it overuses, and repeats. The
 * steps follow Polyak's rule.
 */
public final class SubgradientMethod {
  private static final int MOST_ROUNDS = 60;
  private static final int SETBACKS_PER_HALVING = 3;

  /** With a gap this small, few matches pass the filter, and the graph does better. */
  private static final int SMALL_GAP = 6;

  private SubgradientMethod() {}

  /** Returns the prices that gave the lowest bound. */
  public static LagrangianBound prices(
      BoundedInstance instance, Incumbent<int[]> best, Meter meter) {
    LagrangianBound prices = new LagrangianBound(instance);
    LagrangianBound lowestPrices = prices.copy();
    double lowest = Double.POSITIVE_INFINITY;
    double stride = 1;
    int setbacks = 0;
    for (int round = 0; round < MOST_ROUNDS && !best.proved(); round++) {
      try (Meter.Scope scope = meter.scope()) {
        HeaviestCommonSubsequence chains =
            new HeaviestCommonSubsequence(instance, prices.weights, meter);
        double bound = chains.heaviest() + prices.refund();
        best.limitTo((int) Math.floor(bound));
        int[] word = chains.word();
        best.offer(word);
        if (bound < lowest) {
          lowest = bound;
          lowestPrices = prices.copy();
        } else if (++setbacks % SETBACKS_PER_HALVING == 0) {
          stride /= 2;
        }
        if (lowest - best.target() < SMALL_GAP) {
          break;
        }
        move(instance, prices, word, stride * (bound - best.target() + 1));
      }
    }
    return lowestPrices;
  }

  /** Moves the prices so far that this word's bound would fall by the given amount. */
  private static void move(
      BoundedInstance instance, LagrangianBound prices, int[] word, double fall) {
    double[] lack = new double[instance.symbols];
    for (int symbol : word) {
      lack[symbol]++;
    }
    double squares = 0;
    for (int symbol = 0; symbol < lack.length; symbol++) {
      lack[symbol] = prices.wantedUsage(symbol, lack[symbol]) - lack[symbol];
      squares += lack[symbol] * lack[symbol];
    }
    for (int symbol = 0; symbol < lack.length; symbol++) {
      if (lack[symbol] != 0) {
        prices.move(symbol, fall * lack[symbol] / squares);
      }
    }
  }
}
