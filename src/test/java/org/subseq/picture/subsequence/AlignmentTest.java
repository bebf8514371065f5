package org.subseq.picture.subsequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.subseq.cli.Invocation;
import org.subseq.sequence.Notation;
import org.subseq.solver.Positions;

class AlignmentTest {
  private static List<String> aligned(String first, String second, String command) {
    String[] arguments = (command + " --alignment --first a --second b -").split(" ");
    Map<String, String> row =
        Invocation.of("a,b\n" + first + "," + second + "\n", arguments).onlyRow();
    return List.of(row.get("Alignment 1"), row.get("Alignment 2"));
  }

  @Property(tries = 200, seed = "3")
  void symbolsStandOppositeEachOtherExactlyInTheSolution(@ForAll long seed) {
    Random random = new Random(seed);
    SubsequenceScene scene = TestScenes.planted(random, Notation.LETTERS, 2, random.nextInt(30), 0);
    Alignment alignment = Alignment.of(scene).orElseThrow();
    List<String> rows = List.of(alignment.first(), alignment.second());

    assertThat(alignment.first()).hasSameSizeAs(alignment.second());
    for (int track = 0; track < 2; track++) {
      String own = rows.get(track);
      String opposite = rows.get(1 - track);
      int[] columns =
          IntStream.range(0, own.length()).filter(at -> own.charAt(at) != '-').toArray();
      StringBuilder sequence = new StringBuilder();
      scene.tracks().get(track).sequence().spell(0, scene.tracks().get(track).length(), sequence);
      int[] paired =
          IntStream.range(0, columns.length)
              .filter(at -> opposite.charAt(columns[at]) != '-')
              .toArray();

      assertThat(own.replace("-", "")).isEqualTo(sequence.toString());
      assertThat(Positions.of(paired)).isEqualTo(scene.positions(track));
    }
  }

  @Test
  void lettersKeepTheirSpelling() {
    assertThat(aligned("aCxT", "AC-YYT", "lcs")).containsExactly("aCx--T", "AC-YYT");
  }

  @Test
  void tokensHaveAGapForEachName() {
    assertThat(aligned("rbcL -atpB matK", "rbcL ycf1 matK", "lcs --notation tokens"))
        .containsExactly("rbcL -atpB - matK", "rbcL - ycf1 matK");
  }

  @Test
  void runsAreNeverExpanded() {
    assertThat(
            aligned(
                "A^10000000000 C^5", "A^10000000000 G^70000000000", "run-length --notation runs"))
        .containsExactly("A^10000000000 C^5 -^70000000000", "A^10000000000 -^5 G^70000000000");
  }

  @Test
  void theSecondIsWrittenOnTheStrandThatWon() {
    assertThat(aligned("AAACC", "GGATTT", "lcs --both-strands"))
        .containsExactly("AAA-CC", "AAATCC");
  }

  @Test
  void aGapIsNoDashWhereTheDashIsASymbol() {
    assertThat(aligned("A-C", "AC", "lcs --skip=.")).containsExactly("A-C", "A\u00a0C");
  }

  @Test
  void thereIsNoneWithoutASolution() {
    assertThat(aligned("ACGT", "TTT", "motif --include CG")).containsExactly("", "");
    assertThat(aligned("ACGT", "", "lcs")).containsExactly("", "");
  }

  @Test
  void lengthOnlyDropsTheSolutionsColumnsButNotTheAlignment() {
    Map<String, String> row =
        Invocation.of(">a\nACT\n>b\nAT\n", "lcs", "--length-only", "--alignment", "-").onlyRow();

    assertThat(row)
        .doesNotContainKeys("Solution", "Positions 1")
        .containsEntry("Alignment 2", "A-T");
  }
}
