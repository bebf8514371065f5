package org.subseq.operation.subsequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;

class AnswerTest {
  private static final Solution TWO = Solution.optimal(List.of(Positions.of(0, 1)), "m");
  private static final Solution NONE = Solution.infeasible("m", "No");

  private static Solution over(Solution better, Solution worse) {
    return Answer.over(better, worse);
  }

  @Test
  void anOptimumNeedsTheOtherStrandsBoundToo() {
    assertThat(over(TWO, Solution.unknown(2, "m", "Late"))).isEqualTo(TWO);
    assertThat(over(TWO, NONE)).isEqualTo(TWO);
    Solution open = over(TWO, Solution.unknown(5, "m", "Late"));
    assertThat(open.status()).isEqualTo(Status.BEST_FOUND);
    assertThat(open.upperBound()).hasValue(5);
    assertThat(open.note()).startsWith("Late on the other strand");
  }

  @Test
  void infeasibleNeedsBothStrands() {
    assertThat(over(NONE, NONE).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(over(NONE, Solution.unknown(5, "m", "Late")).status()).isEqualTo(Status.UNKNOWN);
  }
}
