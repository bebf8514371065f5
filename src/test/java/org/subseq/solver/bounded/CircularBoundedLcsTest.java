package org.subseq.solver.bounded;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.Random;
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
import org.subseq.solver.bounded.RepetitionBoundedLcs.Method;
import org.subseq.solver.internal.IntArrays;

class CircularBoundedLcsTest {
  @Property(seed = "1", tries = 400)
  void agreesWithTryingAllSubsequencesAtEveryCut(@ForAll long seed, @ForAll Method method) {
    Random random = new Random(seed);
    int[] first = random.ints(random.nextInt(9), -1, 5).toArray();
    int[] second = random.ints(random.nextInt(20), -1, 5).toArray();
    Bounds bounds = Bounds.atMost(1 + random.nextInt(2)).with(0, random.nextInt(3));
    for (int required = random.nextInt(4); required > 0; required--) {
      bounds = bounds.requiring(random.nextInt(5));
    }
    Bounds rules = bounds;
    OptionalLong optimum =
        IntStream.rangeClosed(0, second.length)
            .mapToObj(cut -> Exhaustive.longest(w -> obeys(w, rules), first, opened(second, cut)))
            .flatMapToLong(OptionalLong::stream)
            .max();
    CircularSolution best =
        CircularBoundedLcs.solve(first, second, bounds, method, Budget.unlimited());
    assertThat(best.solution().length()).isEqualTo(optimum);
    Exhaustive.assertOptimal(
        best.solution(), word -> obeys(word, rules), first, opened(second, best.cut()));
  }

  @Property(seed = "2", tries = 25)
  void agreesWithOneRunForEachCut(@ForAll long seed) {
    Random random = new Random(seed);
    int[] first = Exhaustive.random(random, 40, 25);
    int[] second = Exhaustive.random(random, 45, 25);
    Bounds once = Bounds.atMost(1);
    long optimum =
        IntStream.range(0, second.length)
            .mapToObj(cut -> opened(second, cut))
            .map(
                text ->
                    RepetitionBoundedLcs.solve(first, text, once, Method.AUTO, Budget.unlimited()))
            .mapToLong(solution -> solution.length().orElseThrow())
            .max()
            .orElseThrow();
    CircularSolution best =
        CircularBoundedLcs.solve(first, second, once, Method.AUTO, Budget.unlimited());
    assertThat(best.solution().status()).isEqualTo(Status.OPTIMAL);
    assertThat(Exhaustive.spelled(best.solution(), first, opened(second, best.cut())))
        .hasSize((int) optimum)
        .doesNotHaveDuplicates();
  }

  @Test
  void boundsTheOptimumAtAnyLimit() {
    Random random = new Random(3);
    int[] first = Exhaustive.random(random, 120, 50);
    int[] second = Exhaustive.random(random, 120, 50);
    Bounds once = Bounds.atMost(1);
    Solution whole =
        CircularBoundedLcs.solve(first, second, once, Method.AUTO, Budget.unlimited()).solution();
    for (int checks : new int[] {0, 1, 2, 4, 8, 16}) {
      CircularSolution found =
          CircularBoundedLcs.solve(first, second, once, Method.AUTO, Budgets.endingAfter(checks));
      Solution solution = found.solution();
      assertThat(whole.length().orElseThrow())
          .isBetween(solution.length().orElse(0), solution.upperBound().orElseThrow());
      assertThat(Exhaustive.spelled(solution, first, opened(second, found.cut())))
          .doesNotHaveDuplicates();
    }
  }

  private static int[] opened(int[] circle, int cut) {
    return IntArrays.arc(circle, cut, circle.length);
  }

  private static boolean obeys(int[] word, Bounds bounds) {
    return bounds.required().stream().allMatch(symbol -> count(word, symbol) > 0)
        && Arrays.stream(word).allMatch(s -> count(word, s) <= bounds.of(s).orElseThrow());
  }

  private static long count(int[] word, int symbol) {
    return Arrays.stream(word).filter(other -> other == symbol).count();
  }
}
