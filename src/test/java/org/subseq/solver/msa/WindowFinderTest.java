package org.subseq.solver.msa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Budget;

class WindowFinderTest {
  private static List<ConservedWindow> find(List<int[]> members, WindowFinder finder) {
    return finder.find(
        members, FamilyAligner.NUCLEOTIDES.align(members, Budget.unlimited()), Budget.unlimited());
  }

  @Test
  void theMembersThatAreCountedSpellTheConsensusUnbroken() {
    Random random = new Random(15);
    int seen = 0;
    for (int round = 0; round < 40; round++) {
      List<int[]> members =
          RandomFamilies.members(RandomFamilies.descendants(random, "ACGT", 10, 80, 0.12));
      FamilyAlignment alignment = FamilyAligner.NUCLEOTIDES.align(members, Budget.unlimited());
      int needed = 5 + random.nextInt(6);
      int degeneracy = 1 + random.nextInt(20);
      List<ConservedWindow> windows =
          WindowFinder.of(needed / 10.0, 6, degeneracy)
              .find(members, alignment, Budget.unlimited());
      for (ConservedWindow window : windows) {
        long spelling =
            IntStream.range(0, 10)
                .filter(k -> spells(members.get(k), alignment.columns(k), window))
                .count();
        assertThat(window.members()).isBetween(needed, (int) spelling);
        assertThat(window.degeneracy()).isLessThanOrEqualTo(degeneracy);
        assertThat(window.places()).hasSizeGreaterThanOrEqualTo(6);
      }
      assertThat(windows).extracting(ConservedWindow::start).isSorted().doesNotHaveDuplicates();
      assertThat(windows).extracting(ConservedWindow::end).isSorted().doesNotHaveDuplicates();
      seen += windows.size();
    }
    assertThat(seen).isGreaterThan(100);
  }

  private static boolean spells(int[] member, int[] columns, ConservedWindow window) {
    int[] text =
        IntStream.range(0, member.length)
            .filter(at -> columns[at] >= window.start() && columns[at] < window.end())
            .map(at -> member[at])
            .toArray();
    return text.length == window.places().size()
        && IntStream.range(0, text.length).allMatch(at -> window.places().get(at).allows(text[at]));
  }

  @Test
  void anInsertionBreaksAWindowOnlyIfItsMemberIsNeeded() {
    List<int[]> members =
        RandomFamilies.of("GATTACAGGCTAGTCA", "GATTACAGGCTAGTCA", "GATTACAGTGCTAGTCA");
    assertThat(find(members, WindowFinder.of(1, 8, 1)))
        .extracting(window -> window.start() + ".." + window.end())
        .containsExactly("0..8", "9..17");
    assertThat(find(members, WindowFinder.of(0.6, 8, 1)))
        .singleElement()
        .matches(
            window -> window.places().size() == 16 && window.end() == 17 && window.members() == 2);
  }

  @Test
  void aLongConservedStretchIsTiled() {
    List<int[]> members = List.of(RandomFamilies.sequence(new Random(1), "ACGT", 130));
    assertThat(find(members, WindowFinder.of(1, 18, 1)))
        .extracting(window -> window.start() + ".." + window.end())
        .containsExactly("0..60", "30..90", "60..120", "90..130");
  }
}
