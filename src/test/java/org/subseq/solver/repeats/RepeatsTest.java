package org.subseq.solver.repeats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.subseq.solver.Exhaustive.symbols;
import static org.subseq.solver.repeats.Definitions.describe;
import static org.subseq.solver.repeats.Definitions.isBlocks;
import static org.subseq.solver.repeats.Definitions.verified;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subseq.solver.Budget;
import org.subseq.solver.Budgets;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.Repeats.Method;

class RepeatsTest {
  private static Decomposition solve(int[] sequence, Method method) {
    return Repeats.solve(sequence, method, Budget.unlimited());
  }

  @Property(tries = 400, seed = "1")
  void everyMethodAgreesWithTryingAllSubsequences(@ForAll long seed, @ForAll Method method) {
    int[] sequence = Definitions.mixed(seed, 12);
    Decomposition found = solve(sequence, method);
    Exhaustive.assertOptimal(found.solution(), z -> isBlocks(z, z.length), sequence);
    verified(found, sequence);
  }

  @Property(tries = 150, seed = "2")
  void searchAgreesWithTheTable(@ForAll long seed) {
    int[] sequence = Definitions.mixed(seed, 42);
    Decomposition found = solve(sequence, Method.SEARCH);
    assertThat(found.solution().status()).isEqualTo(Status.OPTIMAL);
    assertThat(verified(found, sequence))
        .hasSameSizeAs(verified(solve(sequence, Method.TABLE), sequence));
  }

