package org.subseq.solver.internal.posterior;

import java.util.Arrays;
import org.subseq.solver.internal.IntArrays;

/**
 * A {@link PairModel}'s weights along one sequence of n residues, which has n + 1 places between
 * and around them. The first index of {@code open} and {@code skip} is 0 for short gaps and 1 for
 * long ones.
 */
public final class ResidueWeights {
  /** The most memory that a model needs for one residue. */
  public static final int BYTES_PER_RESIDUE = 104;

  final int[] symbols;

  /** The weight of opening a gap at each place. */
  final double[][] open;

  /** The weight of leaving each residue unpaired. */
  final double[][] skip;

  /** The further weight of each of the other sequence's residues in a gap at each place. */
  final double[] widen;

  /** Traits of each residue's surroundings; two residues' dot product adds to their log-odds. */
  final double[][] context;

  ResidueWeights(
      int[] symbols, double[][] open, double[][] skip, double[] widen, double[][] context) {
    this.symbols = symbols;
    this.open = open;
    this.skip = skip;
    this.widen = widen;
    this.context = context;
  }

  public int length() {
    return symbols.length;
  }

  /** Returns the weights of a stretch, such as that between two anchors. */
  public ResidueWeights slice(int from, int to) {
    return new ResidueWeights(
        Arrays.copyOfRange(symbols, from, to),
        slice(open, from, to + 1),
        slice(skip, from, to),
        Arrays.copyOfRange(widen, from, to + 1),
        slice(context, from, to));
  }

  ResidueWeights reversed() {
    return new ResidueWeights(
        IntArrays.reversed(symbols),
        reversed(open),
        reversed(skip),
        reversed(widen),
        reversed(context));
  }

  private static double[][] slice(double[][] rows, int from, int to) {
    double[][] slices = new double[rows.length][];
    Arrays.setAll(slices, row -> Arrays.copyOfRange(rows[row], from, to));
    return slices;
  }

  private static double[][] reversed(double[][] rows) {
    double[][] reversed = new double[rows.length][];
    Arrays.setAll(reversed, row -> reversed(rows[row]));
    return reversed;
  }

  private static double[] reversed(double[] values) {
    double[] reversed = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      reversed[k] = values[values.length - 1 - k];
    }
    return reversed;
  }
}
