package org.subseq.solver.family;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.subseq.solver.Budget;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.PatternRules;

class FamilyPatternsTest {
  private static Solution solve(int[][] members, PatternConstraints rules) {
    List<String> names = Collections.nCopies(members.length, "m");
    return FamilyLcs.solve(
        List.of(members), names, rules, FamilyLcs.Method.BEAM, Budget.unlimited());
  }

  private static int[][] members(Random random, int count, int length, int letters) {
    // Now and then a symbol that the others lack, or that matches nothing, splits a motif.
    return Stream.generate(() -> Exhaustive.random(random, length, letters))
        .limit(count)
        .map(
            member -> {
              member[random.nextInt(length)] = random.nextBoolean() ? -1 : 'A' + random.nextInt(5);
              return member;
            })
        .toArray(int[][]::new);
  }

  @Property(tries = 600, seed = "1")
  void everyMixOfPatternsAndBoundsGivesTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    int letters = 2 + random.nextInt(2);
    int[][] members = members(random, 1 + random.nextInt(4), 10, letters);
    PatternConstraints rules = PatternRules.random(random, letters);
    Exhaustive.assertOptimal(solve(members, rules), z -> PatternRules.obeys(rules, z), members);
  }

  @Property(tries = 800, seed = "2")
  void unbrokenPatternsGiveTheOptimumAndArePreferred(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] members = members(random, 1 + random.nextInt(3), 8, 2);
    PatternConstraints rules = PatternRules.random(random, 2);
    int optimum = PatternRules.longestUnbroken(rules, members);
    Solution unbroken = solve(members, rules.withUnbroken(true));
    assertThat(unbroken.length().orElse(-1)).as("%s", rules).isEqualTo(optimum);
    for (Solution solution : List.of(unbroken, solve(members, rules))) {
      if (solution.length().isPresent()) {
        int[] shared = Exhaustive.spelled(solution, members);
        List<int[]> positions = solution.positions().stream().map(Positions::toArray).toList();
        assertThat(PatternRules.obeys(rules, shared)).isTrue();
        assertThat(PatternRules.includes(rules, shared, positions))
            .as("%s", rules)
            .isEqualTo(shared.length == optimum);
      }
    }
  }
}
