package org.subseq.solver.internal.posterior;

import org.subseq.solver.internal.Meter;

/**
 * Computes each pair's probability as the sum over the alignments that have it, divided by the sum
 * over all. For lengths n and m it takes time n·m and 8·n·m bytes.
 */
public final class ForwardBackward {
  private static final int STEPS_PER_CELL = 3;

  private ForwardBackward() {}

  /** Returns the memory that two lengths need while their posteriors are computed. */
  public static long bytes(int firstLength, int secondLength) {
    return 9 * (firstLength + 3L * PairOdds.CACHED_SYMBOLS) * (secondLength + 4);
  }

  /** Returns the pairs whose probability reaches a threshold above 0. */
  public static Posteriors posteriors(
      PairModel model, ResidueWeights first, ResidueWeights second, double threshold, Meter meter) {
    int rows = first.length();
    int width = second.length();
    try (Meter.Scope scope = meter.scope()) {
      meter.reserve(bytes(rows, width));
      // after[i][m − 1 − j] sums the alignments of the two suffixes that start by pairing i and j.
      double[][] after = new double[rows][];
      int[][] afterExponents = new int[rows][];
      ResidueWeights firstReversed = first.reversed();
      ResidueWeights secondReversed = second.reversed();
      ForwardSweep backward = new ForwardSweep(firstReversed, secondReversed);
      PairOdds reversedOdds = new PairOdds(model, firstReversed, secondReversed);
      for (int i = rows - 1; i >= 0; i--) {
        double[] odds = reversedOdds.row(rows - 1 - i);
        after[i] = product(backward.totals(), odds);
        afterExponents[i] = backward.exponents();
        backward.advance(odds);
        meter.spend((long) STEPS_PER_CELL * width);
      }
      Normaliser normaliser = new Normaliser(backward, width);
      ForwardSweep forward = new ForwardSweep(first, second);
      PairOdds odds = new PairOdds(model, first, second);
      Posteriors.Builder posteriors = new Posteriors.Builder(rows, width);
      for (int i = 0; i < rows; i++) {
        double[] factors = normaliser.factors(forward.exponents(), afterExponents[i]);
        collect(forward.totals(), after[i], factors, threshold, posteriors);
        forward.advance(odds.row(i));
        meter.spend((long) STEPS_PER_CELL * width);
      }
      return posteriors.build();
    }
  }

  private static double[] product(double[] totals, double[] odds) {
    double[] product = new double[odds.length];
    for (int j = 0; j < odds.length; j++) {
      product[j] = totals[j] * odds[j];
    }
    return product;
  }

  private static void collect(
      double[] before,
      double[] after,
      double[] factors,
      double threshold,
      Posteriors.Builder into) {
    int last = after.length - 1;
    for (int j = 0; j <= last; j++) {
      double probability = before[j] * after[last - j] * factors[j];
      if (probability >= threshold) {
        into.add(j, (float) Math.min(1, probability));
      }
    }
    into.endRow();
  }

  /** For each column, the factor that turns a product of two stored sums into a probability. */
  private static final class Normaliser {
    private final double reciprocal;
    private final int exponent;
    private final double[] factors;
    private int[] before = {};
    private int[] after = {};

    Normaliser(ForwardSweep finished, int width) {
      int excess = Math.getExponent(finished.totals()[width]);
      reciprocal = ForwardSweep.powerOfTwo(excess) / finished.totals()[width];
      exponent = finished.exponents()[width] + excess;
      factors = new double[width];
    }

    double[] factors(int[] forwardExponents, int[] backwardExponents) {
      if (before != forwardExponents || after != backwardExponents) {
        before = forwardExponents;
        after = backwardExponents;
        for (int j = 0; j < factors.length; j++) {
          int power = before[j] + after[factors.length - 1 - j] - exponent;
          factors[j] = reciprocal * ForwardSweep.powerOfTwo(power);
        }
      }
      return factors;
    }
  }
}
