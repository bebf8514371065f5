package org.subseq.solver.lcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Budget;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Solution;

class LengthsTest {
  @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
  void eachPairGetsWhatItGetsAlone(@ForAll long seed) {
    Random random = new Random(seed);
    int symbols = new int[] {1, 2, 4, 20, 100}[random.nextInt(5)];
    int longest = new int[] {8, 40, 70, 300, 1600}[random.nextInt(5)];
    int[] first = random.ints(random.nextInt(longest + 1), -1, symbols).toArray();
    double usual = random.nextDouble() / 3;
    List<int[]> seconds =
        Stream.generate(() -> relative(random, first, symbols, usual))
            .limit(random.nextInt(longest > 100 ? 60 : 600))
            .toList();
    assertThat(Lcs.lengths(first, seconds, Budget.unlimited()))
        .isEqualTo(seconds.stream().map(second -> alone(first, second)).toList());
  }

  @Test
  void aPairThatSharesAlmostNothingStillNamesTheSparseMethod() {
    List<int[]> seconds =
        Stream.generate(() -> Exhaustive.symbols("C".repeat(90))).limit(20).toList();
    assertThat(Lcs.lengths(Exhaustive.symbols("A".repeat(90)), seconds, Budget.unlimited()))
        .extracting(Solution::method)
        .containsOnly("sparse");
  }

  @Test
  void tooLittleMemoryForLanesCostsNoResult() {
    Random random = new Random(2);
    int[] first = Exhaustive.random(random, 1000, 4);
    List<int[]> seconds =
        Stream.generate(() -> Exhaustive.random(random, 1000, 4)).limit(200).toList();
    assertThat(Lcs.lengths(first, seconds, Budget.of(Duration.ofDays(1), 50_000)))
        .isEqualTo(seconds.stream().map(second -> alone(first, second)).toList());
  }

  private static Solution alone(int[] first, int[] second) {
    return Lcs.length(first, second, Lcs.Method.AUTO, Budget.unlimited());
  }

  /** Most are as close as usual; some are unrelated, or turned so that they leave any band. */
  private static int[] relative(Random random, int[] first, int symbols, double usual) {
    double change = random.nextInt(8) == 0 ? random.nextDouble() : usual;
    int turn = random.nextInt(6) == 0 ? random.nextInt(first.length + 1) : 0;
    int[] copy =
        IntStream.range(0, first.length)
            .filter(k -> random.nextDouble() > change / 4)
            .map(k -> first[(k + turn) % first.length])
            .map(symbol -> random.nextDouble() < change ? random.nextInt(symbols + 1) : symbol)
            .toArray();
    return random.nextInt(12) == 0
        ? Arrays.copyOf(copy, random.nextInt(2 * copy.length + 2))
        : copy;
  }
}
