package org.subseq.solver.msa.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.solver.Scoring;
import org.subseq.solver.SubstitutionMatrix;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.posterior.PairModel;
import org.subseq.solver.internal.posterior.ResidueWeights;
import org.subseq.solver.internal.posterior.SymbolShares;
import org.subseq.solver.msa.FamilyAligner;

/**
 * A family's symbols, and its pair model with a table of their odds. Symbols that score alike, such
 * as U and T, have one code. Code 0 stands for all that have no scores.
 */
public final class ResidueCodes implements PairModel {
  /** So many residues give the composition, to which a model is scaled. */
  private static final int SAMPLE = 20_000;

  private final Scoring scoring;
  private final DenseAlphabet given;
  private final int[] codes;
  private final int[] symbols;
  private final PairModel model;
  private final double[][] odds;
  private final double chance;

  /** Throws {@link IllegalArgumentException} if there are too many distinct symbols. */
  public ResidueCodes(List<int[]> sequences, Scoring scoring) {
    this.scoring = scoring;
    SubstitutionMatrix matrix = scoring.matrix();
    int[] distinct =
        sequences.stream()
            .map(DenseAlphabet::of)
            .flatMapToInt(own -> IntStream.range(0, own.size()).map(own::symbol))
            .filter(matrix::knows)
            .distinct()
            .sorted()
            .toArray();
    if (distinct.length > FamilyAligner.MOST_SYMBOLS) {
      throw new IllegalArgumentException(
          "A family may have "
              + FamilyAligner.MOST_SYMBOLS
              + " distinct symbols, not "
              + distinct.length);
    }
    given = DenseAlphabet.of(distinct);
    int[] standard = IntStream.of(distinct).map(one -> firstAlike(one, distinct)).toArray();
    DenseAlphabet merged = DenseAlphabet.of(standard);
    codes = IntStream.of(standard).map(symbol -> merged.code(symbol) + 1).toArray();
    symbols = IntStream.concat(IntStream.of(-1), IntStream.of(standard).distinct()).toArray();
    int[] sample = sample(sequences);
    model = PairModel.of(scoring, sample);
    odds = new double[size()][size()];
    for (int code = 0; code < size(); code++) {
      int symbol = symbols[code];
      Arrays.setAll(
          odds[code], k -> Math.min(symbol, symbols[k]) < 0 ? 1 : model.odds(symbol, symbols[k]));
    }
    double[] shares = new double[size()];
    IntStream.of(sample).forEach(symbol -> shares[code(symbol)] += 1.0 / sample.length);
    double equal = Arrays.stream(shares).map(share -> share * share).sum();
    chance = Math.max(0.05, Math.min(0.5, equal));
  }

  private int firstAlike(int symbol, int[] all) {
    SubstitutionMatrix matrix = scoring.matrix();
    return IntStream.of(all)
        .filter(
            other ->
                IntStream.of(all).allMatch(k -> matrix.score(symbol, k) == matrix.score(other, k)))
        .findFirst()
        .orElseThrow();
  }

  private static int[] sample(List<int[]> sequences) {
    int each = SAMPLE / Math.max(1, sequences.size()) + 1;
    IntStream.Builder sample = IntStream.builder();
    for (int member = 0; member < sequences.size(); member++) {
      int[] sequence = sequences.get(member);
      for (int k = 0; k < Math.min(each, sequence.length); k++) {
        sample.add(sequence[(int) (((long) member * each + k) % sequence.length)]);
      }
    }
    return sample.build().toArray();
  }

  public Scoring scoring() {
    return scoring;
  }

  /** Returns the number of codes. */
  public int size() {
    return symbols.length;
  }

  public int code(int symbol) {
    int index = given.code(symbol);
    return index < 0 ? 0 : codes[index];
  }

  /** Returns the one symbol that stands for a code. */
  public int symbol(int code) {
    return symbols[code];
  }

  /** Returns a sequence with one symbol for each code. */
  public int[] standardised(int[] sequence) {
    int[] standard = new int[sequence.length];
    Arrays.setAll(standard, k -> symbols[code(sequence[k])]);
    return standard;
  }

  /** Returns about how likely two residues are equal by chance. */
  public double chance() {
    return chance;
  }

  /** Returns the length of a word that two places share by a chance of 2 to the minus so many. */
  public int wordLength(int bits) {
    return (int) Math.round(bits * StrictMath.log(0.5) / StrictMath.log(chance));
  }

  @Override
  public ResidueWeights weigh(int[] sequence) {
    return model.weigh(sequence);
  }

  @Override
  public ResidueWeights weigh(int[] consensus, SymbolShares columns) {
    return model.weigh(consensus, columns);
  }

  @Override
  public double odds(int first, int second) {
    return odds[code(first)][code(second)];
  }
}
