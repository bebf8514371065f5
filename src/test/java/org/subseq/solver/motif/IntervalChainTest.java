package org.subseq.solver.motif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.motif.MotifConstraints.NONE;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.subseq.solver.Budget;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifLcs.Method;
import org.subseq.solver.motif.internal.Corridor;
import org.subseq.solver.motif.internal.MotifPair;
import org.subseq.solver.motif.internal.search.chain.IntervalChain;

/** The chain by itself, since the search solves most small pairs before it comes to that. */
class IntervalChainTest {
  private static Solution byChain(int[] first, int[] second, MotifConstraints rules, long bytes) {
    Meter meter = Meter.of(Budget.of(Duration.ofDays(1), bytes));
    MotifPair pair = new MotifPair(first, second, meter);
    Incumbent<List<Positions>> best = Incumbent.ofPositions(first.length);
    IntervalChain.attempt(
        pair, PatternConstraints.of(rules), new Corridor(pair, best, meter), best, meter);
    Solution solution = best.answer(found -> found, "search", "gave up", "no solution");
    MotifRules.verify(solution, rules, first, second);
    return solution;
  }

  private static MotifConstraints included(Random random, int most, int longest, int letters) {
    MotifConstraints rules = NONE;
    for (int left = 1 + random.nextInt(most); left > 0; left--) {
      rules = rules.include(MotifRules.randomMotif(random, 1 + random.nextInt(longest), letters));
    }
    return rules.withOrdered(random.nextInt(4) == 0);
  }

  private static long optimum(int[] first, int[] second, MotifConstraints rules) {
    return MotifLcs.solve(first, second, rules, Method.TABLE, Budget.unlimited())
        .length()
        .orElse(-1);
  }

  @Property(tries = 1500, seed = "1")
  void overlappingAndNestedMotifsGiveTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    int letters = 2 + random.nextInt(2);
    int[] first = Exhaustive.random(random, 1 + random.nextInt(11), letters);
    int[] second = Exhaustive.random(random, random.nextInt(18), letters);
    first[random.nextInt(first.length)] = random.nextInt(4) == 0 ? -1 : first[0];
    MotifConstraints rules = included(random, 3, 3, letters);
    Solution solution = byChain(first, second, rules, 1 << 28);
    Exhaustive.assertOptimal(solution, z -> MotifRules.obeys(rules, z), first, second);
  }

  @Property(tries = 400, seed = "2", maxDiscardRatio = 1)
  void itAgreesWithTheTableAlsoUnbroken(@ForAll long seed) {
    Random random = new Random(seed);
    int letters = 3 + random.nextInt(3);
    int[] first = Exhaustive.random(random, 20 + random.nextInt(120), letters);
    int[] second = Exhaustive.random(random, 20 + random.nextInt(120), letters);
    boolean unbroken = random.nextBoolean();
    MotifConstraints rules = included(random, 3, unbroken ? 4 : 7, letters).withUnbroken(unbroken);
    Solution solution = byChain(first, second, rules, 1 << 28);
    Assume.that(!solution.note().equals("gave up")); // Classes can overlap in too many ways.
    assertThat(solution.length().orElse(-1)).isEqualTo(optimum(first, second, rules));
  }

  @Property(tries = 3, seed = "3")
  void inACorridorItProvesTheOptimumOrWithLittleMemoryKeepsATrueBound(@ForAll long seed) {
    Random random = new Random(seed);
    int[] first = Exhaustive.random(random, 2_200, 4);
    int[] second = MotifRules.mutated(random, first, 200, 2 + random.nextInt(12));
    MotifConstraints rules =
        NONE.include(
            Motif.of(Exhaustive.random(random, 14, 4)), Motif.of(Exhaustive.random(random, 3, 4)));
    long optimum = optimum(first, second, rules);
    assertThat(byChain(first, second, rules, 1 << 28).upperBound()).hasValue(optimum);
    assertThat(byChain(first, second, rules, 1 << 19).upperBound().orElseThrow())
        .isGreaterThanOrEqualTo(optimum);
  }
}
