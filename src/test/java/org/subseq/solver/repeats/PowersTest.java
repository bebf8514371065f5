package org.subseq.solver.repeats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.subseq.solver.Exhaustive.symbols;
import static org.subseq.solver.repeats.Definitions.isPower;
import static org.subseq.solver.repeats.Definitions.verified;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.solver.Budget;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Status;
import org.subseq.solver.repeats.Powers.Method;

class PowersTest {
  private static Decomposition solve(int[] sequence, int copies, Method method) {
    return Powers.solve(sequence, copies, method, Budget.unlimited());
  }

  @Property(tries = 500, seed = "1")
  void everyMethodAgreesWithTryingAllSubsequences(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int copies, @ForAll Method method) {
    int[] sequence = Definitions.mixed(seed, 12);
    Decomposition found = solve(sequence, copies, method);
    Exhaustive.assertOptimal(found.solution(), z -> isPower(z, 0, z.length, copies), sequence);
    verified(found, sequence);
  }

  @Property(tries = 100, seed = "2")
  void searchAgreesWithTheTable(@ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int copies) {
    int[] sequence = Definitions.mixed(seed, copies == 2 ? 200 : 72);
    Decomposition found = solve(sequence, copies, Method.SEARCH);
    int[] power = verified(found, sequence);
    assertThat(found.solution().status()).isEqualTo(Status.OPTIMAL);
    assertThat(isPower(power, 0, power.length, copies)).isTrue();
    assertThat(solve(sequence, copies, Method.TABLE).solution().length()).hasValue(power.length);
  }

  @Property(tries = 30, seed = "3")
  void theTableKnowsEverySubstring(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int copies) {
    int[] sequence = Definitions.mixed(seed, 10);
    SubstringPowers powers = SubstringPowers.of(sequence, copies, Budget.unlimited());
    for (int from = 0; from <= sequence.length; from++) {
      for (int to = from; to <= sequence.length; to++) {
        int[] part = Arrays.copyOfRange(sequence, from, to);
        assertThat(Exhaustive.longest(z -> isPower(z, 0, z.length, copies), part))
            .hasValue(powers.length(from, to));
        int[] unit = powers.unit(from, to, Budget.unlimited());
        int[] power = IntStream.range(0, copies).flatMap(copy -> Arrays.stream(unit)).toArray();
        assertThat(power).hasSize((int) powers.length(from, to));
        assertThat(Exhaustive.isSubsequence(power, part)).isTrue();
      }
    }
  }

  @Test
  void thePapersExample() {
    int[] sequence = symbols("ACGAGCGCAGCGA");
    assertThat(solve(sequence, 2, Method.AUTO).solution().length()).hasValue(10);
    assertThat(Definitions.describe(solve(sequence, 3, Method.AUTO), sequence))
        .isEqualTo("(CGA)^3");
    SubstringPowers cubes = SubstringPowers.of(sequence, 3, Budget.unlimited());
    assertThat(cubes.length(0, 13)).isEqualTo(9);
    assertThat(cubes.length(1, 8)).isEqualTo(3);
  }

  @Test
  void theSquareNeedsOnlyLinearMemory() {
    int[] sequence = Exhaustive.random(new Random(4), 8_000, 4);
    Budget budget = Budget.of(Duration.ofHours(1), 200L * sequence.length);
    Decomposition found = Powers.solve(sequence, 2, Method.AUTO, budget);
    assertThat(found.solution().status()).isEqualTo(Status.OPTIMAL);
    verified(found, sequence);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void withoutTimeTheAnswerIsHonest(int copies) {
    int[] sequence = Definitions.satellite(new Random(5), 1_500, 250, 4, 0.02);
    long optimum = solve(sequence, copies, Method.AUTO).solution().length().orElseThrow();
    Decomposition found = Powers.solve(sequence, copies, Method.AUTO, Budget.of(Duration.ZERO));
    assertThat(found.solution().status()).isEqualTo(Status.BEST_FOUND);
    assertThat(optimum)
        .isBetween(
            (long) verified(found, sequence).length, found.solution().upperBound().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theTableRefusesALongSequenceAtOnce(int copies) {
    int[] sequence = Exhaustive.random(new Random(6), 30_000, 4);
    Budget budget = Budget.of(Duration.ofSeconds(60));
    assertThat(Powers.solve(sequence, copies, Method.TABLE, budget).solution().status())
        .isEqualTo(Status.UNKNOWN);
  }

  @Test
  void otherNumbersOfCopiesAreRefused() {
    assertThatThrownBy(() -> solve(symbols("AAAA"), 4, Method.AUTO))
        .hasMessage("The number of copies must be 2 or 3, not 4");
  }
}
