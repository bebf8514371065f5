package org.subseq.solver.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.Exhaustive.symbols;
import static org.subseq.solver.align.RandomPairs.joined;
import static org.subseq.solver.align.RandomPairs.mutated;
import static org.subseq.solver.align.RandomPairs.sequence;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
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
import org.subseq.solver.align.PairwiseAlignment.FacingMotif;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.motif.PatternVariant;

class AnchoredAlignmentTest {
  @Property(seed = "1", tries = 700, shrinking = ShrinkingMode.OFF)
  void agreesWithTryingAllAlignments(@ForAll long seed, @ForAll AlignmentMode mode) {
    Random random = new Random(seed);
    int[] first = sequence(random, 2 + random.nextInt(4), "AC");
    int[] second = sequence(random, 2 + random.nextInt(5), "AC");
    List<MotifPattern> motifs =
        Stream.generate(() -> pattern(random)).limit(1 + random.nextInt(5) / 2).toList();
    AllAlignments all =
        new AllAlignments(
            first, second, RandomPairs.scoring(random), mode, motifs, random.nextBoolean());
    OptionalLong best = all.bestScore();
    for (AlignmentAim aim : AlignmentAim.values()) {
      PairwiseAlignment alignment =
          all.aligner().withAim(aim).align(first, second, Budget.unlimited());
      assertThat(alignment.status()).isEqualTo(best.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
      if (best.isPresent()) {
        all.verify(alignment);
      }
      if (aim == AlignmentAim.SCORE) {
        assertThat(alignment.score()).as("%s with %s", motifs, all.scoring()).isEqualTo(best);
      }
    }
  }

  @Property(seed = "2", tries = 6, shrinking = ShrinkingMode.OFF)
  void aLongPairTakesTheBestOfItsOccurrences(@ForAll long seed) {
    Random random = new Random(seed);
    int[] motif = symbols("WW");
    int[] plain = sequence(random, 1200, "ACGT");
    int[] first = planted(random, plain, motif);
    int[] second = planted(random, mutated(random, random.nextBoolean() ? plain : first, 9), motif);
    long best = Long.MIN_VALUE;
    for (int i : starts(first, motif)) {
      for (int j : starts(second, motif)) {
        long score =
            global(Arrays.copyOf(first, i), Arrays.copyOf(second, j)) + global(motif, motif);
        int[] rest = Arrays.copyOfRange(first, i + 2, first.length);
        best =
            Math.max(best, score + global(rest, Arrays.copyOfRange(second, j + 2, second.length)));
      }
    }
    AllAlignments all = problem(first, second, AlignmentMode.GLOBAL, "WW");
    PairwiseAlignment alignment = all.aligner().align(first, second, Budget.unlimited());
    assertThat(alignment.score()).hasValue(best);
    all.verify(alignment);
  }

  @ParameterizedTest
  @EnumSource(AlignmentMode.class)
  void motifsAreRespectedAtEveryLimit(AlignmentMode mode) {
    Random random = new Random(3);
    int[] plain = sequence(random, 1500, "ACGT");
    int[] first = planted(random, plain, symbols("WW"));
    int[] second = planted(random, mutated(random, plain, 9), symbols("WW"));
    AllAlignments all = problem(first, second, mode, "WW", "A-C-x(1,3)-G-G");
    for (AlignmentAim aim : AlignmentAim.values()) {
      for (long bytes : new long[] {0, 6 << 20, 1 << 28}) {
        Budget budget =
            bytes == 0 ? Budget.of(Duration.ZERO) : Budget.of(Duration.ofDays(1), bytes);
        PairwiseAlignment alignment = all.aligner().withAim(aim).align(first, second, budget);
        all.verify(alignment);
        assertThat(alignment.status() == Status.OPTIMAL).isEqualTo(alignment.note().isEmpty());
      }
    }
  }

  @Test
  void aClassMayPutDifferentLettersOppositeEachOther() {
    PairwiseAlignment alignment = align("GKSAAAWWW", "AAAWWWGKT", false, "GK[ST]");
    assertThat(alignment.motifs()).containsExactly(new FacingMotif(0, 0, 3, 6, 9));
  }

  @Test
  void theNoteNamesEveryMissingMotif() {
    PairwiseAlignment none = align("AHRDA", "ADFGA", false, "HRD", "DFG", "APE");
    assertThat(none.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(none.note())
        .isEqualTo("The first sequence lacks DFG, APE. The second sequence lacks HRD, APE");
    assertThat(none.absentMotifs(1)).containsExactly(0, 2);
    assertThat(align("HRDADFG", "HRDDFG", true, "DFG", "HRD").note()).contains("the given order");
    assertThat(align("HRDFG", "HRDDFG", false, "DFG", "HRD").note()).contains("overlapping");
  }

  @Test
  void manyRareMotifsInAnyOrderTakeFewLayers() {
    String letters = "ACDEFGHIKLMNPQRSTVWY";
    String[] motifs =
        IntStream.range(0, 40)
            .mapToObj(k -> letters.charAt(k % 20) + (k < 20 ? "BB" : "ZZ"))
            .toArray(String[]::new);
    List<String> reversed = IntStream.range(0, 40).mapToObj(k -> motifs[39 - k]).toList();
    String text = String.join("A", reversed) + "ABB";
    assertThat(align(text, text, false, motifs).motifs()).hasSize(40);
  }

  private static PairwiseAlignment align(
      String first, String second, boolean ordered, String... motifs) {
    return Aligner.of(Scoring.PROTEINS)
        .withMotifs(Stream.of(motifs).map(MotifPattern::parse).toList(), ordered)
        .align(symbols(first), symbols(second), Budgets.endingAfter(1000));
  }

  private static AllAlignments problem(
      int[] first, int[] second, AlignmentMode mode, String... motifs) {
    List<MotifPattern> patterns = Stream.of(motifs).map(MotifPattern::parse).toList();
    return new AllAlignments(first, second, Scoring.NUCLEOTIDES, mode, patterns, false);
  }

  private static long global(int[] first, int[] second) {
    return RandomPairs.tableScore(first, second, Scoring.NUCLEOTIDES, AlignmentMode.GLOBAL);
  }

  private static int[] planted(Random random, int[] sequence, int[] motif) {
    int[] result = sequence;
    for (int copies = 1 + random.nextInt(2); copies > 0; copies--) {
      int at = random.nextInt(result.length);
      result =
          joined(Arrays.copyOf(result, at), motif, Arrays.copyOfRange(result, at, result.length));
    }
    return result;
  }

  private static int[] starts(int[] sequence, int[] motif) {
    return IntStream.rangeClosed(0, sequence.length - motif.length)
        .filter(k -> Arrays.equals(sequence, k, k + motif.length, motif, 0, motif.length))
        .toArray();
  }

  private static MotifPattern pattern(Random random) {
    return MotifPattern.anyOf(
        Stream.generate(() -> variant(random)).limit(random.nextInt(6) == 0 ? 2 : 1).toList());
  }

  private static PatternVariant variant(Random random) {
    List<PatternElement> kinds =
        List.of(PatternElement.of('A'), PatternElement.of('C'), PatternElement.ANY);
    List<PatternElement> elements = new ArrayList<>();
    int least = 0;
    while (least == 0 || (elements.size() < 3 && random.nextInt(3) == 0)) {
      int min = random.nextInt(3) == 0 ? 0 : 1;
      int max = min == 0 || random.nextInt(4) == 0 ? min + 1 + random.nextInt(2) : 1;
      elements.add(kinds.get(random.nextInt(3)).times(min, max));
      least += min;
    }
    return new PatternVariant(elements, random.nextInt(12) == 0, random.nextInt(12) == 0);
  }
}
