package org.subseq.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.bounded.RepetitionBoundedLcs;
import org.subseq.solver.lcs.Lcs;
import org.subseq.solver.motif.Motif;
import org.subseq.solver.motif.MotifConstraints;
import org.subseq.solver.motif.MotifLcs;
import org.subseq.solver.repeats.Repeats;

/** One row that is large enough to be shared gets the same result on any number of cores. */
class ThreadsTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource(names = {"BANDED", "BIT_PARALLEL"})
  void plainLcs(Lcs.Method method) {
    int[] first = Exhaustive.random(random, 70_001, 4);
    int[] second = Exhaustive.random(random, 50_003, 4);
    Exhaustive.spelled(same(budget -> Lcs.solve(first, second, method, budget)), first, second);
  }

  @Test
  void motifs() {
    int[] first = Exhaustive.random(random, 20_000, 4);
    int[] second = Exhaustive.random(random, 20_000, 4);
    MotifConstraints constraints =
        MotifConstraints.NONE
            .include(Motif.of(Exhaustive.random(random, 9, 4)))
            .exclude(Motif.of(Exhaustive.random(random, 5, 4)));
    Exhaustive.spelled(
        same(budget -> MotifLcs.solve(first, second, constraints, MotifLcs.Method.AUTO, budget)),
        first,
        second);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void motifsWithWideLevels(boolean unbroken) {
    int[] first = Exhaustive.random(random, 3000, 4);
    int[] second = Exhaustive.random(random, 3000, 4);
    // A rare symbol's moves reach far beyond the others'.
    first[2500] = 'Z';
    second[2400] = 'Z';
    MotifConstraints constraints =
        MotifConstraints.NONE
            .exclude(Motif.of('A', 'B'), Motif.of('C', 'D'), Motif.of('B', 'C'))
            .include(Motif.of('D', 'D', 'A', 'A', 'C'))
            .withUnbroken(unbroken);
    Solution found =
        same(budget -> MotifLcs.solve(first, second, constraints, MotifLcs.Method.SEARCH, budget));
    Exhaustive.spelled(found, first, second);
    assertThat(found.length())
        .isEqualTo(
            MotifLcs.solve(first, second, constraints, MotifLcs.Method.TABLE, Budget.unlimited())
                .length());
  }

  @Test
  void repeats() {
    int[] sequence = Exhaustive.random(random, 2100, 4);
    same(budget -> Repeats.solve(sequence, Repeats.Method.AUTO, budget).solution());
  }

  @Test
  void repetitionFree() {
    int[] first = random.ints(400, 0, 50).toArray();
    int[] second = random.ints(400, 0, 50).toArray();
    RepetitionBoundedLcs.Method auto = RepetitionBoundedLcs.Method.AUTO;
    Solution solution =
        same(budget -> RepetitionBoundedLcs.solve(first, second, Bounds.atMost(1), auto, budget));
    assertThat(Exhaustive.spelled(solution, first, second)).doesNotHaveDuplicates();
  }

  private static Solution same(Function<Budget, Solution> solver) {
    Solution alone = Budgets.onThreads(1, solver);
    assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Budgets.onThreads(3, solver)).isEqualTo(alone);
    return alone;
  }
}
