package org.subseq.solver.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.subseq.solver.motif.MotifConstraints.NONE;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.subseq.solver.Budget;
import org.subseq.solver.Budgets;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.family.FamilyLcs.Method;
import org.subseq.solver.internal.Cores;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.Motif;
import org.subseq.solver.motif.MotifConstraints;
import org.subseq.solver.motif.MotifRules;

class FamilyLimitsTest {
  private static final Duration DAY = Duration.ofDays(1);

  /** A budget whose time ends after so many levels of the beam, the same on every machine. */
  private static Budget levels(int count) {
    return Budget.of(
        DAY,
        Budget.defaultMemory(),
        new Budget.Observer() {
          private int left = count;

          @Override
          public void progress(double fraction) {
            if (--left < 0) {
              throw new LimitReached(LimitReached.Limit.TIME, "Stopped");
            }
          }
        });
  }

  @Property(tries = 150, seed = "1")
  void atAnyLimitTheSolutionIsValidAndTheBoundHolds(@ForAll long seed) {
    Random random = new Random(seed);
    List<int[]> members = Families.unrelated(random, 3 + random.nextInt(3), 50, 3);
    MotifConstraints rules = MotifRules.random(random, 3);
    Solution exact = FamilyLcs.solve(members, rules, Method.AUTO, Budget.unlimited());
    Budget budget =
        random.nextBoolean() ? levels(random.nextInt(250)) : Budget.of(DAY, random.nextInt(90_000));
    Solution limited = FamilyLcs.solve(members, rules, Method.AUTO, budget);
    assertThat(limited.upperBound().orElse(-1)).isGreaterThanOrEqualTo(exact.length().orElse(-1));
    if (limited.length().isPresent()) {
      assertThat(MotifRules.obeys(rules, Families.spelled(limited, members))).isTrue();
    }
    if (limited.status() == Status.OPTIMAL) {
      assertThat(Families.spelled(limited, members)).isEqualTo(Families.spelled(exact, members));
    } else {
      assertThat(limited.note()).isNotEmpty();
    }
  }

  @Example
  void relatedMembersOfUnequalLengthStayInStep() {
    Random random = new Random(2);
    int[] conserved = Exhaustive.random(random, 400, 4);
    // Each member has the conserved halves around an insert of its own.
    List<int[]> members =
        IntStream.range(0, 25)
            .mapToObj(
                member ->
                    List.of(
                            Exhaustive.random(random, random.nextInt(150), 4),
                            Arrays.copyOfRange(conserved, 0, 200),
                            Exhaustive.random(random, 20 + random.nextInt(150), 4),
                            Arrays.copyOfRange(conserved, 200, 400),
                            Exhaustive.random(random, random.nextInt(150), 4))
                        .stream()
                        .flatMapToInt(IntStream::of)
                        .toArray())
            .toList();
    Solution solution = FamilyLcs.solve(members, NONE, Method.AUTO, levels(3000));
    assertThat(Families.spelled(solution, members).length).isGreaterThanOrEqualTo(400);
  }

  @Example
  void findsASolutionAmongManyDemandingMotifs() {
    Random random = new Random(3);
    int[] planted = Exhaustive.random(random, 80, 12);
    List<int[]> members =
        IntStream.range(0, 8).mapToObj(member -> padded(random, planted)).toList();
    MotifConstraints rules = NONE;
    for (int motif = 0; motif < 12; motif++) {
      rules =
          rules.includeSubsequence(
              Motif.of(Arrays.stream(planted).filter(symbol -> random.nextInt(3) == 0).toArray()));
    }
    Solution solution = FamilyLcs.solve(members, rules, Method.AUTO, levels(1500));
    assertThat(MotifRules.obeys(rules, Families.spelled(solution, members))).isTrue();
  }

  private static int[] padded(Random random, int[] planted) {
    return Arrays.stream(planted)
        .flatMap(
            symbol ->
                IntStream.concat(
                    IntStream.of(Exhaustive.random(random, random.nextInt(7), 12)),
                    IntStream.of(symbol)))
        .toArray();
  }

  @Example
  void withoutTimeAHeuristicStillAnswers() {
    List<int[]> members = Families.unrelated(new Random(4), 20, 2000, 4);
    MotifConstraints rules = NONE.include(MotifRules.motifs("ABCDDCBA"));
    Solution solution = FamilyLcs.solve(members, rules, Method.AUTO, Budget.of(Duration.ZERO));
    assertThat(solution.status()).isEqualTo(Status.BEST_FOUND);
    assertThat(solution.note()).contains("time limit");
    int[] word = Families.spelled(solution, members);
    assertThat(MotifRules.obeys(rules, word)).isTrue();
    assertThat(word.length).isGreaterThan(400);
  }

  @Example
  void aFamilyThatNoLongerImprovesStopsAndSaysSo() {
    List<int[]> members = Families.unrelated(new Random(6), 20, 60, 4);
    Solution solution = FamilyLcs.solve(members, NONE, Method.AUTO, afterLongWork(1 << 28));
    assertThat(solution.status()).isEqualTo(Status.BEST_FOUND);
    assertThat(solution.note()).contains("no longer improved");
    assertThat(Families.spelled(solution, members)).isNotEmpty();
    assertThat(FamilyLcs.solve(members, NONE, Method.BEAM, afterLongWork(1 << 20)).note())
        .contains("memory limit");
  }

  /** A budget on which the work counts a thousand times, so that patience ends soon. */
  private static Budget afterLongWork(long bytes) {
    Meter[] meter = new Meter[1];
    Budget.Observer inflating =
        new Budget.Observer() {
          private long counted;

          @Override
          public void progress(double fraction) {
            meter[0].spend(1_000 * (meter[0].spent() - counted));
            counted = meter[0].spent();
          }
        };
    meter[0] = new Meter(DAY, bytes, inflating, Cores.ONE);
    return meter[0].budget();
  }

  @Example
  void cancels() {

    List<int[]> members = Families.unrelated(new Random(5), 20, 500, 4);
    assertThatThrownBy(
            () -> FamilyLcs.solve(members, NONE, Method.AUTO, Budgets.cancelledAfter(100)))
        .isInstanceOf(CancellationException.class);
  }
}
