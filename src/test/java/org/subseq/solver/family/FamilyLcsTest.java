package org.subseq.solver.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.subseq.solver.motif.MotifConstraints.NONE;
import static org.subseq.solver.motif.MotifRules.motifs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.subseq.solver.Budget;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.family.FamilyLcs.Method;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifConstraints;
import org.subseq.solver.motif.MotifLcs;
import org.subseq.solver.motif.MotifRules;

class FamilyLcsTest {
  private static Solution solve(List<int[]> members, MotifConstraints rules, Method method) {
    return FamilyLcs.solve(members, rules, method, Budget.unlimited());
  }

  private static Solution solve(MotifConstraints rules, String... members) {
    return solve(Stream.of(members).map(Exhaustive::symbols).toList(), rules, Method.AUTO);
  }

  @Property(tries = 1500, seed = "1")
  void agreesWithTryingAllSubsequences(@ForAll long seed, @ForAll Method method) {
    Random random = new Random(seed);
    int letters = 2 + random.nextInt(3);
    int[] ancestor = Exhaustive.random(random, random.nextInt(12), letters);
    List<int[]> members =
        Families.related(random, ancestor, 1 + random.nextInt(5), random.nextInt(5), letters);
    if (random.nextInt(4) == 0 && members.get(0).length > 0) {
      members.get(0)[random.nextInt(members.get(0).length)] = -1;
    }
    MotifConstraints rules = random.nextInt(5) == 0 ? NONE : MotifRules.random(random, letters);
    Exhaustive.assertOptimal(
        solve(members, rules, method),
        word -> MotifRules.obeys(rules, word),
        members.toArray(int[][]::new));
  }

  @Property(tries = 60, seed = "2")
  void agreesWithTheTableOfThreeMembers(@ForAll long seed) {
    Random random = new Random(seed);
    int letters = random.nextBoolean() ? 2 + random.nextInt(4) : 60;
    int[] ancestor = Exhaustive.random(random, 55 + random.nextInt(90), letters);
    List<int[]> members = Families.related(random, ancestor, 3, random.nextInt(200), letters);
    Solution solution = solve(members, NONE, Method.AUTO);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Families.spelled(solution, members))
        .hasSize(Families.tableLength(members.get(0), members.get(1), members.get(2)));
  }

  @Property(tries = 150, seed = "3")
  void theBeamAgreesWithThePairSolver(@ForAll long seed) {
    Random random = new Random(seed);
    List<int[]> pair = Families.unrelated(random, 2, 20 + random.nextInt(120), 4);
    MotifConstraints rules = MotifRules.random(random, 4);
    Solution expected =
        MotifLcs.solve(pair.get(0), pair.get(1), rules, MotifLcs.Method.AUTO, Budget.unlimited());
    Solution solution = solve(pair, rules, Method.BEAM);
    assertThat(solution.status()).isEqualTo(expected.status());
    assertThat(solution.length()).isEqualTo(expected.length());
    if (solution.length().isPresent()) {
      assertThat(MotifRules.obeys(rules, Families.spelled(solution, pair))).isTrue();
      assertThat(solve(pair, rules, Method.AUTO)).isEqualTo(expected);
    }
  }

  @Property(tries = 40, seed = "4")
  void theOptimumIsTheSameBackwardsAndInAnyOrder(@ForAll long seed) {
    Random random = new Random(seed);
    List<int[]> members = Families.unrelated(random, 4 + random.nextInt(4), 45, 3);
    List<int[]> turned = new ArrayList<>(members.stream().map(IntArrays::reversed).toList());
    turned.add(turned.remove(0));
    Solution solution =
        solve(members, NONE.include(motifs("ABB", "CA")).exclude(motifs("BA")), Method.AUTO);
    Solution backwards =
        solve(turned, NONE.include(motifs("BBA", "AC")).exclude(motifs("AB")), Method.AUTO);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(backwards.length()).isEqualTo(solution.length());
  }

  @Example
  void theDocumentedExample() {
    Solution solution = solve(NONE, "GATTACA", "GCATGCA", "TGATCAA");
    assertThat(solution.length()).hasValue(5);
    assertThat(solution.positions().get(2)).hasToString("2..6");
  }

  @Example
  void manyCloseMembersAreProved() {
    Random random = new Random(5);
    List<int[]> members = Families.related(random, Exhaustive.random(random, 1000, 4), 30, 2, 4);
    Solution solution = solve(members, NONE, Method.AUTO);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Families.spelled(solution, members).length).isBetween(1000 - 30 * 2, 999);
  }

  @Example
  void geneOrdersAreProved() {
    Random random = new Random(6);
    int[] genes = IntStream.range(0, 3000).toArray();
    List<int[]> members = new ArrayList<>();
    for (int member = 0; member < 5; member++) {
      int[] order = genes.clone();
      int start = 500 * member + random.nextInt(100);
      int[] inverted = IntArrays.reversed(Arrays.copyOfRange(genes, start, start + 101));
      System.arraycopy(inverted, 0, order, start, inverted.length);
      members.add(order);
    }
    Solution solution = solve(members, NONE, Method.AUTO);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Families.spelled(solution, members)).hasSize(3000 - 5 * 100);
  }

  @Example
  void duplicatesAddNoWork() {
    List<int[]> members = Families.unrelated(new Random(7), 3, 80, 4);
    List<int[]> many = IntStream.range(0, 300).mapToObj(k -> members.get(k % 3).clone()).toList();
    Budget once = Budget.unlimited();
    Budget often = Budget.unlimited();
    Solution solution = FamilyLcs.solve(members, NONE, Method.AUTO, once);
    assertThat(Families.spelled(FamilyLcs.solve(many, NONE, Method.AUTO, often), many))
        .isEqualTo(Families.spelled(solution, members));
    assertThat(Meter.of(often).spent()).isEqualTo(Meter.of(once).spent());
  }

  @Example
  void oneMemberIsItsOwnSolutionAsFarAsTheMotifsAllow() {
    assertThat(solve(NONE, "ABCA").positions().get(0)).hasToString("1..4");
    assertThat(solve(NONE.exclude(motifs("BC")), "ABCA").length()).hasValue(3);
    assertThat(solve(NONE, "").length()).hasValue(0);
  }

  @Example
  void theNoteNamesTheMemberAndTheMotif() {
    assertThat(solve(NONE.include(motifs("AB", "DFG")), "ABDFG", "ABDFG", "ABDGF", "DFGAB").note())
        .isEqualTo("DFG is not a subsequence of member 3");
    assertThat(solve(NONE.include(motifs("AB", "C")).withOrdered(true), "ABC", "CAB").note())
        .isEqualTo("AB does not fit before C in member 2");
    Solution together = solve(NONE.includeSubsequence(motifs("A", "B")), "AB", "BA", "ABA");
    assertThat(together.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(together.note()).contains("together");
  }

  @Example
  void motifsAndStretchesArePlacedUnbrokenWhereTheyCanBe() {
    Solution solution = solve(NONE.include(motifs("DFG")), "DAFADFG", "DFG", "DFCGDFGC");
    assertThat(solution.positions()).map(Object::toString).containsExactly("5..7", "1..3", "5..7");
    assertThat(solve(NONE, "AXBXABC", "ABC", "ABYC").positions())
        .map(Object::toString)
        .containsExactly("5..7", "1..3", "1..2,4");
  }

  @Example
  void refusesWhatItCannotMean() {
    assertThatIllegalArgumentException().isThrownBy(() -> solve(NONE));
  }
}
