package org.subseq.solver.internal.posterior;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.subseq.solver.Scoring;
import org.subseq.solver.SubstitutionMatrix;

/**
 * The model that reads scores as log-odds, as in Miyazawa, "A reliable sequence alignment method
 * based on probabilities of residue correspondences". Short gaps have the scoring's costs. Long
 * gaps and gaps at the ends, of which a scoring says nothing, are nearly free to extend.
 */
final class ScoringModel implements PairModel {
  /** No log-odds is further from 0, which keeps {@link ForwardSweep}'s sums within a double. */
  private static final double LARGEST_LOG_ODDS = 12;

  /** The range for the best pair's log-odds; it holds where the composition gives no scale. */
  private static final double WEAKEST_MATCH = 0.7;

  private static final double STRONGEST_MATCH = 6;

  /** How much rarer a long gap is than a short one. */
  private static final double LONG_GAP_SHARE = 0.01;

  private static final double LONG_GAP_SKIP = 0.95;
  private static final double END_GAP_OPEN = 0.1;

  private final Scoring scoring;
  private final double scale;

  ScoringModel(Scoring scoring, int[]... sequences) {
    this.scoring = scoring;
    this.scale = scale(scoring.matrix(), sequences);
  }

  @Override
  public ResidueWeights weigh(int[] sequence) {
    int length = sequence.length;
    double open = weight(scoring.gapExtend() - scoring.gapOpen());
    double skip = Math.min(LONG_GAP_SKIP, weight(-scoring.gapExtend()));
    return new ResidueWeights(
        sequence,
        new double[][] {
          places(length, open, open), places(length, open * LONG_GAP_SHARE, END_GAP_OPEN)
        },
        new double[][] {filled(length, skip), filled(length, LONG_GAP_SKIP)},
        places(length, 1, 1 / LONG_GAP_SKIP),
        new double[0][]);
  }

  @Override
  public double odds(int first, int second) {
    return weight(scoring.matrix().score(first, second));
  }

  private double weight(int score) {
    return StrictMath.exp(Math.max(-LARGEST_LOG_ODDS, Math.min(LARGEST_LOG_ODDS, scale * score)));
  }

  /** Returns Karlin and Altschul's λ, at which the odds of a chance pair are 1 on average. */
  private static double scale(SubstitutionMatrix matrix, int[]... sequences) {
    Map<Integer, Double> chances = chancesOfScores(matrix, sequences);
    double unit = matrix.highest() > 0 ? matrix.highest() : Math.max(1, -matrix.lowest());
    double low = WEAKEST_MATCH / unit;
    double high = STRONGEST_MATCH / unit;
    while (high - low > 1e-4 * high) {
      double middle = (low + high) / 2;
      double mean = 0;
      for (Map.Entry<Integer, Double> score : chances.entrySet()) {
        mean += score.getValue() * StrictMath.exp(middle * score.getKey());
      }
      if (mean < 1) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static Map<Integer, Double> chancesOfScores(
      SubstitutionMatrix matrix, int[]... sequences) {
    int[] all = Stream.of(sequences).flatMapToInt(Arrays::stream).filter(matrix::knows).toArray();
    Map<Integer, Double> shares = new TreeMap<>();
    for (int symbol : all) {
      shares.merge(symbol, 1.0 / all.length, Double::sum);
    }
    Map<Integer, Double> chances = new TreeMap<>();
    if (matrix.isIdentity()) {
      double equal = shares.values().stream().mapToDouble(share -> share * share).sum();
      chances.put(matrix.highest(), equal);
      chances.put(matrix.lowest(), 1 - equal);
    } else {
      shares.forEach(
          (first, p) ->
              shares.forEach(
                  (second, q) -> chances.merge(matrix.score(first, second), p * q, Double::sum)));
    }
    return chances;
  }

  private static double[] places(int length, double inside, double atEnds) {
    double[] weights = filled(length + 1, inside);
    weights[0] = atEnds;
    weights[length] = atEnds;
    return weights;
  }

  private static double[] filled(int length, double weight) {
    double[] weights = new double[length];
    Arrays.fill(weights, weight);
    return weights;
  }
}
