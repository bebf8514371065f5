package org.subseq.solver.internal.posterior;

import java.util.Arrays;

/**
 * The model for proteins, which is fitted to structural alignments in the manner of Do, Gross and
 * Batzoglou, "CONTRAlign: discriminative training for protein sequence alignment".
 *
 * <p>Gaps fall in loops, and residues that correspond lie in like surroundings. So each amino acid
 * has four traits, which start from hydropathy, helix breaking and size, and linear filters over
 * the traits of 13 neighbours give a residue its gap weights and its context.
 */
final class ProteinModel implements PairModel {
  static final String AMINO_ACIDS = "ARNDCQEGHILKMFPSTWYV";

  /** The code of a letter that is no certain amino acid; its odds are 1 and its traits 0. */
  static final int UNKNOWN = -1;

  /** The code of what lies beyond the ends, which has traits too. */
  static final int OUTSIDE = 20;

  static final int TRAITS = 4;
  static final int REACH = 6;
  static final int FILTER_SIZE = (2 * REACH + 1) * TRAITS;

  /** The filters give, in this order, two weights of opening, two of skipping, and the context. */
  static final int GAP_FILTERS = 4;

  static final int FILTERS = GAP_FILTERS + 4;

  // Where each kind of parameter starts. Those at the ends are two of opening, and one of widening.
  static final int TRAITS_AT = 20 * 21 / 2;
  static final int FILTERS_AT = TRAITS_AT + (OUTSIDE + 1) * TRAITS;
  static final int BIASES_AT = FILTERS_AT + FILTERS * FILTER_SIZE;
  static final int ENDS_AT = BIASES_AT + FILTERS;
  static final int PARAMETERS = ENDS_AT + 3;

  static final ProteinModel FITTED = new ProteinModel(ProteinParameters.values());

  private final double[] parameters;
  private final double[] odds;

  /** Takes the parameters, of which all weights are logarithms. */
  ProteinModel(double[] parameters) {
    this.parameters = parameters;
    odds = exp(Arrays.copyOf(parameters, TRAITS_AT));
  }

  @Override
  public ResidueWeights weigh(int[] sequence) {
    return weigh(sequence, traits(sequence));
  }

  /** A column has the mean traits of its residues. */
  @Override
  public ResidueWeights weigh(int[] consensus, SymbolShares columns) {
    double[] traits = traits(consensus);
    Arrays.fill(traits, REACH * TRAITS, (REACH + consensus.length) * TRAITS, 0);
    for (int k = 0; k < columns.symbols().length; k++) {
      int code = code(columns.symbols()[k]);
      double[] shares = columns.shares()[k];
      for (int i = 0; code != UNKNOWN && i < shares.length; i++) {
        for (int trait = 0; trait < TRAITS; trait++) {
          traits[(REACH + i) * TRAITS + trait] +=
              shares[i] * parameters[TRAITS_AT + code * TRAITS + trait];
        }
      }
    }
    return weigh(consensus, traits).mixedOf(columns);
  }

  private ResidueWeights weigh(int[] sequence, double[] traits) {
    int length = sequence.length;
    double[][] open = new double[2][];
    double[][] skip = new double[2][];
    for (int kind = 0; kind < 2; kind++) {
      double[] logarithms = filter(kind, traits, length + 1);
      logarithms[0] = parameters[ENDS_AT + kind];
      logarithms[length] = parameters[ENDS_AT + kind];
      open[kind] = exp(logarithms);
      skip[kind] = exp(filter(2 + kind, traits, length));
    }
    double[][] context = new double[FILTERS - GAP_FILTERS][];
    Arrays.setAll(context, k -> filter(GAP_FILTERS + k, traits, length));
    double[] widen = new double[length + 1];
    Arrays.fill(widen, 1);
    widen[0] = StrictMath.exp(parameters[ENDS_AT + 2]);
    widen[length] = widen[0];
    return new ResidueWeights(sequence, open, skip, widen, context);
  }

  @Override
  public double odds(int first, int second) {
    int row = code(first);
    int column = code(second);
    return row == UNKNOWN || column == UNKNOWN ? 1 : odds[pairIndex(row, column)];
  }

  static int code(int symbol) {
    return symbol < 0 ? UNKNOWN : AMINO_ACIDS.indexOf(Character.toUpperCase(symbol));
  }

  /** Returns the code at a position, which may lie beyond the ends. */
  static int code(int[] sequence, int position) {
    return position < 0 || position >= sequence.length ? OUTSIDE : code(sequence[position]);
  }

  static int pairIndex(int row, int column) {
    return row < column ? pairIndex(column, row) : row * (row + 1) / 2 + column;
  }

  /** Returns the traits of all positions from −{@link #REACH} on, one position after another. */
  double[] traits(int[] sequence) {
    double[] traits = new double[sequence.length * TRAITS + FILTER_SIZE];
    for (int k = 0; k * TRAITS < traits.length; k++) {
      int code = code(sequence, k - REACH);
      if (code != UNKNOWN) {
        System.arraycopy(parameters, TRAITS_AT + code * TRAITS, traits, k * TRAITS, TRAITS);
      }
    }
    return traits;
  }

  private double[] filter(int filter, double[] traits, int positions) {
    double[] sums = new double[positions];
    Arrays.fill(sums, parameters[BIASES_AT + filter]);
    for (int tap = 0; tap < FILTER_SIZE; tap++) {
      double weight = parameters[FILTERS_AT + filter * FILTER_SIZE + tap];
      for (int i = 0; i < positions; i++) {
        sums[i] += weight * traits[i * TRAITS + tap];
      }
    }
    return sums;
  }

  private static double[] exp(double[] logarithms) {
    Arrays.setAll(logarithms, k -> StrictMath.exp(logarithms[k]));
    return logarithms;
  }
}
