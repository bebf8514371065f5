package org.subseq.solver.internal.posterior;

import java.util.Arrays;

/**
 * How often an alignment of two proteins uses each weight, on average. That is the derivative of
 * the logarithm of the sum over all alignments by the logarithm of the weight.
 */
final class ExpectedCounts {
  /** Keeps sums that have died away from becoming subnormal numbers, which are slow. */
  private static final double TINY = 1e-290;

  /** One sequence's counts: for each of the model's filters and each place, and of widening. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Side(ResidueWeights weights, double[][] byFilter, double[] widened) {
    Side(ResidueWeights weights) {
      this(
          weights,
          new double[ProteinModel.FILTERS][weights.length() + 1],
          new double[weights.length() + 1]);
    }
  }

  final Side first;
  final Side second;
  final double[][] pairs;

  // The forward sums by the last column's kind; each row is scaled by its predecessor's scale.
  private final double[][] paired;
  private final double[][][] down;
  private final double[][][] across;
  private final double[] scales;
  private final int rows;
  private final int width;

  ExpectedCounts(ResidueWeights first, ResidueWeights second) {
    this.first = new Side(first);
    this.second = new Side(second);
    rows = first.length();
    width = second.length();
    pairs = new double[rows + 1][width + 1];
    paired = new double[rows + 1][width + 1];
    down = new double[2][rows + 1][width + 1];
    across = new double[2][rows + 1][width + 1];
    scales = new double[rows + 1];
  }

  /** Adds a multiple of the counts under given weights of the pairs. */
  void add(double[][] odds, double multiple) {
    for (int i = 0; i <= rows; i++) {
      forward(i, odds);
    }
    backward(odds, multiple / total(rows, width));
  }

  private void forward(int i, double[][] odds) {
    ResidueWeights a = first.weights;
    ResidueWeights b = second.weights;
    paired[0][0] = 1;
    double sum = 0;
    for (int j = 0; j <= width; j++) {
      if (i > 0 && j > 0) {
        paired[i][j] = total(i - 1, j - 1) * odds[i - 1][j - 1] * scales[i - 1];
      }
      for (int kind = 0; kind < 2; kind++) {
        if (i > 0) {
          double entering = notDown(i - 1, j) * b.open[kind][j] + down[kind][i - 1][j];
          down[kind][i][j] = entering * a.skip[kind][i - 1] * b.widen[j] * scales[i - 1];
        }
        if (j > 0) {
          double entering = notAcross(i, j - 1) * a.open[kind][i] + across[kind][i][j - 1];
          across[kind][i][j] = entering * b.skip[kind][j - 1] * a.widen[i] + TINY;
        }
      }
      sum += notAcross(i, j);
    }
    scales[i] = 1 / sum;
  }

  /** Each sum here is over the ways from a point to the end, given the column before the point. */
  private void backward(double[][] odds, double atTheEnd) {
    ResidueWeights a = first.weights;
    ResidueWeights b = second.weights;
    double[] afterPair = new double[width + 1];
    double[][] afterDown = new double[2][width + 1];
    double[] afterAcross = new double[2];
    double[] byDown = new double[2];
    double[] byAcross = new double[2];
    for (int i = rows; i >= 0; i--) {
      double diagonal = 0;
      Arrays.fill(afterAcross, 0);
      for (int j = width; j >= 0; j--) {
        double byPair = i < rows && j < width ? diagonal * odds[i][j] * scales[i] : 0;
        byPair += i == rows && j == width ? atTheEnd : 0;
        double openingDown = 0;
        double openingAcross = 0;
        for (int kind = 0; kind < 2; kind++) {
          byDown[kind] =
              i < rows ? a.skip[kind][i] * b.widen[j] * scales[i] * afterDown[kind][j] : 0;
          byAcross[kind] = j < width ? b.skip[kind][j] * a.widen[i] * afterAcross[kind] : 0;
          openingDown += byDown[kind] * b.open[kind][j];
          openingAcross += byAcross[kind] * a.open[kind][i];
          double opened = notDown(i, j) * b.open[kind][j] * byDown[kind];
          count(kind, opened, down[kind][i][j] * byDown[kind], second, j, first, i);
          opened = notAcross(i, j) * a.open[kind][i] * byAcross[kind];
          count(kind, opened, across[kind][i][j] * byAcross[kind], first, i, second, j);
        }
        diagonal = afterPair[j];
        afterPair[j] = byPair + openingDown + openingAcross;
        for (int kind = 0; kind < 2; kind++) {
          afterDown[kind][j] = byPair + byDown[kind] + openingAcross;
          afterAcross[kind] = byPair + byAcross[kind] + openingDown + TINY;
        }
        pairs[i][j] += paired[i][j] * afterPair[j];
      }
    }
  }

  private static void count(
      int kind, double opened, double extended, Side gapped, int place, Side other, int residue) {
    gapped.byFilter[kind][place] += opened;
    gapped.widened[place] += opened + extended;
    other.byFilter[2 + kind][residue] += opened + extended;
  }

  private double notDown(int i, int j) {
    return paired[i][j] + across[0][i][j] + across[1][i][j];
  }

  private double notAcross(int i, int j) {
    return paired[i][j] + down[0][i][j] + down[1][i][j];
  }

  private double total(int i, int j) {
    return notDown(i, j) + down[0][i][j] + down[1][i][j];
  }
}