  @Property(tries = 25, seed = "3")
  void reversingKeepsTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    int[] sequence = Definitions.satellite(random, 260, 2 + random.nextInt(80), 4, 0.08);
    int length = verified(solve(sequence, Method.SEARCH), sequence).length;
    assertThat(solve(IntArrays.reversed(sequence), Method.SEARCH).solution().length())
        .hasValue(length);
  }

  @ParameterizedTest
  @CsvSource({
    "TTCAGCAGTT, (T)^2 (CAG)^2 (T)^2",
    "CACACACACACACA, (CA)^7",
    "GCAGCAGCAGCAGCAGCAGCAGCAGCAGCAGCAT, (GCA)^11",
    "ABCDEFGHIJKLMNOABCDEFGHIJKLMNOABCDEFGHIJKLMNOABCDEFGHIJKLMNOABCDEFGHIJKLMNO,"
        + " (ABCDEFGHIJKLMNO)^5",
    "AABAAB, (AAB)^2",
    "ABACBAB, (AB)^3",
    "ABCD, ''"
  })
  void tiesGoToMoreCopiesOfShorterUnits(String letters, String blocks) {
    int[] sequence = symbols(letters);
    assertThat(describe(solve(sequence, Method.SEARCH), sequence)).isEqualTo(blocks);
  }

  @Property(tries = 40, seed = "4")
  void aTractBetweenFlanksOfOtherSymbolsIsOneBlock(@ForAll long seed) {
    Random random = new Random(seed);
    int copies = 4 + random.nextInt(30);
    String flank = Exhaustive.text(Exhaustive.random(random, 40, 4));
    int[] sequence =
        symbols(flank.substring(0, 20) + "xyz".repeat(copies) + "x" + flank.substring(20));
    assertThat(describe(solve(sequence, Method.SEARCH), sequence))
        .containsPattern("\\((xyz|yzx|zxy)\\)\\^" + copies + "\\b");
  }

  @Test
  void copiesAreAsCompactAsTheyCanBe() {
    Block block =
        Powers.solve(symbols("AxBAByAB"), 2, Powers.Method.AUTO, Budget.unlimited())
            .blocks()
            .get(0);
    assertThat(block.copy(0)).hasToString("4..5");
    assertThat(block.copy(1)).hasToString("7..8");
    assertThat(block.start()).isEqualTo(3);
    assertThat(block.end()).isEqualTo(8);
  }

  @Test
  void theTableRefusesALongSequenceAtOnce() {
    Budget budget = Budget.of(Duration.ofSeconds(60));
    int[] sequence = Exhaustive.random(new Random(5), 500, 4);
    Solution solution = Repeats.solve(sequence, Method.TABLE, budget).solution();
    assertThat(solution.status()).isEqualTo(Status.UNKNOWN);
    assertThat(solution.note()).contains("use search");
    assertThat(Meter.of(budget).spent()).isLessThan(100_000);
  }

  @Test
  void shortOfMemoryWindowsComeCloseToTheOptimum() {
    int[] sequence = Definitions.satellite(new Random(6), 2100, 31, 4, 0.15);
    long optimum = solve(sequence, Method.SEARCH).solution().length().orElseThrow();
    Budget budget = Budget.of(Duration.ofHours(1), 1 << 20);
    Decomposition found = Repeats.solve(sequence, Method.SEARCH, budget);
    assertThat(found.solution().status()).isEqualTo(Status.BEST_FOUND);
    assertThat(found.solution().note()).contains("memory limit");
    assertThat(found.solution().upperBound().orElseThrow()).isGreaterThanOrEqualTo(optimum);
    assertThat((long) verified(found, sequence).length).isBetween(optimum * 98 / 100, optimum);
    assertThat(Meter.of(budget).memoryLeft()).isEqualTo(1 << 20);
  }

  @Property(tries = 60, seed = "7")
  void anyMemoryLimitGivesAnHonestAnswer(@ForAll long seed, @ForAll Method method) {
    int[] sequence = Definitions.mixed(seed, 30);
    long optimum = solve(sequence, Method.SEARCH).solution().length().orElseThrow();
    Budget budget = Budget.of(Duration.ofHours(1), new Random(seed).nextInt(12_000));
    Decomposition found = Repeats.solve(sequence, method, budget);
    assertThat(optimum)
        .isBetween(
            (long) verified(found, sequence).length, found.solution().upperBound().orElseThrow());
  }

  @Test
  void withoutTimeALongSatelliteStillGetsASolution() {
    int[] sequence = Definitions.satellite(new Random(8), 20_000, 171, 4, 0.05);
    Decomposition found = Repeats.solve(sequence, Method.AUTO, Budget.of(Duration.ZERO));
    assertThat(found.solution().status()).isEqualTo(Status.BEST_FOUND);
    assertThat(found.solution().note()).contains("time limit");
    assertThat(verified(found, sequence).length).isGreaterThan(8_000);
  }

  @Test
  void aLongPerfectRepeatIsProvedByItsWindows() {
    int[] sequence = symbols("GGAAT".repeat(4_000));
    Decomposition found = solve(sequence, Method.AUTO);
    assertThat(found.solution().status()).isEqualTo(Status.OPTIMAL);
    assertThat(describe(found, sequence)).isEqualTo("(GGAAT)^4000");
  }

  @Test
  void cancellingStopsTheSearchAndLeavesTheInputAlone() {
    int[] sequence = Exhaustive.random(new Random(9), 5_000, 4);
    int[] copy = Arrays.copyOf(sequence, sequence.length);
    Budget budget = Budgets.cancelledAfter(0);
    assertThatThrownBy(() -> Repeats.solve(sequence, Method.AUTO, budget))
        .isInstanceOf(CancellationException.class);
    assertThat(sequence).isEqualTo(copy);
  }

  @Property(tries = 300, seed = "10")
  void letterRepeatsAgreeWithTryingAllSubsequences(@ForAll long seed) {
    int[] sequence = Definitions.mixed(seed, 12);
    Decomposition found = LetterRepeats.solve(sequence, Budget.unlimited());
    Exhaustive.assertOptimal(found.solution(), z -> isBlocks(z, 1), sequence);
    verified(found, sequence);
    assertThat(found.blocks()).allMatch(block -> block.unitLength() == 1);
    assertThat(LetterRepeats.length(sequence, Budget.unlimited()).length())
        .isEqualTo(found.solution().length());
  }

  @Test
  void letterRepeatsTakeLinearWorkInALargeAlphabet() {
    int[] twice = IntStream.range(0, 40_000).map(i -> i % 20_000).toArray();
    Budget budget = Budget.unlimited();
    assertThat(LetterRepeats.solve(twice, budget).solution().length()).hasValue(2);
    assertThat(Meter.of(budget).spent()).isLessThan(1_000L * twice.length);
  }
}
