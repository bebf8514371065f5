package org.subseq.solver.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.Exhaustive.symbols;
import static org.subseq.solver.align.RandomPairs.joined;
import static org.subseq.solver.align.RandomPairs.mutated;
import static org.subseq.solver.align.RandomPairs.sequence;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.subseq.solver.Budget;
import org.subseq.solver.Scoring;
import org.subseq.solver.Status;
import org.subseq.solver.motif.MotifPattern;

class ExpectedAccuracyTest {
  @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
  void everyAlignmentSuitsItsModeAndHasAConfidenceForEachPair(
      @ForAll long seed, @ForAll AlignmentMode mode) {
    Random random = new Random(seed);
    int[] first = sequence(random, random.nextInt(1 << random.nextInt(8)), "ACGT");
    int[] second = mutated(random, first, random.nextInt(30));
    Scoring scoring = random.nextBoolean() ? Scoring.PROTEINS : RandomPairs.scoring(random);
    PairwiseAlignment alignment = align(new AllAlignments(first, second, scoring, mode));
    assertThat(alignment.status()).isEqualTo(Status.OPTIMAL);
    double[] confidence = alignment.confidence();
    int[] rows = alignment.positions(0);
    int[] columns = alignment.positions(1);
    for (int k = 0; k < rows.length; k++) {
      assertThat(confidence[k] > 0 && confidence[k] <= 1)
          .isEqualTo(rows[k] >= 0 && columns[k] >= 0);
    }
  }

  @Test
  void aGapInARunIsDoubtfulAndTheRestIsSure() {
    int[] first = symbols("GATCCGTAGCTTGACAAAAGTCGGATCTGCCTAG");
    int[] second = symbols("GATCCGTAGCTTGACAAAGTCGGATCTGCCTAG");
    double[] confidence =
        align(new AllAlignments(first, second, Scoring.NUCLEOTIDES, AlignmentMode.GLOBAL))
            .confidence();
    assertThat(confidence[6]).isGreaterThan(0.98);
    assertThat(Arrays.stream(confidence, 15, 19).max().orElseThrow()).isBetween(0.5, 0.8);
  }

  @Test
  void aMotifAlsoGuidesItsSurroundings() {
    int[] first = symbols("MKTAYLVEGWKHNPQRSTLLD");
    int[] second = symbols("MKSAFLIEAKHNPQKSTLGSDDWRNE");
    List<MotifPattern> motif = List.of(MotifPattern.parse("W"));
    AlignmentMode mode = AlignmentMode.GLOBAL;
    PairwiseAlignment free = align(new AllAlignments(first, second, Scoring.PROTEINS, mode));
    PairwiseAlignment anchored =
        align(new AllAlignments(first, second, Scoring.PROTEINS, mode, motif, false));
    assertThat(partner(free, 10)).isEqualTo(9);
    assertThat(partner(anchored, 9)).isEqualTo(22);
    assertThat(partner(anchored, 10)).isEqualTo(23);
  }

  @ParameterizedTest
  @EnumSource(AlignmentMode.class)
  void aLongPairIsAlignedInPiecesAndSaysSo(AlignmentMode mode) {
    Random random = new Random(2);
    int[] first = sequence(random, 4300, "ACGT");
    int[] second = joined(Arrays.copyOf(first, 2000), Arrays.copyOfRange(first, 2100, 4300));
    PairwiseAlignment alignment =
        align(new AllAlignments(first, second, Scoring.NUCLEOTIDES, mode));
    assertThat(alignment.status()).isEqualTo(Status.BEST_FOUND);
    assertThat(alignment.note()).contains("too long");
    assertThat(alignment.gaps()).isEqualTo(100);
  }

  private static int partner(PairwiseAlignment alignment, int position) {
    List<Integer> positions = Arrays.stream(alignment.positions(0)).boxed().toList();
    return alignment.positions(1)[positions.indexOf(position)];
  }

  private static PairwiseAlignment align(AllAlignments all) {
    PairwiseAlignment alignment =
        all.aligner()
            .withAim(AlignmentAim.ACCURACY)
            .align(all.first(), all.second(), Budget.unlimited());
    all.verify(alignment);
    return alignment;
  }
}
