package org.subseq.solver.internal.early;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.motif.PatternConstraints.NONE;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.subseq.solver.Budget;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.bounded.RepetitionBoundedLcs;
import org.subseq.solver.family.Families;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.constraints.BoundsAsMotifs;
import org.subseq.solver.lcs.Lcs;
import org.subseq.solver.motif.MotifLcs;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.PatternRules;

/** What the solvers answer with no time at all, against the optimum where that is known. */
class EarlyAnswerTest {
  private static Budget noTime() {
    return Budget.of(Duration.ZERO);
  }

  private static int[] joined(int[]... parts) {
    return Stream.of(parts).flatMapToInt(IntStream::of).toArray();
  }

  /** Returns the word that the positions spell alike in every member. */
  private static int[] shared(List<Positions> found, List<int[]> members) {
    int[] word = found.get(0).select(members.get(0));
    for (int member = 0; member < members.size(); member++) {
      assertThat(Arrays.equals(found.get(member).select(members.get(member)), word)).isTrue();
    }
    assertThat(IntStream.of(word).allMatch(symbol -> symbol >= 0)).isTrue();
    return word;
  }

  private static void verify(List<Positions> found, List<int[]> members, PatternConstraints rules) {
    int[] word = shared(found, members);
    assertThat(PatternRules.obeys(rules, word)).isTrue();
    if (rules.unbroken()) {
      List<int[]> places = found.stream().map(Positions::toArray).toList();
      assertThat(PatternRules.includes(rules, word, places)).isTrue();
    }
  }

  @Example
  void nearlyEveryFeasibleMixOfPatternsGetsAValidAnswer() {
    Random random = new Random(1);
    int feasible = 0;
    int answered = 0;
    for (int round = 0; round < 600; round++) {
      List<int[]> members =
          Families.related(random, Exhaustive.random(random, 60, 3), 2 + round % 2, 12, 3);
      PatternConstraints rules = PatternRules.random(random, 3).withUnbroken(round % 5 == 0);
      Optional<List<Positions>> found =
          EarlyAnswer.positions(
              members, BoundsAsMotifs.of(rules, members).constraints(), Meter.unlimited());
      found.ifPresent(positions -> verify(positions, members, rules));
      if (members.size() == 2) {
        Solution exact =
            MotifLcs.solve(
                members.get(0), members.get(1), rules, MotifLcs.Method.AUTO, Budget.unlimited());
        feasible += exact.length().isPresent() ? 1 : 0;
        answered += found.isPresent() ? 1 : 0;
      }
    }
    assertThat(answered).isBetween(feasible * 9 / 10, feasible);
  }

  @Property(tries = 12, seed = "2")
  void tilesComeCloseToTheOptimumWhateverIsMoved(@ForAll long seed) {
    Random random = new Random(seed);
    int letters = List.of(2, 4, 20, 500).get(random.nextInt(4));
    List<int[]> twins =
        Families.related(
            random, Exhaustive.random(random, 30_000, letters), 2, random.nextInt(2_000), letters);
    int cut = random.nextInt(25_000);
    int[] first = joined(Exhaustive.random(random, random.nextInt(9_000), letters), twins.get(0));
    int[] second =
        joined(
            Arrays.copyOfRange(twins.get(1), cut, twins.get(1).length),
            Exhaustive.random(random, random.nextInt(9_000), letters),
            Arrays.copyOf(twins.get(1), cut));
    first[random.nextInt(first.length)] = -1;
    Solution early = Lcs.solve(first, second, Lcs.Method.BANDED, noTime());
    long optimum =
        Lcs.length(first, second, Lcs.Method.AUTO, Budget.unlimited()).length().orElseThrow();
    assertThat((long) shared(early.positions(), List.of(first, second)).length)
        .isBetween(optimum * 95 / 100, optimum);
    assertThat(early.upperBound().orElseThrow()).isGreaterThanOrEqualTo(optimum);
  }

  @Example
  void repairDeletesAsLittleAsPossible() {
    int[] sequence = Exhaustive.random(new Random(3), 3_000, 4);
    PatternConstraints rules = NONE.exclude(MotifPattern.parse("CB"), MotifPattern.parse("AAD"));
    Solution exact =
        MotifLcs.solve(sequence, sequence, rules, MotifLcs.Method.AUTO, Budget.unlimited());
    List<int[]> twice = List.of(sequence, sequence);
    List<Positions> early = EarlyAnswer.positions(twice, rules, Meter.unlimited()).orElseThrow();
    assertThat(Exhaustive.text(shared(early, twice))).doesNotContain("CB", "AAD");
    assertThat(exact.length()).hasValue(early.get(0).count());
  }

  @Example
  void anUnbrokenMotifFarOffTheAlignmentIsReached() {
    Random random = new Random(4);
    String site = "ABCDDCBAABCDDCBA";
    int[] motif = Exhaustive.symbols(site);
    int[] first = joined(motif, Exhaustive.random(random, 20_000, 4));
    int[] second = first.clone();
    System.arraycopy(first, 100, second, 0, motif.length);
    System.arraycopy(motif, 0, second, 5_000, motif.length);
    PatternConstraints rules =
        NONE.include(MotifPattern.parse(site))
            .exclude(MotifPattern.parse("AAAA"))
            .withUnbroken(true);
    Solution solution = MotifLcs.solve(first, second, rules, MotifLcs.Method.AUTO, noTime());
    assertThat(solution.status()).isEqualTo(Status.BEST_FOUND);
    assertThat(Exhaustive.text(shared(solution.positions(), List.of(first, second))))
        .startsWith(site)
        .doesNotContain("AAAA")
        .hasSizeGreaterThan(14_500);
    assertThat(solution.positions().get(1).start(0)).isEqualTo(5_000);
    assertThat(solution.positions().get(1).end(0)).isGreaterThanOrEqualTo(5_000 + motif.length);
  }

  @Example
  void requiredSymbolsOffTheAlignmentAreReached() {
    int[] first = Exhaustive.random(new Random(6), 20_000, 4);
    int[] second = first.clone();
    first[15_000] = 'X';
    second[15_400] = 'X';
    first[3_300] = 'Y';
    second[3_000] = 'Y';
    Bounds bounds = Bounds.none().requiring('X').requiring('Y');
    Solution solution =
        RepetitionBoundedLcs.solve(
            first, second, bounds, RepetitionBoundedLcs.Method.AUTO, noTime());
    assertThat(Exhaustive.text(shared(solution.positions(), List.of(first, second))))
        .contains("X", "Y")
        .hasSizeGreaterThan(18_000);
  }

  @Example
  void aLargeFamilyKeepsEveryConservedStretch() {
    Random random = new Random(5);
    List<int[]> conserved =
        Stream.generate(() -> Exhaustive.random(random, 30, 4)).limit(10).toList();
    List<int[]> members =
        Stream.generate(
                () ->
                    conserved.stream()
                        .map(own -> joined(Exhaustive.random(random, random.nextInt(40), 4), own))
                        .flatMapToInt(IntStream::of)
                        .toArray())
            .limit(400)
            .toList();
    List<Positions> found = EarlyAnswer.positions(members, NONE, Meter.unlimited()).orElseThrow();
    assertThat(shared(found, members).length).isGreaterThanOrEqualTo(300);
  }
}
