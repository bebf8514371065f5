package org.subseq.solver.internal.posterior;

import static org.subseq.solver.internal.posterior.ProteinModel.BIASES_AT;
import static org.subseq.solver.internal.posterior.ProteinModel.ENDS_AT;
import static org.subseq.solver.internal.posterior.ProteinModel.FILTERS;
import static org.subseq.solver.internal.posterior.ProteinModel.FILTERS_AT;
import static org.subseq.solver.internal.posterior.ProteinModel.FILTER_SIZE;
import static org.subseq.solver.internal.posterior.ProteinModel.GAP_FILTERS;
import static org.subseq.solver.internal.posterior.ProteinModel.REACH;
import static org.subseq.solver.internal.posterior.ProteinModel.TRAITS;
import static org.subseq.solver.internal.posterior.ProteinModel.TRAITS_AT;
import static org.subseq.solver.internal.posterior.ProteinModel.UNKNOWN;

import java.util.Arrays;

/**
 * Sums, over pairs of proteins, the gradient of log E[exp(ε·r)] / ε, where r is an alignment's
 * number of trusted pairs. A small ε makes this the expected accuracy, and a large one the
 * likelihood of the trusted pairs.
 */
final class AccuracyGradient {
  private static final double EPSILON = 2;

  final double[] sums = new double[ProteinModel.PARAMETERS];
  private final double[] parameters;
  private final ProteinModel model;

  AccuracyGradient(double[] parameters) {
    this.parameters = parameters;
    model = new ProteinModel(parameters);
  }

  void add(ReferenceRow firstRow, ReferenceRow secondRow) {
    int[] partners = firstRow.partners(secondRow);
    long trusted = Arrays.stream(partners).filter(j -> j >= 0).count();
    // Long proteins count for more than short ones, but not in proportion.
    double weight = trusted == 0 ? 0 : 1 / (10 * Math.sqrt((double) trusted) * EPSILON);
    ResidueWeights first = model.weigh(firstRow.residues());
    ResidueWeights second = model.weigh(secondRow.residues());
    PairOdds rows = new PairOdds(model, first, second);
    double[][] odds = new double[first.length()][];
    Arrays.setAll(odds, i -> rows.row(i).clone());
    ExpectedCounts counts = new ExpectedCounts(first, second);
    counts.add(odds, -weight);
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] >= 0) {
        odds[i][partners[i]] *= StrictMath.exp(EPSILON);
      }
    }
    counts.add(odds, weight);
    addPairs(counts, 1e-4 * weight);
    addSide(counts.first);
    addSide(counts.second);
  }

  private void addPairs(ExpectedCounts counts, double negligible) {
    ResidueWeights first = counts.first.weights();
    ResidueWeights second = counts.second.weights();
    for (int i = 0; i < first.length(); i++) {
      for (int j = 0; j < second.length(); j++) {
        double count = counts.pairs[i + 1][j + 1];
        if (Math.abs(count) <= negligible) {
          continue;
        }
        int row = ProteinModel.code(first.symbols[i]);
        int column = ProteinModel.code(second.symbols[j]);
        if (row != UNKNOWN && column != UNKNOWN) {
          sums[ProteinModel.pairIndex(row, column)] += count;
        }
        for (int k = 0; k < first.context.length; k++) {
          counts.first.byFilter()[GAP_FILTERS + k][i] += count * second.context[k][j];
          counts.second.byFilter()[GAP_FILTERS + k][j] += count * first.context[k][i];
        }
      }
    }
  }

  private void addSide(ExpectedCounts.Side side) {
    int[] sequence = side.weights().symbols;
    int length = sequence.length;
    double[] traits = model.traits(sequence);
    double[] byTrait = new double[traits.length];
    sums[ENDS_AT + 2] += side.widened()[0] + side.widened()[length];
    for (int filter = 0; filter < FILTERS; filter++) {
      for (int i = 0; i <= length; i++) {
        double count = side.byFilter()[filter][i];
        if (filter < 2 && (i == 0 || i == length)) {
          sums[ENDS_AT + filter] += count;
          continue;
        }
        sums[BIASES_AT + filter] += count;
        for (int tap = 0; tap < FILTER_SIZE; tap++) {
          int weight = FILTERS_AT + filter * FILTER_SIZE + tap;
          sums[weight] += count * traits[i * TRAITS + tap];
          byTrait[i * TRAITS + tap] += count * parameters[weight];
        }
      }
    }
    for (int k = 0; k < byTrait.length; k++) {
      int code = ProteinModel.code(sequence, k / TRAITS - REACH);
      if (code != UNKNOWN) {
        sums[TRAITS_AT + code * TRAITS + k % TRAITS] += byTrait[k];
      }
    }
  }
}
