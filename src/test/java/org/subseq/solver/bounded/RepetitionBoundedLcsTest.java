package org.subseq.solver.bounded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.subseq.solver.Exhaustive.random;
import static org.subseq.solver.Exhaustive.symbols;
import static org.subseq.solver.bounded.Cases.join;
import static org.subseq.solver.bounded.Cases.optimum;
import static org.subseq.solver.bounded.Cases.shifted;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Budget;
import org.subseq.solver.Budgets;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.bounded.RepetitionBoundedLcs.Method;
import org.subseq.solver.internal.Labels;
import org.subseq.solver.internal.Meter;

class RepetitionBoundedLcsTest {
  private static final Bounds FREE = Bounds.atMost(1);

  @Test
  void everyMethodSolvesThePapersExamples() {
    int[] first = symbols("TGACTCTGTGCA");
    int[] second = symbols("TGCTCAGTGCAC");
    for (Method method : Method.values()) {
      assertThat(optimum(first, second, Bounds.atMost(2).with('A', 1).with('T', 3), method))
          .isEqualTo(8);
      assertThat(optimum(first, second, FREE, method)).isEqualTo(4);
      assertThat(optimum(symbols("abcdef"), symbols("ddfbca"), FREE, method)).isEqualTo(2);
      assertThat(optimum(first, new int[0], FREE, method)).isZero();
    }
  }

  @Property(tries = 1500, seed = "1")
  void everyMethodAgreesWithTryingAllSubsequences(@ForAll Random random) {
    int alphabet = 1 + random.nextInt(6);
    int[] first = random(random, random.nextInt(12), alphabet);
    int[] second = random(random, random.nextInt(16), alphabet);
    if (first.length > 0 && second.length > 0 && random.nextInt(5) == 0) {
      first[random.nextInt(first.length)] = -1;
      second[random.nextInt(second.length)] = -1;
    }
    Bounds bounds = Cases.randomBounds(random, alphabet, 2);
    long expected = Exhaustive.longest(word -> Cases.obeys(word, bounds), first, second).orElse(-1);
    for (Method method : Method.values()) {
      assertThat(optimum(first, second, bounds, method)).as(Labels.of(method)).isEqualTo(expected);
    }
  }

  @Property(tries = 250, seed = "2")
  void searchAgreesWithTheTableOnLongerInputs(@ForAll Random random) {
    int highest = 1 + random.nextInt(8);
    int alphabet = highest == 1 ? 10 : highest == 2 ? 6 : 3;
    int[] first = random(random, 15 + random.nextInt(30), alphabet);
    int[] second = random(random, 15 + random.nextInt(30), alphabet);
    Bounds bounds = Cases.randomBounds(random, alphabet, highest);
    assertThat(optimum(first, second, bounds, Method.SEARCH))
        .isEqualTo(optimum(first, second, bounds, Method.TABLE));
  }

  @Property(tries = 300, seed = "3")
  void nestedPartsGiveTheOptimumOfTheWhole(@ForAll Random random) {
    int[] first = {};
    int[] second = {};
    for (int part = 0; part < 4; part++) {
      first = join(first, shifted(random(random, 1 + random.nextInt(7), 3), 3 * part));
      int[] piece = shifted(random(random, 1 + random.nextInt(7), 3), 3 * part);
      second = random.nextBoolean() ? join(second, piece) : join(piece, second);
    }
    Bounds bounds = Bounds.atMost(1 + random.nextInt(2));
    for (int required = random.nextInt(3); required > 0; required--) {
      bounds = bounds.requiring(first[random.nextInt(first.length)]);
    }
    assertThat(optimum(first, second, bounds, Method.AUTO))
        .isEqualTo(optimum(first, second, bounds, Method.SEARCH));
  }

  /** Blin et al., Theorem 3. */
  @Property(tries = 8, seed = "4")
  void joiningInstancesCrosswiseGivesTheLargerOptimum(@ForAll Random random) {
    int[] a = random(random, 150, 45);
    int[] b = random(random, 150, 45);
    int[] c = shifted(random(random, 150, 45), 100);
    int[] d = shifted(random(random, 150, 45), 100);
    int one = optimum(a, b, FREE, Method.SEARCH);
    int other = optimum(c, d, FREE, Method.SEARCH);
    for (Method method : new Method[] {Method.AUTO, Method.SEARCH}) {
      assertThat(optimum(join(a, c), join(d, b), FREE, method)).isEqualTo(Math.max(one, other));
      assertThat(optimum(join(a, c), join(b, d), FREE, method)).isEqualTo(one + other);
    }
  }

