package org.subseq.solver.msa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.subseq.solver.msa.RandomFamilies.AMINO_ACIDS;
import static org.subseq.solver.msa.RandomFamilies.BASES;
import static org.subseq.solver.msa.RandomFamilies.assertWhole;
import static org.subseq.solver.msa.RandomFamilies.descendants;
import static org.subseq.solver.msa.RandomFamilies.members;
import static org.subseq.solver.msa.RandomFamilies.recovered;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.subseq.solver.Budget;
import org.subseq.solver.Budgets;
import org.subseq.solver.internal.Cores;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.msa.FamilyAligner.Method;
import org.subseq.solver.msa.RandomFamilies.Descendant;

class FamilyAlignerTest {
  private final Random random = new Random(15);

  @ParameterizedTest
  @EnumSource
  void anyFamilyGetsAWholeAlignment(Method method) {
    for (int round = 0; round < 150; round++) {
      List<int[]> members = new ArrayList<>();
      for (int member = random.nextInt(10); member > 0; member--) {
        int[] sequence =
            RandomFamilies.sequence(random, round % 2 == 0 ? "AC" : "ACGUTN#", random.nextInt(25));
        members.add(IntStream.of(sequence).map(letter -> letter == '#' ? -1 : letter).toArray());
      }
      assertWhole(
          members, FamilyAligner.NUCLEOTIDES.withMethod(method).align(members, Budget.unlimited()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void recoversTheTruePairs(Method method) {
    List<Descendant> proteins = descendants(random, AMINO_ACIDS, 12, 150, 0.3);
    FamilyAlignment found =
        FamilyAligner.PROTEINS.withMethod(method).align(members(proteins), Budget.unlimited());
    assertThat(found.method()).isEqualTo(method == Method.AUTO ? Method.CONSISTENCY : method);
    assertThat(found.note()).isEmpty();
    assertThat(recovered(proteins, found)).isGreaterThan(0.9);
    List<Descendant> genes = descendants(random, BASES, 8, 1500, 0.08);
    found = FamilyAligner.NUCLEOTIDES.withMethod(method).align(members(genes), Budget.unlimited());
    assertThat(recovered(genes, found)).isGreaterThan(0.98);
  }

  @Test
  void aLargeFamilyIsClusteredAndDependsOnNeitherOrderNorThreads() {
    List<Descendant> family = descendants(random, AMINO_ACIDS, 450, 20, 0.2);
    FamilyAligner aligner = FamilyAligner.PROTEINS;
    FamilyAlignment first = aligner.align(members(family), Budget.unlimited());
    assertThat(first.method()).isEqualTo(Method.CLUSTERED);
    assertWhole(members(family), first);
    assertThat(recovered(family, first)).isGreaterThan(0.9);
    assertSameInAnyOrder(members(family), aligner, first);
  }

  @ParameterizedTest
  @EnumSource
  void withMotifsTheResultDependsOnNeitherOrderNorThreads(Method method) {
    List<int[]> members = new ArrayList<>(members(descendants(random, BASES, 9, 60, 0.4)));
    members.add(members.get(0).clone());
    FamilyAligner aligner =
        FamilyAligner.NUCLEOTIDES
            .withMethod(method)
            .withMotifs(
                List.of(MotifPattern.parse("GAT"), MotifPattern.parse("C-x(1,3)-CA")), false);
    FamilyAlignment first = aligner.align(members, Budget.unlimited());
    assertThat(first.columns(9)).isEqualTo(first.columns(0));
    assertSameInAnyOrder(members, aligner, first);
  }

  private void assertSameInAnyOrder(
      List<int[]> members, FamilyAligner aligner, FamilyAlignment first) {
    List<int[]> shuffled = new ArrayList<>(members);
    Collections.shuffle(shuffled, random);
    ExecutorService pool = Executors.newFixedThreadPool(3);
    try {
      Meter meter =
          new Meter(
              Duration.ofDays(1),
              Budget.defaultMemory(),
              new Budget.Observer() {},
              new Cores(pool, 4));
      FamilyAlignment second = aligner.align(shuffled, meter.budget());
      for (int member = 0; member < members.size(); member++) {
        assertThat(second.columns(member))
            .isEqualTo(first.columns(members.indexOf(shuffled.get(member))));
      }
      for (int column = 0; column < first.width(); column++) {
        assertThat(second.confidence(column)).isEqualTo(first.confidence(column));
      }
    } finally {
      pool.shutdown();
    }
  }

  @ParameterizedTest
  @EnumSource
  void fragmentsFindTheirPlaces(Method method) {
    List<Descendant> family = new ArrayList<>(descendants(random, BASES, 12, 900, 0.06));
    for (int member = 3; member < family.size(); member++) {
      Descendant whole = family.get(member);
      int from = 60 * member - 100;
      family.set(
          member,
          new Descendant(
              Arrays.copyOfRange(whole.residues(), from, from + 200),
              Arrays.copyOfRange(whole.origins(), from, from + 200)));
    }
    FamilyAlignment found =
        FamilyAligner.NUCLEOTIDES.withMethod(method).align(members(family), Budget.unlimited());
    assertThat(recovered(family, found)).isGreaterThan(0.97);
    assertThat(found.width()).isLessThan(960);
  }

  @Test
  void longMembersWithoutCommonWordsAreCutAlongTheirBestScore() {
    List<Descendant> family = descendants(random, BASES, 2, 3200, 0.02);
    int[] changed = family.get(1).residues();
    for (int at = 0; at < changed.length; at += 6) {
      changed[at] = 'N';
    }
    FamilyAlignment found =
        FamilyAligner.NUCLEOTIDES.align(members(family), Budget.of(Duration.ofDays(1), 40 << 20));
    assertThat(found.note()).isEmpty();
    assertThat(recovered(family, found)).isGreaterThan(0.98);
  }

  @Test
  void confidenceIsHighWhereMembersAreRelatedAndLowWhereNot() {
    List<int[]> members = new ArrayList<>();
    for (int[] related : members(descendants(random, AMINO_ACIDS, 6, 60, 0.1))) {
      int[] own = RandomFamilies.sequence(random, AMINO_ACIDS, 40 + random.nextInt(40));
      members.add(IntStream.concat(IntStream.of(related), IntStream.of(own)).toArray());
    }
    for (Method method : List.of(Method.CONSISTENCY, Method.PROGRESSIVE)) {
      FamilyAlignment found =
          FamilyAligner.PROTEINS.withMethod(method).align(members, Budget.unlimited());
      assertThat(found.confidence(found.columns(0)[20]).orElseThrow()).isGreaterThan(0.9);
      assertThat(
              IntStream.range(85, found.width())
                  .mapToObj(found::confidence)
                  .flatMapToDouble(one -> one.stream())
                  .average()
                  .orElseThrow())
          .isLessThan(0.5);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLimitAtAnyMomentStillGivesAWholeAlignment(Method method) {
    List<Descendant> family = descendants(random, AMINO_ACIDS, 14, 90, 0.15);
    Set<String> notes = new HashSet<>();
    for (int checks = 0; checks < 400; checks += 1 + checks / 4) {
      FamilyAlignment found =
          FamilyAligner.PROTEINS
              .withMethod(method)
              .align(members(family), Budgets.endingAfter(checks));
      assertWhole(members(family), found);
      assertThat(recovered(family, found)).isGreaterThan(0.7);
      notes.add(found.note());
    }
    assertThat(notes).contains("").anyMatch(note -> note.endsWith("the alignment is rough"));
  }

  @Test
  void aHurriedAlignmentStaysNarrow() {
    List<Descendant> family = descendants(random, BASES, 300, 400, 0.1);
    FamilyAlignment found =
        FamilyAligner.NUCLEOTIDES.align(members(family), Budget.of(Duration.ZERO));
    assertWhole(members(family), found);
    assertThat(found.width()).isLessThan(1000);
    assertThat(recovered(family, found)).isGreaterThan(0.8);
  }

  @Test
  void littleMemoryStepsDownToAFasterMethod() {
    List<int[]> members = members(descendants(random, AMINO_ACIDS, 30, 80, 0.5));
    FamilyAlignment found =
        FamilyAligner.PROTEINS.align(members, Budget.of(Duration.ofDays(1), 1 << 20));
    assertWhole(members, found);
    assertThat(found.method()).isEqualTo(Method.PROGRESSIVE);
    assertThat(found.note())
        .isEqualTo(
            "The memory limit of 1 MB was reached, so a faster and less accurate method was used");
  }

  @Test
  void cancellingEndsIt() {
    List<int[]> members = members(descendants(random, AMINO_ACIDS, 10, 100, 0.5));
    assertThatThrownBy(() -> FamilyAligner.PROTEINS.align(members, Budgets.cancelledAfter(5)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void theMinorityOfReversedMembersIsTurned() {
    for (int round = 0; round < 30; round++) {
      List<int[]> members =
          new ArrayList<>(members(descendants(random, BASES, 9, 40 + 30 * round, 0.15)));
      BitSet reversed = new BitSet();
      random.ints(round % 5, 0, members.size()).forEach(reversed::set);
      reversed.stream()
          .forEach(
              member ->
                  members.set(
                      member,
                      IntStream.of(IntArrays.reversed(members.get(member)))
                          .map(base -> "ugca".charAt(BASES.indexOf(base)))
                          .toArray()));
      assertThat(FamilyStrands.reversed(members, Budget.unlimited())).isEqualTo(reversed);
    }
  }
}
