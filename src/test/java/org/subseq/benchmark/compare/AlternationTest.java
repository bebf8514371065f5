package org.subseq.benchmark.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.subseq.benchmark.Stopwatch.Kind;
import org.subseq.benchmark.compare.Alternation.Round;
import org.subseq.benchmark.compare.Outcome.Verdict;

class AlternationTest {
  private final StringBuilder order = new StringBuilder();

  /** A build with invented times, by the number of its turn. */
  private Contender build(char name, int answer, IntToDoubleFunction seconds, Kind... timings) {
    return new Contender() {
      private int stops;
      private int turns;

      @Override
      public Stop start(String row) {
        return next();
      }

      @Override
      public Turn run() {
        order.append(name);
        double time = seconds.applyAsDouble(turns++);
        return new Turn(time, time, answer);
      }

      @Override
      public Stop next() {
        return new Stop(
            stops < timings.length ? Optional.of(timings[stops++]) : Optional.empty(), "over");
      }
    };
  }

  private static Round round(double ours, boolean agree) {
    return new Round(List.of(new Timing(ours, 1, 3, agree)), "");
  }

  @Test
  void takesTurnsAndLeavesOutTheWarmUpAndAnOutlier() {
    double[] ours = {1.9, 0.5, 1.5, 0.5};
    Round round =
        new Alternation(build('a', 0, k -> ours[k], Kind.WARM), build('b', 0, k -> 0.25, Kind.WARM))
            .run("row", false);
    assertThat(order).hasToString("abbaabba");
    assertThat(round.timings()).containsExactly(new Timing(0.5, 0.25, 3, true));
  }

  @Test
  void addsUpTheInstancesOfASet() {
    Kind[] set = {Kind.PART, Kind.PART, Kind.PART};
    Round round =
        new Alternation(build('a', 0, k -> k + 1, set), build('b', 1, k -> 1, set))
            .run("row", false);
    assertThat(round.timings()).containsExactly(new Timing(6, 3, 1, false));
  }

  @Test
  void refusesBuildsThatAreOutOfStep() {
    Alternation alternation =
        new Alternation(build('a', 0, k -> 1, Kind.WARM), build('b', 0, k -> 1));
    assertThatThrownBy(() -> alternation.run("row", false)).isInstanceOf(Contender.Fault.class);
  }

  @Test
  void judgesASlowRowByTheMedianOfThreeRounds() {
    for (double third : new double[] {1.05, 1.15}) {
      Outcome outcome = new Outcome("row");
      for (double ours : new double[] {1.3, 1, third}) {
        assertThat(outcome.needsRound(1)).isTrue();
        outcome.add(round(ours, true));
      }
      assertThat(outcome.needsRound(1)).isFalse();
      assertThat(outcome.verdict()).isEqualTo(third > 1.1 ? Verdict.SLOWER : Verdict.WITHIN);
    }
  }

  @Test
  void aQuickerWrongAnswerDoesNotPass() {
    Outcome outcome = new Outcome("row");
    outcome.add(round(0.5, false));
    assertThat(outcome.verdict().passes).isFalse();
    assertThat(outcome.lines())
        .containsExactly("| row | 0.5× (500 ms / 1 s) | 3 | **different answers** |");
  }
}