  /** Asahiro et al., Theorem 6. */
  @Property(tries = 12, seed = "5")
  void appendingCopiesOfEachSymbolAddsTheirNumber(@ForAll Random random) {
    int symbols = 40;
    int bound = 2 + random.nextInt(3);
    int[] first = random(random, 100, symbols);
    int[] second = random(random, 100, symbols);
    int[] copies =
        IntStream.range(0, symbols * (bound - 1)).map(k -> 'A' + k / (bound - 1)).toArray();
    assertThat(
            optimum(join(first, copies), join(second, copies), Bounds.atMost(bound), Method.AUTO))
        .isEqualTo(optimum(first, second, FREE, Method.AUTO) + symbols * (bound - 1));
  }

  @Test
  void oneBoundOnLongDnaAgreesWithTheTable() {
    Random random = new Random(6);
    int[] first = random(random, 1200, 4);
    int[] second = random(random, 1200, 4);
    Bounds bounds = Bounds.none().with('A', 25).requiring('B');
    assertThat(optimum(first, second, bounds, Method.SEARCH))
        .isEqualTo(optimum(first, second, bounds, Method.TABLE));
  }

  @Test
  void atEveryLimitTheAnswerIsValidAndItsBoundHolds() {
    Random random = new Random(7);
    int[] first = random(random, 300, 75);
    int[] second = random(random, 300, 75);
    int optimum = optimum(first, second, FREE, Method.AUTO);
    for (Budget budget :
        new Budget[] {Budget.of(Duration.ZERO), Budget.of(Duration.ofDays(1), 100_000)}) {
      long memory = Meter.of(budget).memoryLeft();
      Solution solution = RepetitionBoundedLcs.solve(first, second, FREE, Method.AUTO, budget);
      assertThat(solution.status()).isEqualTo(Status.BEST_FOUND);
      assertThat(solution.note()).endsWith("was reached");
      assertThat(Cases.obeys(Exhaustive.spelled(solution, first, second), FREE)).isTrue();
      assertThat(solution.upperBound().orElseThrow()).isGreaterThanOrEqualTo(optimum);
      assertThat(Meter.of(budget).memoryLeft()).isEqualTo(memory);
    }
  }

  @Property(tries = 12, seed = "11")
  void whereverTimeOrMemoryEndsTheAnswerIsHonest(@ForAll Random random) {
    int[] first = join(random(random, 160, 36), shifted(random(random, 160, 36), 100));
    int[] one = random(random, 160, 36);
    int[] other = shifted(random(random, 160, 36), 100);
    int[] second = random.nextBoolean() ? join(one, other) : join(other, one);
    Bounds bounds = random.nextBoolean() ? FREE : FREE.requiring(first[9]).requiring(first[99]);
    int optimum = optimum(first, second, bounds, Method.AUTO);
    for (int size = 1; size < 200; size *= 3) {
      for (Budget budget :
          new Budget[] {Budgets.endingAfter(size), Budget.of(Duration.ofDays(1), 3000L * size)}) {
        Solution solution = RepetitionBoundedLcs.solve(first, second, bounds, Method.AUTO, budget);
        assertThat(solution.upperBound().orElse(-1)).isGreaterThanOrEqualTo(optimum);
        if (solution.length().isPresent()) {
          assertThat(Cases.obeys(Exhaustive.spelled(solution, first, second), bounds)).isTrue();
        }
      }
    }
  }

  @Test
  void aForcedMethodRefusesWhatItCannotFinish() {
    Random random = new Random(8);
    int[] first = random(random, 1000, 200);
    int[] second = random(random, 1000, 200);
    for (Method method : new Method[] {Method.ENUMERATE, Method.TABLE, Method.ALGEBRAIC}) {
      Solution solution = Cases.solve(first, second, FREE, method);
      assertThat(solution.status()).isEqualTo(Status.UNKNOWN);
      assertThat(solution.note()).contains("too large for the method " + Labels.of(method));
    }
  }

  @Test
  void theAlgebraicMethodStatesItsError() {
    assertThat(Cases.solve(symbols("ABAB"), symbols("BABA"), FREE, Method.ALGEBRAIC).note())
        .contains("2^-40");
  }

  @Test
  void cancellingStopsTheSearch() {
    Random random = new Random(9);
    int[] first = random(random, 1000, 125);
    int[] second = random(random, 1000, 125);
    Budget budget = Budgets.cancelledAfter(300);
    assertThatThrownBy(() -> RepetitionBoundedLcs.solve(first, second, FREE, Method.AUTO, budget))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void theSolutionDoesNotDependOnTheRunOrOnTheSymbolsValues() {
    Random random = new Random(10);
    int[] first = random(random, 300, 75);
    int[] second = random(random, 300, 75);
    assertThat(Cases.solve(shifted(first, 9999), shifted(second, 9999), FREE, Method.AUTO))
        .isEqualTo(Cases.solve(first, second, FREE, Method.AUTO));
  }

  @Test
  void aBoundCannotBeNegative() {
    assertThatIllegalArgumentException().isThrownBy(() -> Bounds.atMost(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> Bounds.none().with('A', -1));
  }
}
