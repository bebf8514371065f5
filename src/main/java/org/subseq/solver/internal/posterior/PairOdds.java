package org.subseq.solver.internal.posterior;

import java.util.Arrays;
import org.subseq.solver.internal.DenseAlphabet;

/**
 * The weights with which one residue after another of a first sequence pairs with a second. Two
 * columns of alignments have the mean weight of their residues' pairs.
 */
final class PairOdds {
  /** Trades memory, a row for each of so many symbols, against asking the model again. */
  static final int CACHED_SYMBOLS = 32;

  private final PairModel model;
  private final ResidueWeights first;
  private final ResidueWeights second;
  private final DenseAlphabet firstAlphabet;
  private final DenseAlphabet secondAlphabet;
  private final int[] secondCodes;
  private final double[][] cache = new double[CACHED_SYMBOLS][];
  private final double[] row;
  private final double[] mean;

  PairOdds(PairModel model, ResidueWeights first, ResidueWeights second) {
    this.model = model;
    this.first = first;
    this.second = second;
    firstAlphabet =
        DenseAlphabet.of(first.mixture.isEmpty() ? first.symbols : first.mixture.symbols());
    secondAlphabet = DenseAlphabet.of(second.symbols);
    secondCodes = secondAlphabet.encode(second.symbols);
    row = new double[second.length()];
    mean = new double[first.mixture.isEmpty() ? 0 : second.length()];
  }

  /** Returns a residue's weight with each of the second sequence's, valid until the next call. */
  double[] row(int residue) {
    double[] plain =
        first.mixture.isEmpty() ? withoutContext(first.symbols[residue]) : meanOf(residue);
    if (first.context.length == 0) {
      return plain;
    }
    Arrays.fill(row, 0);
    for (int trait = 0; trait < first.context.length; trait++) {
      addMultiple(row, first.context[trait][residue], second.context[trait]);
    }
    exponentiate(row, plain);
    return row;
  }

  private double[] meanOf(int column) {
    Arrays.fill(mean, 0);
    for (int k = 0; k < first.mixture.symbols().length; k++) {
      double share = first.mixture.shares()[k][column];
      if (share > 0) {
        addMultiple(mean, share, withoutContext(first.mixture.symbols()[k]));
      }
    }
    return mean;
  }

  private double[] withoutContext(int symbol) {
    int slot = firstAlphabet.code(symbol) + 1;
    if (slot < cache.length && cache[slot] != null) {
      return cache[slot];
    }
    double[] odds = second.mixture.isEmpty() ? withResidues(symbol) : withColumns(symbol);
    if (slot < cache.length) {
      cache[slot] = odds;
    }
    return odds;
  }

  private double[] withResidues(int symbol) {
    double[] byCode = new double[secondAlphabet.size() + 1];
    Arrays.setAll(byCode, k -> model.odds(symbol, k == 0 ? -1 : secondAlphabet.symbol(k - 1)));
    double[] odds = new double[secondCodes.length];
    for (int j = 0; j < odds.length; j++) {
      odds[j] = byCode[secondCodes[j] + 1];
    }
    return odds;
  }

  private double[] withColumns(int symbol) {
    double[] odds = new double[second.length()];
    for (int k = 0; k < second.mixture.symbols().length; k++) {
      addMultiple(
          odds, model.odds(symbol, second.mixture.symbols()[k]), second.mixture.shares()[k]);
    }
    return odds;
  }

  private static void addMultiple(double[] sums, double factor, double[] values) {
    for (int j = 0; j < sums.length; j++) {
      sums[j] += factor * values[j];
    }
  }

  /** Takes exp x as (1 + x/8 + x²/128)^8, which is positive and which the compiler vectorises. */
  private static void exponentiate(double[] exponents, double[] factors) {
    for (int j = 0; j < exponents.length; j++) {
      double x = exponents[j];
      double power = 1 + x * (1.0 / 8 + x * (1.0 / 128));
      power *= power;
      power *= power;
      exponents[j] = power * power * factors[j];
    }
  }
}
