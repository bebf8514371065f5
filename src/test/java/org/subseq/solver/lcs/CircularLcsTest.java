package org.subseq.solver.lcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Budget;
import org.subseq.solver.Budgets;
import org.subseq.solver.CircularSolution;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.internal.IntArrays;

class CircularLcsTest {
  @Property(seed = "1", tries = 400)
  void givesEachCutThePlainLength(@ForAll long seed) {
    Random random = new Random(seed);
    int[] first = random.ints(random.nextInt(40), -1, 3).toArray();
    int[] second = random.ints(random.nextInt(40), -1, 4).toArray();
    int[] lengths =
        IntStream.range(0, second.length).map(cut -> plain(first, second, cut)).toArray();
    assertThat(CircularLcs.lengths(first, second, Budget.unlimited())).isEqualTo(lengths);
    assertSolves(first, second, Arrays.stream(lengths).max().orElse(0));
  }

  @Property(seed = "2", tries = 40)
  void rulesOutNoBestCutOfLongerSequences(@ForAll long seed) {
    Random random = new Random(seed);
    int[] first = Exhaustive.random(random, 1100 + random.nextInt(2500), 2 + random.nextInt(9));
    int[] second = mutated(first, random.nextInt(100), random);
    int[] lengths = CircularLcs.lengths(first, second, Budget.unlimited());
    random
        .ints(5, 0, second.length)
        .forEach(cut -> assertThat(lengths[cut]).isEqualTo(plain(first, second, cut)));
    assertSolves(first, second, Arrays.stream(lengths).max().orElseThrow());
  }

  @Test
  void takesMoreCutsAndMoreSymbolsThanANarrowLaneHolds() {
    Random random = new Random(3);
    int[] few = Exhaustive.random(random, 60, 3000);
    int[] circle = Exhaustive.random(random, 70_000, 3000);
    int[] lengths = CircularLcs.lengths(few, circle, Budget.unlimited());
    for (int cut : new int[] {0, 32_765, 32_766, 32_767, 65_532, 69_999}) {
      assertThat(lengths[cut]).isEqualTo(plain(few, circle, cut));
    }
    assertSolves(few, circle, Arrays.stream(lengths).max().orElseThrow());
    int[] many = IntStream.range(0, 40_000).toArray();
    int[] some = random.ints(50, 30_000, 40_000).toArray();
    assertThat(CircularLcs.lengths(many, some, Budget.unlimited()))
        .isEqualTo(IntStream.range(0, 50).map(cut -> plain(many, some, cut)).toArray());
  }

  @Test
  void boundsTheOptimumAtAnyLimit() {
    Random random = new Random(4);
    int[] first = Exhaustive.random(random, 4000, 4);
    int[] second = mutated(first, 30, random);
    long optimum = solve(first, second, Budget.unlimited()).solution().length().orElseThrow();
    for (int checks = 0; checks < 24; checks++) {
      CircularSolution found = solve(first, second, Budgets.endingAfter(checks));
      Solution solution = found.solution();
      assertThat(optimum)
          .isBetween(solution.length().orElse(0), solution.upperBound().orElseThrow());
      if (solution.length().isPresent()) {
        Exhaustive.spelled(solution, first, IntArrays.arc(second, found.cut(), second.length));
      }
    }
    assertThatThrownBy(() -> solve(first, second, Budgets.cancelledAfter(3)))
        .isInstanceOf(CancellationException.class);
  }

  private static int[] mutated(int[] sequence, int percent, Random random) {
    return Arrays.stream(IntArrays.arc(sequence, random.nextInt(sequence.length), sequence.length))
        .filter(symbol -> random.nextInt(2000) >= percent)
        .map(symbol -> random.nextInt(100) < percent ? 'A' + random.nextInt(4) : symbol)
        .toArray();
  }

  private static void assertSolves(int[] first, int[] second, int optimum) {
    CircularSolution best = solve(first, second, Budget.unlimited());
    assertThat(best.solution().status()).isEqualTo(Status.OPTIMAL);
    int[] opened = IntArrays.arc(second, best.cut(), second.length);
    assertThat(Exhaustive.spelled(best.solution(), first, opened)).hasSize(optimum);
  }

  private static CircularSolution solve(int[] first, int[] second, Budget budget) {
    return CircularLcs.solve(first, second, Lcs.Method.AUTO, budget);
  }

  private static int plain(int[] first, int[] second, int cut) {
    int[] opened = IntArrays.arc(second, cut, second.length);
    return (int)
        Lcs.length(first, opened, Lcs.Method.AUTO, Budget.unlimited()).length().orElseThrow();
  }
}
