package org.subseq.solver.bounded.internal.search.relaxation;

import java.util.Arrays;

/**
 * Moves the prices until {@link BoltzmannPaths} use each symbol as often as its bound allows, which
 * minimises a smoothed form of the upper bound.
 *
 * <p>Each price moves by the logarithm of its symbol's excess, as in iterative proportional
 * fitting. The prices interact, so a price that keeps its direction speeds up, and one that turns
 * slows down.
 */
public final class IterativeScaling {
  private static final double FIRST_GAIN = 0.5;
  private static final double LEAST_GAIN = 0.05;
  private static final double SPEED_UP = 1.2;
  private static final double SLOW_DOWN = 0.6;
  private static final double MOMENTUM = 0.5;
  private static final double LARGEST_PUSH = 2;

  /** Keeps the logarithm finite for a symbol that no likely path uses. */
  private static final double TRACE = 1e-9;

  private final LagrangianBound prices;
  private final double[] gains;
  private final double[] lastMoves;

  public IterativeScaling(LagrangianBound prices) {
    this.prices = prices;
    gains = new double[prices.weights.length - 1];
    lastMoves = new double[gains.length];
    Arrays.fill(gains, FIRST_GAIN);
  }

  /** Returns one that goes on from here with a copy of the prices. */
  public IterativeScaling copy(LagrangianBound copiedPrices) {
    IterativeScaling copy = new IterativeScaling(copiedPrices);
    System.arraycopy(gains, 0, copy.gains, 0, gains.length);
    System.arraycopy(lastMoves, 0, copy.lastMoves, 0, gains.length);
    return copy;
  }

  /** Moves the prices so many times, and leaves the paths weighed for the final ones. */
  public void tune(BoltzmannPaths paths, double temperature, int rounds) {
    paths.weigh(prices.weights, temperature);
    for (int round = 0; round < rounds; round++) {
      double[] usage = paths.usage();
      for (int symbol = 0; symbol < gains.length; symbol++) {
        if (prices.open(symbol)) {
          move(symbol, usage[symbol] + TRACE, temperature);
        }
      }
      paths.weigh(prices.weights, temperature);
    }
  }

  private void move(int symbol, double usage, double temperature) {
    double lack = StrictMath.log(prices.wantedUsage(symbol, usage) / usage);
    double push = Math.max(-LARGEST_PUSH, Math.min(LARGEST_PUSH, lack));
    double agreement = push * lastMoves[symbol];
    double gain = gains[symbol] * (agreement < 0 ? SLOW_DOWN : SPEED_UP);
    gains[symbol] = Math.max(LEAST_GAIN, Math.min(1, gain));
    lastMoves[symbol] =
        temperature * gains[symbol] * push + (agreement > 0 ? MOMENTUM * lastMoves[symbol] : 0);
    prices.move(symbol, lastMoves[symbol]);
  }
}
