package org.subseq.solver.family.internal.beam;

/**
 * Says how promising a partial solution is. Each member has an estimate of the length that can
 * still follow each of its positions. The solution ends when one member does, so the smallest
 * estimate counts; but it is a soft minimum, since the others may soon become the smallest.
 */
final class GuidanceFunction {
  /** One symbol of expected length, in the estimates' fixed point. */
  static final int SYMBOL = 16;

  /** Beyond so many temperatures above the minimum, an estimate has no weight. */
  private static final int REACH = 12;

  private final int[][] estimates;
  private final double temperature;
  private final double perPosition;
  private final float[] weights;
  private final int[] scratch;

  /**
   * Creates a guide.
   *
   * @param estimates by member and position, never rising along a member
   * @param temperature in symbols: members within about that much of the minimum count too
   * @param thrift the cost, in symbols, of using one more position of every member
   */
  GuidanceFunction(int[][] estimates, double temperature, double thrift) {
    this.estimates = estimates;
    this.temperature = SYMBOL * temperature;
    perPosition = SYMBOL * thrift / estimates.length;
    weights = new float[(int) (REACH * this.temperature)];
    for (int excess = 0; excess < weights.length; excess++) {
      weights[excess] = (float) StrictMath.exp(-excess / this.temperature);
    }
    scratch = new int[estimates.length];
  }

  /** Returns the cost of the positions at the start of an array; less is better. */
  double cost(int[] positions) {
    int least = Integer.MAX_VALUE;
    long used = 0;
    for (int member = 0; member < scratch.length; member++) {
      scratch[member] = estimates[member][positions[member]];
      least = Math.min(least, scratch[member]);
      used += positions[member];
    }
    float weight = 0;
    for (int estimate : scratch) {
      weight += weights[Math.min(estimate - least, weights.length - 1)];
    }
    return temperature * StrictMath.log(weight) - least + perPosition * (double) used;
  }
}
