package org.subseq.solver.motif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.Exhaustive.symbols;
import static org.subseq.solver.motif.PatternConstraints.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Budget;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.constraints.MotifMatcher;
import org.subseq.solver.motif.MotifLcs.Method;

class PatternLcsTest {
  private static final List<Method> GENERAL = List.of(Method.AUTO, Method.TABLE, Method.SEARCH);

  @Property(tries = 1000, seed = "1")
  void everyMixOfPatternsAndBoundsGivesTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    int letters = 2 + random.nextInt(2);
    int[] first = Exhaustive.random(random, 3 + random.nextInt(6), letters);
    int[] second = Exhaustive.random(random, 14, letters);
    PatternConstraints rules = PatternRules.random(random, letters);
    for (Method method : GENERAL) {
      Solution solution = MotifLcs.solve(first, second, rules, method, Budget.unlimited());
      Exhaustive.assertOptimal(solution, z -> PatternRules.obeys(rules, z), first, second);
    }
  }

  @Property(tries = 700, seed = "2")
  void unbrokenPatternsGiveTheOptimumAndArePreferred(@ForAll long seed) {
    Random random = new Random(seed);
    int[] first = Exhaustive.random(random, 7, 2);
    int[] second = Exhaustive.random(random, 8, 2);
    PatternConstraints rules = PatternRules.random(random, 2);
    int optimum = PatternRules.longestUnbroken(rules, first, second);
    for (Method method : GENERAL) {
      Solution unbroken =
          MotifLcs.solve(first, second, rules.withUnbroken(true), method, Budget.unlimited());
      assertThat(unbroken.length().orElse(-1)).as("%s", rules).isEqualTo(optimum);
      Solution free = MotifLcs.solve(first, second, rules, method, Budget.unlimited());
      for (Solution solution : List.of(unbroken, free)) {
        if (solution.length().isPresent()) {
          int[] shared = Exhaustive.spelled(solution, first, second);
          List<int[]> positions = solution.positions().stream().map(Positions::toArray).toList();
          assertThat(PatternRules.obeys(rules, shared)).isTrue();
          assertThat(PatternRules.includes(rules, shared, positions))
              .as("%s", rules)
              .isEqualTo(shared.length == optimum)
              .isEqualTo(
                  PatternPlace.find(first, solution.positions(), rules).stream()
                      .allMatch(place -> place.intact() || !place.substring()));
        }
      }
    }
  }

  @Property(tries = 400, seed = "4")
  void intervalsAgreeWithTheTable(@ForAll long seed) {
    Random random = new Random(seed);
    int letters = 2 + random.nextInt(10);
    int length = random.nextInt(100) == 0 ? 2100 : random.nextInt(80);
    int[] first = Exhaustive.random(random, length, letters);
    int[] second = MotifRules.mutated(random, first, random.nextInt(9), 1 + random.nextInt(3));
    String text = PatternRules.randomText(random, letters, length > 80 ? 4 : 8, false);
    PatternConstraints rules = NONE.include(MotifPattern.parse(text.replaceAll("[<>]", "")));
    Solution solution = MotifLcs.solve(first, second, rules, Method.INTERVALS, Budget.unlimited());
    assertThat(solution.length())
        .as(text)
        .isEqualTo(MotifLcs.solve(first, second, rules, Method.TABLE, Budget.unlimited()).length());
    if (solution.length().isPresent()) {
      String shared = Exhaustive.text(Exhaustive.spelled(solution, first, second));
      assertThat(shared).containsPattern(PatternRules.regex(rules.included().get(0).toString()));
    }
  }

  @Property(tries = 60, seed = "5")
  void longPatternsInProteinsAgreeWithATableForEachPlace(@ForAll long seed) {
    Random random = new Random(seed);
    int[] first = Exhaustive.random(random, 100 + random.nextInt(200), 20);
    int[] second = Exhaustive.random(random, 100 + random.nextInt(200), 20);
    List<String> elements = new ArrayList<>();
    for (int k = 1 + random.nextInt(10); k > 0; k--) {
      int least = random.nextInt(8);
      elements.add("x(%d,%d)".formatted(least, least + 1 + random.nextInt(8)));
      String some = Exhaustive.text(Exhaustive.random(random, 1 + random.nextInt(6), 20));
      elements.add((random.nextInt(6) == 0 ? "{%s}" : "[%s]").formatted(some));
    }
    MotifPattern pattern = MotifPattern.parse(String.join("-", elements));
    Solution solution =
        MotifLcs.solve(first, second, NONE.include(pattern), Method.INTERVALS, Budget.unlimited());
    assertThat(solution.length().orElse(-1))
        .as("%s", pattern)
        .isEqualTo(longestByPlaces(first, second, pattern.variants().get(0).places()));
    if (solution.length().isPresent()) {
      String shared = Exhaustive.text(Exhaustive.spelled(solution, first, second));
      assertThat(shared).containsPattern(PatternRules.regex(pattern.toString()));
    }
  }

  /** Layer 0 is a plain prefix, layer k has passed k places, and the last adds a plain suffix. */
  private static int longestByPlaces(int[] first, int[] second, List<PatternElement> places) {
    int none = -10_000;
    int[][] before = {};
    for (int layer = 0; layer <= places.size(); layer++) {
      int[][] lengths = new int[first.length + 1][second.length + 1];
      PatternElement place = layer == 0 ? PatternElement.ANY : places.get(layer - 1);
      for (int i = 0; i <= first.length; i++) {
        for (int j = 0; j <= second.length; j++) {
          int best = layer == 0 ? 0 : place.min() == 0 ? before[i][j] : none;
          if (i > 0 && j > 0) {
            best = Math.max(best, Math.max(lengths[i - 1][j], lengths[i][j - 1]));
            boolean match = first[i - 1] == second[j - 1];
            if (match && (layer == 0 || layer == places.size())) {
              best = Math.max(best, lengths[i - 1][j - 1] + 1);
            }
            if (match && layer > 0 && place.allows(first[i - 1])) {
              best = Math.max(best, before[i - 1][j - 1] + 1);
            }
          }
          lengths[i][j] = best;
        }
      }
      before = lengths;
    }
    return Math.max(-1, before[first.length][second.length]);
  }

  @Property(tries = 40, seed = "3")
  void wideGapsCrossWordBoundaries(@ForAll long seed) {
    Random random = new Random(seed);
    int[] text = Exhaustive.random(random, 100, 12);
    String pattern =
        "A-x(%d,%d)-B-{C}(0,40)-D".formatted(random.nextInt(20), 28 + random.nextInt(9));
    boolean occurs = PatternRules.regex(pattern).matcher(Exhaustive.text(text)).find();
    for (PatternConstraints rules :
        List.of(
            NONE.include(MotifPattern.parse(pattern)), NONE.exclude(MotifPattern.parse(pattern)))) {
      assertThat(new MotifMatcher(rules, Meter.unlimited()).accepts(text))
          .isEqualTo(occurs == rules.excluded().isEmpty());
    }
  }

  @Test
  void contradictionsAreSeenWithoutSequences() {
    MotifPattern finger = MotifPattern.parse("C-A-x(2,4)-C");
    assertThat(NONE.include(finger).exclude(MotifPattern.parse("C-{P}")).contradiction())
        .hasValue("The included motif C-A-x(2,4)-C holds the excluded motif C-{P}");
    assertThat(NONE.include(finger).withBounds(Bounds.atMost(1)).contradiction())
        .hasValue(
            "The included motif C-A-x(2,4)-C holds a symbol more often than its bound of 1 allows");
    assertThat(NONE.include(finger).exclude(MotifPattern.parse("A-x(2)-C")).contradiction())
        .isEmpty();
  }

  @Test
  void anAnchorIsAnEndOfTheSolution() {
    PatternConstraints rules = NONE.include(MotifPattern.parse("<C-x-T>"));
    int[] sequence = symbols("ACGGTA");
    assertThat(MotifLcs.solve(sequence, sequence, rules, Method.AUTO, Budget.unlimited()).length())
        .hasValue(3);
  }
}
