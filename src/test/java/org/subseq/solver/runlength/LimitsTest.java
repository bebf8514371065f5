package org.subseq.solver.runlength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.subseq.solver.runlength.Expanded.assertValid;
import static org.subseq.solver.runlength.Expanded.runs;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.subseq.solver.Budget;
import org.subseq.solver.Budgets;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.runlength.RunLengthLcs.Method;

class LimitsTest {
  private static final Duration HOUR = Duration.ofHours(1);

  private final Random random = new Random(1);
  private final Runs first = Expanded.random(random, 600, 3, 30);
  private final Runs second = Expanded.random(random, 600, 3, 30);

  /** Asserts that a solution is the unlimited one, or is valid and says why it may not be best. */
  private void assertHonest(Solution solution, Solution unlimited, Runs motif) {
    if (solution.status() == Status.OPTIMAL) {
      assertThat(solution).isEqualTo(unlimited);
      return;
    }
    assertThat(solution.note()).isNotEmpty();
    assertThat(solution.upperBound().orElseThrow())
        .isGreaterThanOrEqualTo(unlimited.length().orElseThrow());
    if (solution.status() == Status.BEST_FOUND) {
      assertValid(solution, first, second, motif);
    }
  }

  @ParameterizedTest
  @CsvSource({"EDGES,''", "EDGES,a40", "EDGES,a9 b20 c3", "BIT_PARALLEL,a9 b20 c3"})
  void theTimeMayEndAtAnyMoment(Method method, String motifText) {
    Runs motif = runs(motifText);
    Solution unlimited = RunLengthLcs.solve(first, second, motif, method, Budget.unlimited());
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int check = 0; !seen.contains(Status.OPTIMAL); check++) {
      Solution solution =
          RunLengthLcs.solve(first, second, motif, method, Budgets.endingAfter(check));
      assertHonest(solution, unlimited, motif);
      seen.add(solution.status());
    }
    assertThat(seen).containsExactly(Status.OPTIMAL, Status.BEST_FOUND);
  }

  @ParameterizedTest
  @CsvSource({"2,''", "3,a2 b2", "1000000,a9 b20 c3"})
  void withoutTimeAShiftedCopyIsStillFollowed(int longestRun, String motifText) {
    Runs shared = Expanded.random(random, 20_000, 4, longestRun);
    Runs.Builder shifted = new Runs.Builder();
    for (Runs part : List.of(Expanded.random(random, 3_000, 4, longestRun), shared)) {
      for (int run = 0; run < part.runs(); run++) {
        if (random.nextInt(100) > 0) {
          shifted.add(part.symbol(run), part.count(run));
        }
      }
    }
    Runs other = shifted.build();
    Runs motif = runs(motifText);
    Solution early =
        RunLengthLcs.solve(shared, other, motif, Method.AUTO, Budget.of(Duration.ZERO));
    assertThat(early.positions().get(0).count()).isGreaterThan(shared.length() * 97 / 100);
    assertValid(early, shared, other, motif);
  }

  @Test
  void lengthAloneIsBoundedAtALimit() {
    long optimum =
        RunLengthLcs.length(first, second, Runs.EMPTY, Method.EDGES, Budget.unlimited())
            .length()
            .orElseThrow();
    Solution cut =
        RunLengthLcs.length(first, second, Runs.EMPTY, Method.EDGES, Budgets.endingAfter(0));
    assertThat(cut.status()).isEqualTo(Status.BEST_FOUND);
    assertThat(cut.note()).isEqualTo(Budgets.TIME_IS_OVER);
    assertThat(optimum).isBetween(cut.length().orElseThrow(), cut.upperBound().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({"EDGES,''", "EDGES,a2", "EDGES,a1 b1", "BIT_PARALLEL,a2", "BIT_PARALLEL,a1 b1"})
  void lessMemoryMeansMoreBatchesOrAnHonestEnd(Method method, String motifText) {
    Runs motif = runs(motifText);
    Solution unlimited = RunLengthLcs.solve(first, second, motif, method, Budget.unlimited());
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (long bytes = 1_000; bytes < 1_000_000; bytes += bytes / 4) {
      Budget budget = Budget.of(HOUR, bytes);
      Solution solution = RunLengthLcs.solve(first, second, motif, method, budget);
      assertHonest(solution, unlimited, motif);
      assertThat(Meter.of(budget).memoryLeft()).isEqualTo(bytes);
      seen.add(solution.status());
    }
    assertThat(seen).contains(Status.OPTIMAL, Status.UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource({"TABLE,table would need 228", "BIT_PARALLEL,bit-parallel would need 183"})
  void methodsThatGrowWithTheSymbolsRefuseLongRunsAtOnce(Method method, String reason) {
    Runs longRuns = runs("a3000000000 b5 a1");
    Budget budget = Budget.unlimited();
    Solution solution = RunLengthLcs.solve(longRuns, longRuns, runs("a1"), method, budget);
    assertThat(solution.status()).isEqualTo(Status.UNKNOWN);
    assertThat(solution.note()).contains(reason).endsWith("try the method auto");
    assertThat(Meter.of(budget).spent()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void everyMethodCanBeCancelled(Method method) {
    Budget budget = Budgets.cancelledAfter(0);
    assertThatThrownBy(() -> RunLengthLcs.solve(first, second, runs("a1 b1"), method, budget))
        .isInstanceOf(CancellationException.class);
  }
}
