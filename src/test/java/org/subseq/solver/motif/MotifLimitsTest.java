package org.subseq.solver.motif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.subseq.solver.motif.MotifConstraints.NONE;
import static org.subseq.solver.motif.MotifRules.motifs;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Budget;
import org.subseq.solver.Budgets;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifLcs.Method;

/** Many motifs, and what the solver answers when its budget ends. */
class MotifLimitsTest {
  private static final Duration AMPLE = Duration.ofMinutes(10);

  private final Random random = new Random(1);
  private final int[] first = Exhaustive.random(random, 1_000, 4);
  private final int[] second = MotifRules.mutated(random, first, 20, 6);

  private static Motif[] randomMotifs(Random random, int count, int length) {
    return Stream.generate(() -> Motif.of(Exhaustive.random(random, length, 4)))
        .limit(count)
        .toArray(Motif[]::new);
  }

  /** A budget whose time ends at a given check, whatever the clock says. */
  private static Budget endingAtCheck(int last) {
    return Budget.of(
        AMPLE,
        1 << 28,
        new Budget.Observer() {
          private int checks;

          @Override
          public boolean cancelled() {
            if (++checks == last) {
              throw new LimitReached(LimitReached.Limit.TIME, "The time is over");
            }
            return false;
          }
        });
  }

  @Test
  void fortyExcludedMotifsAreSolvedExactly() {
    MotifConstraints rules = NONE.exclude(randomMotifs(random, 40, 5));
    Solution solution = MotifLcs.solve(first, second, rules, Method.AUTO, Budget.unlimited());
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.length())
        .isEqualTo(MotifLcs.solve(first, second, rules, Method.TABLE, Budget.unlimited()).length());
    MotifRules.verify(solution, rules, first, second);
  }

  @Test
  void fortyIncludedMotifsFarOffThePlainLcsGetASolution() {
    Motif[] planted = randomMotifs(random, 40, 12);
    for (int k = 0; k < planted.length; k++) {
      for (int place = 0; place < 12; place++) {
        first[14 * k + place] = planted[k].symbols(place)[0];
        second[150 + 20 * k + place] = planted[k].symbols(place)[0];
      }
    }
    MotifConstraints rules = NONE.include(planted);
    Solution solution = MotifLcs.solve(first, second, rules, Method.AUTO, endingAtCheck(2_000));
    assertThat(solution.length().orElse(0)).isGreaterThanOrEqualTo(40 * 12);
    MotifRules.verify(solution, rules, first, second);
  }

  /** Enough states for beams and relaxed passes, yet few enough for the table to check them. */
  @Property(tries = 4, seed = "1")
  void answersAtAnyLimitEncloseTheOptimum(@ForAll long seed) {
    Random source = new Random(seed);
    int[] one = Exhaustive.random(source, 110, 4);
    int[] other = MotifRules.mutated(source, one, 10, 3);
    MotifConstraints rules =
        NONE.include(randomMotifs(source, 4, 4))
            .includeSubsequence(randomMotifs(source, 1, 22))
            .excludeSubsequence(randomMotifs(source, 1, 16));
    Solution table = MotifLcs.solve(one, other, rules, Method.TABLE, Budget.unlimited());
    long optimum = table.length().orElse(-1);
    assertThat(table.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    for (int checks : new int[] {2, 20, 100, Integer.MAX_VALUE}) {
      Solution solution = MotifLcs.solve(one, other, rules, Method.SEARCH, endingAtCheck(checks));
      assertThat(optimum).isBetween(solution.length().orElse(-1), solution.upperBound().orElse(-1));
      assertThat(solution.status() == table.status() || solution.note().equals("The time is over"))
          .isTrue();
      MotifRules.verify(solution, rules, one, other);
    }
  }

  @Test
  void aRowThatOutgrowsItsMemoryKeepsItsBestSolution() {
    MotifConstraints rules = NONE.include(randomMotifs(random, 30, 6));
    Budget budget = Budget.of(AMPLE, 24 << 20);
    Solution solution = MotifLcs.solve(first, second, rules, Method.AUTO, budget);
    assertThat(solution.status()).isEqualTo(Status.BEST_FOUND);
    assertThat(solution.note()).isEqualTo("The memory limit of 24 MB was reached");
    assertThat(Meter.of(budget).memoryLeft()).isEqualTo(24 << 20);
    MotifRules.verify(solution, rules, first, second);
  }

  @Test
  void everyMethodAnswersWithinAnyMemory() {
    MotifConstraints rules = NONE.include(motifs("ABCDDCBA"));
    long optimum =
        MotifLcs.solve(first, second, rules, Method.AUTO, Budget.unlimited())
            .length()
            .orElseThrow();
    for (Method method : Method.values()) {
      for (long bytes = 1; bytes < 1 << 24; bytes *= 5) {
        Solution solution = MotifLcs.solve(first, second, rules, method, Budget.of(AMPLE, bytes));
        assertThat(optimum)
            .isBetween(solution.length().orElse(0), solution.upperBound().orElseThrow());
        assertThat(solution.status() == Status.OPTIMAL || solution.note().contains("memory"))
            .isTrue();
        MotifRules.verify(solution, rules, first, second);
      }
    }
  }

  @Test
  void aForcedMethodRefusesWhatItCannotTake() {
    MotifConstraints many = NONE.include(randomMotifs(random, 40, 6));
    Solution table = MotifLcs.solve(first, second, many, Method.TABLE, Budget.of(AMPLE, 1 << 26));
    assertThat(table.status()).isEqualTo(Status.UNKNOWN);
    assertThat(table.note()).contains("does not fit in memory");
    Solution intervals = MotifLcs.solve(first, second, many, Method.INTERVALS, Budget.unlimited());
    assertThat(intervals.status()).isEqualTo(Status.UNKNOWN);
    assertThat(intervals.note()).contains("one included substring");
    int[] genome = Exhaustive.random(random, 400_000, 4);
    Budget minute = Budget.of(Duration.ofMinutes(1), 1 << 30);
    assertThat(
            MotifLcs.solve(
                    genome,
                    Arrays.copyOf(genome, 390_000),
                    NONE.include(motifs("ABCDDCBA")),
                    Method.TABLE,
                    minute)
                .note())
        .contains("cannot finish within the time limit");
  }

  @Test
  void cancellingStopsEveryMethod() {

    int[] genome = Exhaustive.random(random, 20_000, 4);
    for (Method method : Method.values()) {
      Budget budget = Budgets.cancelledAfter(0);
      assertThatThrownBy(
              () -> MotifLcs.solve(genome, second, NONE.include(motifs("ABC")), method, budget))
          .isInstanceOf(CancellationException.class);
    }
  }
}
