package org.subseq.solver.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.subseq.solver.align.RandomPairs.joined;
import static org.subseq.solver.align.RandomPairs.mutated;
import static org.subseq.solver.align.RandomPairs.sequence;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.subseq.solver.Budget;
import org.subseq.solver.Budgets;
import org.subseq.solver.Scoring;
import org.subseq.solver.Status;
import org.subseq.solver.SubstitutionMatrix;
import org.subseq.solver.align.PairwiseAlignment.Method;

class AlignerTest {
  @Property(seed = "1", tries = 600, shrinking = ShrinkingMode.OFF)
  void agreesWithTryingAllAlignments(@ForAll long seed, @ForAll AlignmentMode mode) {
    Random random = new Random(seed);
    int[] first = sequence(random, random.nextInt(6), "ACG");
    int[] second = sequence(random, random.nextInt(7), "ACG");
    AllAlignments all = new AllAlignments(first, second, RandomPairs.scoring(random), mode);
    assertSolves(all, all.bestScore().getAsLong());
  }

  @Property(seed = "2", tries = 80, shrinking = ShrinkingMode.OFF)
  void aPairHasTheSameAlignmentInAnyCompany(@ForAll long seed, @ForAll AlignmentMode mode) {
    Random random = new Random(seed);
    Scoring scoring = RandomPairs.scoring(random);
    int[] first = sequence(random, random.nextInt(90), "ACGT");
    List<int[]> seconds =
        Stream.generate(() -> mutated(random, first, random.nextInt(1 << random.nextInt(6))))
            .limit(random.nextInt(50))
            .toList();
    Aligner aligner = Aligner.of(scoring).withMode(mode);
    List<PairwiseAlignment> together = aligner.align(first, seconds, Budget.unlimited());
    for (int k = 0; k < seconds.size(); k++) {
      PairwiseAlignment alone = assertSolves(first, seconds.get(k), scoring, mode);
      assertThat(together.get(k).score()).isEqualTo(alone.score());
      assertThat(together.get(k).positions(0)).isEqualTo(alone.positions(0));
      assertThat(together.get(k).positions(1)).isEqualTo(alone.positions(1));
    }
  }

  @Property(seed = "3", tries = 20, shrinking = ShrinkingMode.OFF)
  void longPairsAgreeWithTheTable(@ForAll long seed, @ForAll AlignmentMode mode) {
    Random random = new Random(seed);
    int[] first = sequence(random, 2050 + random.nextInt(400), "ACGT");
    int[] second = mutated(random, first, random.nextInt(1 << random.nextInt(9)));
    Scoring scoring = random.nextBoolean() ? Scoring.NUCLEOTIDES : RandomPairs.scoring(random);
    assertSolves(first, second, scoring, mode);
  }

  @ParameterizedTest
  @EnumSource(AlignmentMode.class)
  void findsAShortSequenceInALongOne(AlignmentMode mode) {
    Random random = new Random(4);
    int[] genome = sequence(random, 60_000, "ACGT");
    int[] read = mutated(random, Arrays.copyOfRange(genome, 20_000, 20_080), 3);
    assertSolves(read, genome, Scoring.NUCLEOTIDES, mode);
    assertSolves(genome, read, Scoring.NUCLEOTIDES, mode);
  }

  @ParameterizedTest
  @EnumSource(AlignmentMode.class)
  void tokensOfALargeAlphabetAreExact(AlignmentMode mode) {
    Random random = new Random(5);
    Scoring scoring = Scoring.of(SubstitutionMatrix.identity(2, -1), 2, 1);
    for (int length : new int[] {300, 2100}) {
      int[] first = random.ints(length, 2_000_000, 2_000_900).toArray();
      assertSolves(first, mutated(random, first, 30), scoring, mode);
    }
  }

