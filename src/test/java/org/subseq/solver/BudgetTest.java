package org.subseq.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation") // The released methods must keep working.
class BudgetTest {
  @Test
  void workPastTheTimeLimitIsStopped() {
    assertThatThrownBy(() -> Budget.of(Duration.ZERO).spend(1 << 20))
        .isInstanceOf(LimitReached.class)
        .hasMessage("The time limit of 0 s was reached");
  }

  @Test
  void stagesScaleTheProgressWithinThem() {
    List<Double> reported = new ArrayList<>();
    Budget.Observer observer =
        new Budget.Observer() {
          @Override
          public void progress(double fraction) {
            reported.add(fraction);
          }
        };
    Budget budget = Budget.of(Duration.ofHours(1), 0, observer);
    try (Budget.Scope half = budget.stage(0.5, 1);
        Budget.Scope quarter = budget.stage(0, 0.5)) {
      budget.progress(0.5);
    }
    budget.progress(0.875);
    assertThat(reported).containsExactly(0.625, 0.875);
  }

  @Test
  void scopeReleasesItsMemory() {
    Budget budget = Budget.of(Duration.ofHours(1), 2 << 20);
    try (Budget.Scope scope = budget.scope()) {
      assertThat(budget.longs(200_000)).hasSize(200_000);
      assertThatThrownBy(() -> budget.longs(200_000))
          .hasMessage("The memory limit of 2 MB was reached");
    }
    assertThat(budget.memoryLeft()).isEqualTo(2 << 20);
  }

  @Test
  void arrayPastTheJvmsLimitIsRefused() {
    Budget budget = Budget.of(Duration.ofHours(1), Long.MAX_VALUE);
    assertThatThrownBy(() -> budget.ints(1L << 31)).isInstanceOf(LimitReached.class);
  }

  @Test
  void observerCancels() {
    Budget.Observer observer =
        new Budget.Observer() {
          @Override
          public boolean cancelled() {
            return true;
          }
        };
    assertThatThrownBy(() -> Budget.of(Duration.ofHours(1), 0, observer).check())
        .isInstanceOf(CancellationException.class);
  }
}
