package org.subseq.solver.internal.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Scoring;
import org.subseq.solver.internal.Meter;

class ForwardBackwardTest {
  private static final int PAIR = -1;

  @Property(seed = "1", tries = 60)
  void agreesWithSummingOverAllAlignments(@ForAll long seed, @ForAll boolean fitted) {
    Random random = new Random(seed);
    int[] first = letters(random, random.nextInt(5), "ACGTW");
    int[] second = letters(random, random.nextInt(6), "ACGTW");
    PairModel model = PairModel.of(fitted ? Scoring.PROTEINS : Scoring.NUCLEOTIDES, first, second);
    Enumeration all = new Enumeration(model, model.weigh(first), model.weigh(second));
    double total = all.sum(0, 0, PAIR, 1);
    Posteriors posteriors = posteriors(model, first, second, 1e-30);
    for (int i = 0; i < first.length; i++) {
      for (int j = 0; j < second.length; j++) {
        assertThat((double) posteriors.probability(i, j))
            .isCloseTo(all.sums[i][j] / total, within(1e-5));
      }
    }
  }

  @Property(seed = "2", tries = 40)
  void theChainIsTheHeaviestAndSwappingTheSequencesChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    int[] first = letters(random, random.nextInt(70), ProteinModel.AMINO_ACIDS);
    int[] second = letters(random, random.nextInt(70), ProteinModel.AMINO_ACIDS);
    Posteriors posteriors = posteriors(ProteinModel.FITTED, first, second, 1e-6);
    Posteriors swapped = posteriors(ProteinModel.FITTED, second, first, 1e-6);
    double[][] best = new double[first.length + 1][second.length + 1];
    for (int i = 0; i < first.length; i++) {
      for (int j = 0; j < second.length; j++) {
        assertThat(posteriors.probability(i, j))
            .isCloseTo(swapped.probability(j, i), within(1e-5f));
        double paired = best[i][j] + posteriors.probability(i, j);
        best[i + 1][j + 1] = Math.max(paired, Math.max(best[i][j + 1], best[i + 1][j]));
      }
    }
    int[] chain = posteriors.heaviestChain();
    assertThat(Arrays.stream(chain).filter(j -> j >= 0).toArray())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(
            IntStream.range(0, chain.length)
                .mapToDouble(i -> posteriors.probability(i, chain[i]))
                .sum())
        .isCloseTo(best[first.length][second.length], within(1e-6));
  }

  @Test
  void aPathThatLagsByMoreThanADoubleHoldsStillWins() {
    Random random = new Random(3);
    int[] shorter = letters(random, 800, "ACGT");
    int[] longer = letters(random, 1000, "ACGT");
    int[] first = IntStream.concat(Arrays.stream(shorter), Arrays.stream(longer)).toArray();
    int[] second = IntStream.concat(Arrays.stream(longer), Arrays.stream(shorter)).toArray();
    PairModel model = PairModel.of(Scoring.NUCLEOTIDES, first, second);
    Posteriors posteriors = posteriors(model, first, second, 0.01);
    assertThat(posteriors.probability(1300, 500)).isGreaterThan(0.99f);
    assertThat(posteriors.probability(400, 1400)).isZero();
  }

  @Test
  void theFittedParametersFillTheModel() {
    assertThat(ProteinParameters.values()).hasSize(ProteinModel.PARAMETERS);
  }

  private static Posteriors posteriors(
      PairModel model, int[] first, int[] second, double threshold) {
    return ForwardBackward.posteriors(
        model, model.weigh(first), model.weigh(second), threshold, Meter.unlimited());
  }

  private static int[] letters(Random random, int length, String letters) {
    return IntStream.range(0, length)
        .map(k -> letters.charAt(random.nextInt(letters.length())))
        .toArray();
  }

  /** States 0 and 1 are gaps in the second sequence, and 2 and 3 gaps in the first. */
  private static final class Enumeration {
    final double[][] sums;
    private final ResidueWeights first;
    private final ResidueWeights second;
    private final PairOdds odds;

    Enumeration(PairModel model, ResidueWeights first, ResidueWeights second) {
      this.first = first;
      this.second = second;
      odds = new PairOdds(model, first, second);
      sums = new double[first.length()][second.length()];
    }

    double sum(int i, int j, int state, double weight) {
      double total = i == first.length() && j == second.length() ? weight : 0;
      if (i < first.length() && j < second.length()) {
        double paired = sum(i + 1, j + 1, PAIR, weight * odds.row(i)[j]);
        sums[i][j] += paired;
        total += paired;
      }
      for (int kind = 0; kind < 2; kind++) {
        if (i < first.length() && state != 1 - kind) {
          double open = state == kind ? 1 : second.open[kind][j];
          total += sum(i + 1, j, kind, weight * open * first.skip[kind][i] * second.widen[j]);
        }
        if (j < second.length() && state != 3 - kind) {
          double open = state == 2 + kind ? 1 : first.open[kind][i];
          total += sum(i, j + 1, 2 + kind, weight * open * second.skip[kind][j] * first.widen[i]);
        }
      }
      return total;
    }
  }
}
