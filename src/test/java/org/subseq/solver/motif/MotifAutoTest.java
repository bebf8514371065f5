package org.subseq.solver.motif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.motif.MotifConstraints.NONE;
import static org.subseq.solver.motif.MotifRules.motifs;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Budget;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.motif.MotifLcs.Method;

/** When the method auto takes the table, and that this loses nothing. */
class MotifAutoTest {
  private static final MotifConstraints COSTLY = NONE.excludeSubsequence(motifs("AAAAAAAA"));

  private final Random random = new Random(1);
  private final int[] first = Exhaustive.random(random, 400, 4);
  private final int[] second = Exhaustive.random(random, 400, 4);

  private Solution auto(int[] other, MotifConstraints rules, Budget budget) {
    Solution solution = MotifLcs.solve(first, other, rules, Method.AUTO, budget);
    MotifRules.verify(solution, rules, first, other);
    return solution;
  }

  @Test
  void aCostlyExcludedSubsequenceGoesToTheTable() {
    for (MotifConstraints rules :
        List.of(COSTLY, COSTLY.include(motifs("BCD")), COSTLY.exclude(motifs("B[CD]")))) {
      Solution solution = auto(second, rules, Budget.unlimited());
      assertThat(solution.method()).isEqualTo("table");
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      assertThat(solution.length())
          .isEqualTo(
              MotifLcs.solve(first, second, rules, Method.SEARCH, Budget.unlimited()).length());
    }
  }

  @Test
  void cheapMotifsCloseSequencesAndLittleMemoryStayWithTheSearch() {
    MotifConstraints cheap = NONE.excludeSubsequence(motifs("ABCD".repeat(20)));
    assertThat(auto(second, cheap, Budget.unlimited()).method()).isEqualTo("search");
    assertThat(auto(first, COSTLY, Budget.unlimited()).method()).isEqualTo("search");
    Budget small = Budget.of(Duration.ofMinutes(10), 1 << 20);
    assertThat(auto(second, COSTLY, small).method()).isEqualTo("search");
  }

  @Test
  void aTableThatRunsOutOfTimeStillGivesASolution() {
    long optimum = auto(second, COSTLY, Budget.unlimited()).length().orElseThrow();
    Solution solution = auto(second, COSTLY, Budget.of(Duration.ZERO));
    assertThat(solution.method()).isEqualTo("table");
    assertThat(solution.status()).isEqualTo(Status.BEST_FOUND);
    assertThat(solution.note()).contains("time limit");
    assertThat(solution.length().orElseThrow()).isBetween(optimum * 3 / 4, optimum);
    assertThat(solution.upperBound().orElseThrow()).isGreaterThanOrEqualTo(optimum);
  }
}
