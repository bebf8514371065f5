package org.subseq.solver.internal.posterior;

/**
 * The forward algorithm, one residue of the first sequence at a time. A gap may follow a pair, or a
 * gap in the other sequence, so the backward algorithm is this one on the reversed sequences.
 *
 * <p>Sums along a row can differ by more than a double holds, so each column has its own binary
 * exponent: a stored value stands for that value times 2^exponent.
 */
final class ForwardSweep {
  /** A row changes a sum by less than e^25, so products of two sums stay within a double. */
  private static final int ROWS_BETWEEN_RESCALINGS = 12;

  private final ResidueWeights first;
  private final ResidueWeights second;
  private final int width;

  /** For each column, the sum over all alignments that end there. */
  private final double[] total;

  /** The part of the total that does not end in an unpaired residue of the first sequence. */
  private final double[] closed;

  private final double[] shortGap;
  private final double[] longGap;

  /** What turns a value of each column into one of the next. */
  private final double[] ratio;

  private int[] exponents;
  private int row;

  ForwardSweep(ResidueWeights first, ResidueWeights second) {
    this.first = first;
    this.second = second;
    width = second.length();
    total = new double[width + 1];
    closed = new double[width + 1];
    shortGap = new double[width + 1];
    longGap = new double[width + 1];
    ratio = new double[width];
    exponents = new int[width + 1];
    total[0] = 1;
    closed[0] = 1;
    double inShort = first.open[0][0];
    double inLong = first.open[1][0];
    for (int j = 0; j < width; j++) {
      inShort *= second.skip[0][j] * first.widen[0];
      inLong *= second.skip[1][j] * first.widen[0];
      int exponent = Math.getExponent(inShort + inLong);
      exponents[j + 1] = exponents[j] + exponent;
      ratio[j] = powerOfTwo(-exponent);
      inShort *= ratio[j];
      inLong *= ratio[j];
      total[j + 1] = inShort + inLong;
      closed[j + 1] = total[j + 1];
    }
  }

  /** Returns the stored sum of each column, which the next {@link #advance} overwrites. */
  double[] totals() {
    return total;
  }

  /** Returns each column's exponent. The array never changes, but a later call may give another. */
  int[] exponents() {
    return exponents;
  }

  /** Takes in the next residue, given its weight with each residue of the second sequence. */
  void advance(double[] odds) {
    double skipShort = first.skip[0][row];
    double skipLong = first.skip[1][row];
    row++;
    double openShort = first.open[0][row];
    double openLong = first.open[1][row];
    double widen = first.widen[row];
    double[] opensShort = second.open[0];
    double[] opensLong = second.open[1];
    double[] skipsShort = second.skip[0];
    double[] skipsLong = second.skip[1];
    double[] widens = second.widen;
    // The sums that end in column j with a pair, and with a gap in the first sequence.
    double pair = 0;
    double inShort = 0;
    double inLong = 0;
    for (int j = 0; j < width; j++) {
      double downShort = skipShort * widens[j] * (closed[j] * opensShort[j] + shortGap[j]);
      double downLong = skipLong * widens[j] * (closed[j] * opensLong[j] + longGap[j]);
      shortGap[j] = downShort;
      longGap[j] = downLong;
      double free = pair + (downShort + downLong);
      double across = inShort + inLong;
      closed[j] = pair + across;
      pair = total[j] * ratio[j] * odds[j];
      total[j] = free + across;
      double step = ratio[j] * widen;
      inShort = skipsShort[j] * step * (free * openShort + inShort);
      inLong = skipsLong[j] * step * (free * openLong + inLong);
    }
    shortGap[width] =
        skipShort * widens[width] * (closed[width] * opensShort[width] + shortGap[width]);
    longGap[width] = skipLong * widens[width] * (closed[width] * opensLong[width] + longGap[width]);
    closed[width] = pair + inShort + inLong;
    total[width] = closed[width] + shortGap[width] + longGap[width];
    if (row % ROWS_BETWEEN_RESCALINGS == 0) {
      rescale();
    }
  }

  private void rescale() {
    exponents = exponents.clone();
    for (int j = 0; j <= width; j++) {
      int exponent = Math.getExponent(total[j]);
      double factor = powerOfTwo(-exponent);
      exponents[j] += exponent;
      total[j] *= factor;
      closed[j] *= factor;
      shortGap[j] *= factor;
      longGap[j] *= factor;
    }
    for (int j = 0; j < width; j++) {
      ratio[j] = powerOfTwo(exponents[j] - exponents[j + 1]);
    }
  }

  /** Returns 0 for an exponent that is too small. */
  static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) Math.max(0, Math.min(2046, exponent + 1023)) << 52);
  }
}
