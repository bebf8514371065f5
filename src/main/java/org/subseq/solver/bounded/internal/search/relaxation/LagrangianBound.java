package org.subseq.solver.bounded.internal.search.relaxation;

import java.util.Arrays;
import org.subseq.solver.bounded.internal.BoundedInstance;

/**
 * A Lagrangian relaxation of the bounds: each symbol has a price (its multiplier), and counts 1
 * less its price.
 *
 * <p>A solution holds a symbol at most {@code limit} times, so its length is at most its weight
 * plus the {@linkplain #refund refund} of all prices for {@code limit} occurrences. The heaviest
 * common subsequence, bounds ignored, thus limits the optimum, whatever the prices. A required
 * symbol may have a negative price, which is refunded once.
 *
 * <p>Weights are multiples of a power of two, so that all their sums are exact.
 */
public final class LagrangianBound {
  private static final double STEPS_PER_UNIT = 1 << 16;
  private static final double HEAVIEST_REQUIRED = 64;

  /** The weight of each symbol and, last, the 0 of {@link DecisionDiagram#skip}. */
  public final double[] weights;

  private final BoundedInstance instance;
  private final boolean[] open;

  /** Starts with every price 0. */
  public LagrangianBound(BoundedInstance instance) {
    this.instance = instance;
    weights = new double[instance.symbols + 1];
    Arrays.fill(weights, 0, instance.symbols, 1);
    open = new boolean[instance.symbols];
    for (int symbol = 0; symbol < open.length; symbol++) {
      open[symbol] = instance.constrained(symbol);
    }
  }

  public LagrangianBound copy() {
    LagrangianBound copy = new LagrangianBound(instance);
    System.arraycopy(weights, 0, copy.weights, 0, weights.length);
    System.arraycopy(open, 0, copy.open, 0, open.length);
    return copy;
  }

  /** Returns whether a path of the graph may still break this symbol's constraint. */
  public boolean open(int symbol) {
    return open[symbol];
  }

  /** Notes that no path breaks this symbol's constraint any more, so that it needs no price. */
  public void settle(int symbol) {
    open[symbol] = false;
    weights[symbol] = 1;
  }

  /** Sets the nearest valid weight. */
  public void set(int symbol, double weight) {
    double most = instance.required(symbol) ? HEAVIEST_REQUIRED : 1;
    weights[symbol] =
        Math.rint(Math.max(0, Math.min(most, weight)) * STEPS_PER_UNIT) / STEPS_PER_UNIT;
  }

  /** Returns what must be added to a solution's weight to reach its length at least. */
  public double refund() {
    double sum = 0;
    for (int symbol = 0; symbol < open.length; symbol++) {
      sum += refund(symbol, 0);
    }
    return sum;
  }

  /** Returns one symbol's share of the refund, for the rest of a word that has used it so often. */
  public double refund(int symbol, int used) {
    double price = 1 - weights[symbol];
    return price * (price > 0 ? instance.limit(symbol) - used : Math.max(0, 1 - used));
  }

  /** Returns by how much one symbol lifts the bound of a path above the path's value. */
  public double inflation(int symbol, int used) {
    double bound = refund(symbol, 0) + weights[symbol] * used;
    return used == 0 && instance.required(symbol)
        ? 1
        : bound - Math.min(used, instance.limit(symbol));
  }

  /**
   * Returns the usage at which a symbol's price is right, given its present usage: more than that
   * asks for a higher price and less for a lower one.
   */
  double wantedUsage(int symbol, double usage) {
    double weight = weights[symbol];
    double least = weight < 1 ? instance.limit(symbol) : instance.required(symbol) ? 1 : 0;
    double most = weight > 1 ? 1 : weight > 0 ? instance.limit(symbol) : Double.MAX_VALUE;
    return Math.max(least, Math.min(most, usage));
  }

  /** Changes a weight, but stops at 1, where the wanted usage changes. */
  void move(int symbol, double change) {
    double old = weights[symbol];
    set(symbol, (old - 1) * (old + change - 1) < 0 ? 1 : old + change);
  }
}
