package org.subseq.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;

class IncumbentTest {
  private final Incumbent<String> best = new Incumbent<>(String::length, 5);

  private Solution answer() {
    return best.answer(
        word -> List.of(new Positions.Builder().add(0, word.length()).build()),
        "method",
        "stopped",
        "none");
  }

  @Test
  void keepsTheFirstOfEqualSolutionsUnlessAsked() {
    List.of("", "AB", "CD", "E").forEach(best::offer);
    assertThat(best.solution()).hasValue("AB");
    List.of("FG", "H").forEach(best::offerEvenIfEqual);
    assertThat(best.solution()).hasValue("FG");
  }

  @Test
  void theBoundOnlyFallsAndStopsAtTheSolution() {
    best.offer("AB");
    best.limitTo(9);
    assertThat(answer().upperBound()).hasValue(5);
    assertThat(answer().note()).isEqualTo("stopped");
    best.limitTo(Incumbent.NONE);
    assertThat(answer().status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer().length()).hasValue(2);
  }

  @Test
  void withoutASolutionOnlyAProofMakesItInfeasible() {
    best.limitTo(0);
    assertThat(answer().status()).isEqualTo(Status.UNKNOWN);
    best.limitTo(Incumbent.NONE);
    assertThat(answer()).isEqualTo(Solution.infeasible("method", "none"));
  }

  @Test
  void aCandidateCountsAsItIsRepaired() {
    Incumbent<String> repairing =
        new Incumbent<>(
            String::length,
            2,
            5,
            word -> Optional.of(word.replace("X", "")).filter(rest -> rest.contains("A")));
    List.of("AXX", "BCD").forEach(repairing::offer);
    assertThat(repairing.length()).isEqualTo(Incumbent.NONE);
    repairing.offer("AXB");
    assertThat(repairing.solution()).hasValue("AB");
    assertThat(repairing.target()).isEqualTo(3);
  }
}