  @Test
  void aLocalScoreBeyondEachLaneIsComputedInAWiderOne() {
    int[] same = new Random(6).ints(2200, 'A', 'E').toArray();
    for (int match : new int[] {1, 14, 15, 900_000, 1_000_000}) {
      Scoring scoring = Scoring.of(SubstitutionMatrix.identity(match, -match), match, 1);
      for (int length : new int[] {100, 127, 128, 2200}) {
        int[] sequence = Arrays.copyOf(same, length);
        assertSolves(
            new AllAlignments(sequence, sequence, scoring, AlignmentMode.LOCAL),
            (long) match * length);
      }
    }
  }

  @Test
  void aLongClosePairNeedsLittleMemory() {
    Random random = new Random(7);
    int[] first = random.ints(100_000, 0, 1 << 20).map(k -> "ACGT".charAt(k % 4)).toArray();
    int[] second = joined(Arrays.copyOf(first, 40_000), Arrays.copyOfRange(first, 40_500, 100_000));
    PairwiseAlignment alignment =
        Aligner.of(Scoring.NUCLEOTIDES)
            .align(first, second, Budget.of(Duration.ofDays(1), 8 << 20));
    assertThat(alignment.status()).isEqualTo(Status.OPTIMAL);
    assertThat(alignment.score()).hasValue(2 * 99_500 - Scoring.NUCLEOTIDES.gapCost(500));
  }

  @ParameterizedTest
  @EnumSource(AlignmentMode.class)
  void atTheTimeLimitAGoodAlignmentIsLeft(AlignmentMode mode) {
    Random random = new Random(8);
    int[] first = sequence(random, 6000, "ACGT");
    for (int[] second : List.of(mutated(random, first, 12), sequence(random, 900, "ACGT"))) {
      AllAlignments all = new AllAlignments(first, second, Scoring.NUCLEOTIDES, mode);
      long best = all.aligner().align(first, second, Budget.unlimited()).score().getAsLong();
      PairwiseAlignment quick = all.aligner().align(first, second, Budget.of(Duration.ZERO));
      all.verify(quick);
      assertThat(quick.status()).isEqualTo(Status.BEST_FOUND);
      assertThat(quick.method()).isEqualTo(Method.CHAINING);
      assertThat(quick.note()).contains("time limit");
      assertThat(quick.score().getAsLong()).isBetween(best - 1500, best);
    }
  }

  @Test
  void withoutMemoryTheAnswerIsUnknown() {
    int[] sequence = sequence(new Random(9), 3000, "ACGT");
    PairwiseAlignment none =
        Aligner.of(Scoring.NUCLEOTIDES).align(sequence, sequence, Budget.of(Duration.ofDays(1), 9));
    assertThat(none.status()).isEqualTo(Status.UNKNOWN);
    assertThat(none.note()).contains("memory limit");
  }

  @Test
  void canBeCancelled() {
    int[] sequence = sequence(new Random(10), 9000, "ACGT");
    for (AlignmentAim aim : AlignmentAim.values()) {
      Aligner aligner = Aligner.of(Scoring.NUCLEOTIDES).withAim(aim);
      assertThatThrownBy(() -> aligner.align(sequence, sequence, Budgets.cancelledAfter(0)))
          .isInstanceOf(CancellationException.class);
    }
  }

  private static PairwiseAlignment assertSolves(
      int[] first, int[] second, Scoring scoring, AlignmentMode mode) {
    return assertSolves(
        new AllAlignments(first, second, scoring, mode),
        RandomPairs.tableScore(first, second, scoring, mode));
  }

  private static PairwiseAlignment assertSolves(AllAlignments all, long best) {
    PairwiseAlignment alignment =
        all.aligner().align(all.first(), all.second(), Budget.unlimited());
    assertThat(alignment.status()).isEqualTo(Status.OPTIMAL);
    assertThat(alignment.score()).as("%s", all.scoring()).hasValue(best);
    all.verify(alignment);
    assertThat(
            all.aligner()
                .score(all.first(), List.of(all.second()), Budget.unlimited())
                .get(0)
                .score())
        .hasValue(best);
    return alignment;
  }
}
