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

  /** What each position holds, if it is a column of an alignment. */
  final SymbolShares mixture;

  ResidueWeights(
      int[] symbols, double[][] open, double[][] skip, double[] widen, double[][] context) {
    this(symbols, open, skip, widen, context, SymbolShares.NONE);
  }

  private ResidueWeights(
      int[] symbols,
      double[][] open,
      double[][] skip,
      double[] widen,
      double[][] context,
      SymbolShares mixture) {
    this.mixture = mixture;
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
        slice(context, from, to),
        new SymbolShares(mixture.symbols(), slice(mixture.shares(), from, to)));
  }

  ResidueWeights reversed() {
    return new ResidueWeights(
        IntArrays.reversed(symbols),
        reversed(open),
        reversed(skip),
        reversed(widen),
        reversed(context),
        new SymbolShares(mixture.symbols(), reversed(mixture.shares())));
  }

  /**
   * Returns the weights of columns among which some rows have gaps already.
   *
   * @param opening what is added to the weight of opening a short gap at each place
   * @param skipping the factor for the weights of leaving each column unpaired
   */
  public ResidueWeights eased(double[] opening, double[] skipping) {
    double[][] opens = {open[0].clone(), open[1]};
    double[][] skips = {skip[0].clone(), skip[1].clone()};
    for (int place = 0; place <= length(); place++) {
      opens[0][place] += opening[place];
    }
    for (double[] kind : skips) {
      for (int column = 0; column < kind.length; column++) {
        kind[column] *= skipping[column];
      }
    }
    return new ResidueWeights(symbols, opens, skips, widen, context, mixture);
  }

  ResidueWeights mixedOf(SymbolShares columns) {
    return new ResidueWeights(symbols, open, skip, widen, context, columns);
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
