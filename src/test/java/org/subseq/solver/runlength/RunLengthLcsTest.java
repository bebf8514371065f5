package org.subseq.solver.runlength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.runlength.Expanded.assertValid;
import static org.subseq.solver.runlength.Expanded.runs;

import java.util.OptionalLong;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.subseq.solver.Budget;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.runlength.RunLengthLcs.Method;

class RunLengthLcsTest {
  private static Solution solve(Runs first, Runs second, Runs motif, Method method) {
    return RunLengthLcs.solve(first, second, motif, method, Budget.unlimited());
  }

  private static void assertAllFind(OptionalLong optimum, Runs first, Runs second, Runs motif) {
    for (Method method : Method.values()) {
      assertFinds(optimum, first, second, motif, method);
    }
  }

  private static void assertFinds(
      OptionalLong optimum, Runs first, Runs second, Runs motif, Method method) {
    Solution solution = solve(first, second, motif, method);
    assertThat(solution.length())
        .as("%s on %s / %s with %s", method, first, second, motif)
        .isEqualTo(optimum);
    assertThat(solution.status()).isEqualTo(optimum.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
    if (optimum.isPresent()) {
      assertValid(solution, first, second, motif);
    }
    Solution length = RunLengthLcs.length(first, second, motif, method, Budget.unlimited());
    assertThat(length.length()).isEqualTo(optimum);
    assertThat(length.status()).isEqualTo(solution.status());
    assertThat(length.positions()).isEmpty();
  }

  private static Runs withUnmatchable(Runs runs, int symbol) {
    Runs.Builder builder = new Runs.Builder();
    for (int run = 0; run < runs.runs(); run++) {
      builder.add(runs.symbol(run) == symbol ? -1 : runs.symbol(run), runs.count(run));
    }
    return builder.build();
  }

  @Property(tries = 500, seed = "1")
  void agreesWithTryingAllSubsequences(@ForAll Random random) {
    int letters = 2 + random.nextInt(2);
    Runs first = withUnmatchable(Expanded.random(random, random.nextInt(6), letters, 2), 'c');
    Runs second = withUnmatchable(Expanded.random(random, random.nextInt(9), letters, 4), 'c');
    Runs motif = Expanded.random(random, random.nextInt(3), 2, 3);
    OptionalLong optimum =
        Exhaustive.longest(
            shared -> Expanded.contains(Runs.of(shared), motif),
            Expanded.symbols(first),
            Expanded.symbols(second));
    assertAllFind(optimum, first, second, motif);
  }

  @Property(tries = 1000, seed = "2")
  void agreesWithTheExpandedProblem(@ForAll Random random) {
    int letters = 2 + random.nextInt(4);
    int longest = 1 + random.nextInt(20);
    Runs first = Expanded.random(random, random.nextInt(40), letters, longest);
    Runs second = Expanded.random(random, random.nextInt(40), letters, longest);
    first = withUnmatchable(first, 'd');
    second = withUnmatchable(second, 'd');
    Runs motif = Expanded.random(random, random.nextInt(5), 3, longest);
    assertAllFind(Expanded.optimum(first, second, motif), first, second, motif);
  }

  @Property(tries = 500, seed = "3")
  void placesOneRunMotifsThatSpanSeveralRuns(@ForAll Random random) {
    int letters = 2 + random.nextInt(2);
    Runs first = Expanded.random(random, 10 + random.nextInt(30), letters, 8);
    Runs second = Expanded.random(random, 10 + random.nextInt(30), letters, 8);
    Runs motif = new Runs.Builder().add('a', 5 + random.nextInt(20)).build();
    assertAllFind(Expanded.optimum(first, second, motif), first, second, motif);
  }

  @Property(tries = 100, seed = "4")
  void agreesWithTheTableWhereTheBandIsNarrow(@ForAll Random random) {
    Runs first = Expanded.random(random, 300, 2 + random.nextInt(5), 1 + random.nextInt(40));
    Runs second = Expanded.mutated(random, first, 2 + random.nextInt(60));
    Runs motif = Expanded.random(random, random.nextInt(4), 2, 1 + random.nextInt(200));
    assertAllFind(solve(first, second, motif, Method.TABLE).length(), first, second, motif);
  }

  @Property(tries = 200, seed = "5")
  void stretchingEverythingStretchesTheOptimum(@ForAll Random random) {
    Runs first = Expanded.random(random, 30, 3, 9);
    Runs second = Expanded.random(random, 30, 3, 9);
    Runs motif = Expanded.random(random, random.nextInt(3), 3, 9);
    // Up to the largest lengths, whose sum no longer fits a long.
    long largest = Long.MAX_VALUE / Math.max(first.length(), second.length());
    long factor = random.nextBoolean() ? largest : 1_000_000_007L;
    OptionalLong optimum =
        Expanded.optimum(first, second, motif).stream().map(length -> length * factor).findAny();
    assertFinds(
        optimum,
        Expanded.stretched(first, factor),
        Expanded.stretched(second, factor),
        Expanded.stretched(motif, factor),
        Method.AUTO);
  }

  @Test
  void workFollowsTheRunsAndNotTheirLengths() {
    for (String motif : new String[] {"", "a1", "a3 b2"}) {
      long[] work = new long[2];
      for (int size = 0; size < 2; size++) {
        long factor = size == 0 ? 1_000 : 1_000_000_000_000L;
        Random random = new Random(6);
        Budget budget = Budget.unlimited();
        RunLengthLcs.solve(
            Expanded.stretched(Expanded.random(random, 300, 3, 50), factor),
            Expanded.stretched(Expanded.random(random, 300, 3, 50), factor),
            Expanded.stretched(runs(motif), factor),
            Method.AUTO,
            budget);
        work[size] = Meter.of(budget).spent();
      }
      assertThat(work[1]).isBetween(work[0] * 9 / 10, work[0] * 11 / 10);
    }
  }

  @Test
  void autoWritesOutShortRunsOnly() {
    Runs first = Expanded.random(new Random(7), 200, 3, 9);
    Runs second = Expanded.random(new Random(8), 200, 3, 9);
    assertThat(solve(first, second, Runs.EMPTY, Method.AUTO).method()).isEqualTo("bit-parallel");
    Runs longer = Expanded.stretched(first, 1_000);
    assertThat(solve(longer, second, Runs.EMPTY, Method.AUTO).method()).isEqualTo("edges");
  }

  @Test
  void solvesThePapersExamples() {
    assertAllFind(OptionalLong.of(10), runs("a5 b3 a4 b2 a1"), runs("a1 b3 a7 b3"), runs("a5"));
    assertAllFind(OptionalLong.of(5), runs("b3 a4"), runs("a4 b3 a2"), Runs.EMPTY);
  }

  @ParameterizedTest
  @EnumSource
  void solvesTheDocumentedExample(Method method) {
    Runs first = runs("A5 B3 A4");
    Solution solution = solve(first, runs("B3 A7"), runs("B1 A2"), method);
    assertThat(solution.positions().get(0)).hasToString("6..12");
    assertThat(first.select(solution.positions().get(0))).isEqualTo(runs("B3 A4"));
  }

  @ParameterizedTest
  @EnumSource
  void saysWhichSequenceLacksTheMotif(Method method) {
    Runs has = runs("a2 b1 a2");
    Runs lacks = runs("a3 b9");
    assertThat(solve(has, lacks, runs("a4"), method).note())
        .isEqualTo("The motif is not a subsequence of the second sequence");
    assertThat(solve(lacks, has, runs("b1 a1"), method).note()).contains("the first sequence");
    assertThat(solve(has, lacks, runs("c1"), method).note()).contains("either sequence");
    Runs unmatchable = Runs.of(-1, -1);
    assertThat(solve(unmatchable, unmatchable, unmatchable, method).status())
        .isEqualTo(Status.INFEASIBLE);
  }
}
