package org.subseq.picture.subsequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.subseq.picture.subsequence.TestScenes.colourAt;
import static org.subseq.picture.subsequence.TestScenes.elements;
import static org.subseq.picture.subsequence.TestScenes.letters;
import static org.subseq.picture.subsequence.TestScenes.mark;
import static org.subseq.picture.subsequence.TestScenes.planted;
import static org.subseq.picture.subsequence.TestScenes.range;
import static org.subseq.picture.subsequence.TestScenes.read;
import static org.subseq.picture.subsequence.TestScenes.texts;
import static org.subseq.picture.subsequence.TestScenes.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.subseq.picture.Drawing;
import org.subseq.picture.ManualPictures;
import org.subseq.picture.Palette;
import org.subseq.sequence.Notation;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;

class PictureTest {
  private static final int FIRST_COLOUR = Palette.MARKS.get(0);

  /** Returns each row of letters, with those in the given colour in upper case. */
  private static List<String> rows(SubsequenceScene scene, int colour) {
    List<Drawing.Box> boxes = elements(scene, Drawing.Box.class);
    Map<Double, String> rows = new TreeMap<>();
    for (Drawing.Letter letter : elements(scene, Drawing.Letter.class)) {
      boolean coloured = colourAt(boxes, letter.x(), letter.y()).orElse(-1) == colour;
      String text = coloured ? letter.letter() : letter.letter().toLowerCase(Locale.ROOT);
      rows.merge(letter.y(), text, String::concat);
    }
    return List.copyOf(rows.values());
  }

  private static SubsequenceScene.Mark copy(int copy, int start) {
    return new SubsequenceScene.Mark("(CA)^3", range(start, 2), copy, false);
  }

  private static List<Drawing.Box> barBoxes(SubsequenceScene scene, int colour) {
    return elements(scene, Drawing.Box.class).stream()
        .filter(box -> box.colour() == colour && box.height() > 20)
        .toList();
  }

  @Test
  void aPairShowsItsSolutionAndItsMotifLetterByLetter() {
    SubsequenceScene scene =
        letters(
            List.of(
                track("a", "GATTACA", mark("CA", 5, 6)), track("b", "GCATGCA", mark("CA", 5, 6))),
            Positions.of(0, 1, 2, 5, 6),
            Positions.of(0, 2, 3, 5, 6));

    assertThat(rows(scene, Palette.SOLUTION)).containsExactly("G-ATtaca", "GcATg-ca");
    assertThat(rows(scene, FIRST_COLOUR)).containsExactly("g-attaCA", "gcatg-CA");
    assertThat(texts(scene))
        .contains("Optimal solution: 5 symbols, 71% of the first sequence and 71% of the second")
        .contains("CA at 6–7 | 6–7");
  }

  @Test
  void closeUpsShowWhereTwoGenomesDiffer() {
    String before = "A".repeat(16_000);
    String after = "C".repeat(9_000);
    SubsequenceScene scene =
        letters(
            List.of(track("a", before + "GTG" + after), track("b", before + after)),
            new Positions.Builder().add(0, 16_000).add(16_003, 9_000).build(),
            range(0, 25_000));

    assertThat(texts(scene))
        .contains("They differ in one place:", "Not shared: 3 symbols at 16,001–16,003 of a");
    assertThat(rows(scene, Palette.SOLUTION))
        .anyMatch(row -> row.startsWith("AAAAAAAAAgtgCCC"))
        .anyMatch(row -> row.startsWith("AAAAAAAAA---CCC"));
  }

  @Test
  void anOpenedCircleIsNumberedAsGiven() {
    SubsequenceScene.Track opened =
        new SubsequenceScene.Track("b", read("ACGTT", Notation.LETTERS), false, List.of(), 3);
    SubsequenceScene scene =
        letters(List.of(track("a", "ACGTT"), opened), range(0, 5), range(0, 5));

    assertThat(texts(scene)).endsWith("b", "4", "3");
  }

  @Test
  void theLongestOfManyMotifsHasACloseUpThoughItLiesLast() {
    List<SubsequenceScene.Mark> marks = new ArrayList<>();
    for (int motif = 0; motif < 20; motif++) {
      marks.add(new SubsequenceScene.Mark("M" + motif, range(1000L * motif, motif < 19 ? 2 : 4)));
    }
    SubsequenceScene.Track track =
        new SubsequenceScene.Track(
            "a", read("A".repeat(19_000) + "WXYZ", Notation.LETTERS), false, marks);
    SubsequenceScene scene = letters(List.of(track, track), range(0, 19_004), range(0, 19_004));

    assertThat(rows(scene, Palette.SOLUTION)).contains("AAAAAAwxyz");
  }

  @Test
  void aJobsImageColumnShowsTheKinaseMotifsInBothDomains() {
    SubsequenceScene scene = (SubsequenceScene) ManualPictures.kinases().scene();
    List<String> motifs = List.of("HRD", "DFG", "APE");

    assertThat(texts(scene)).contains("CDC15_YEAST/25-272 and BYR2_SCHPO/394-658");
    for (int motif = 0; motif < motifs.size(); motif++) {
      String coloured = String.join("", rows(scene, Palette.MARKS.get(motif)));
      assertThat(coloured.replaceAll("[^A-Z]", "")).isEqualTo(motifs.get(motif).repeat(2));
    }
  }

  @Test
  void everyLetterOfAShortPairIsDrawnOnceAndInItsOwnColour() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      SubsequenceScene scene = planted(random, Notation.LETTERS, 2, 1 + random.nextInt(60), 0);
      List<String> rows = rows(scene, Palette.SOLUTION);
      for (int track = 0; track < 2; track++) {
        StringBuilder drawn = new StringBuilder();
        for (int row = track; row < rows.size(); row += 2) {
          drawn.append(rows.get(row).replace("-", ""));
        }
        StringBuilder whole = new StringBuilder();
        scene.tracks().get(track).sequence().spell(0, scene.tracks().get(track).length(), whole);
        int[] dark =
            IntStream.range(0, drawn.length()).filter(at -> drawn.charAt(at) < 'a').toArray();

        assertThat(drawn).isEqualToIgnoringCase(whole);
        assertThat(Positions.of(dark)).isEqualTo(scene.positions(track));
      }
    }
  }

  @Test
  void aShortMotifInAGenomeIsVisibleInItsPlaceAndInACloseUp() {
    String genome = "A".repeat(120_000) + "HRD" + "C".repeat(39_997);
    SubsequenceScene.Track track = track("genome", genome, mark("HRD", 120_000, 120_001, 120_002));
    SubsequenceScene scene = letters(List.of(track, track), range(0, 160_000), range(0, 160_000));

    Drawing.Box bar = barBoxes(scene, Palette.REST).get(0);
    Drawing.Box motif = barBoxes(scene, FIRST_COLOUR).get(0);
    assertThat(motif.width()).isGreaterThanOrEqualTo(3);
    assertThat((motif.x() - bar.x()) / bar.width()).isCloseTo(0.75, within(0.003));
    assertThat(rows(scene, FIRST_COLOUR)).hasSize(2).allMatch(row -> row.startsWith("aaaaaaHRDc"));
    assertThat(texts(scene)).contains("119,995");
  }

  @Test
  void theBandOfALongSequenceIsAsHighAsTheSolutionIsDense() {
    int[] halfThenAll =
        IntStream.range(0, 160_000).filter(at -> at % 2 == 0 || at >= 80_000).toArray();
    SubsequenceScene scene =
        letters(List.of(track("a", "A".repeat(160_000))), Positions.of(halfThenAll));

    Drawing.Box bar = barBoxes(scene, Palette.REST).get(0);
    List<Drawing.Point> band = elements(scene, Drawing.Polygon.class).get(0).corners();
    assertThat(band.get(band.size() / 4).y()).isCloseTo(bar.y() + bar.height() / 2, within(0.1));
    assertThat(band.get(3 * band.size() / 4).y()).isEqualTo(bar.y());
  }

  @Test
  void runsAreDrawnAsRunsAndCutWhereAMotifBegins() {
    SubsequenceScene.Mark motif = new SubsequenceScene.Mark("A^5", range(9_999_999_995L, 5));
    SubsequenceScene.Track track =
        new SubsequenceScene.Track(
            "a", read("A^10000000000 C^7", Notation.RUNS), false, List.of(motif));
    Positions all = range(0, 10_000_000_000L);
    SubsequenceScene scene =
        new SubsequenceScene(
            "", List.of(track, track), Solution.optimal(List.of(all, all), ""), Notation.RUNS);

    assertThat(texts(scene)).containsSubsequence("A × 9,999,999,995", "A × 5", "C × 7");
  }

  @Test
  void theReverseStrandIsNamedAndNumberedAsGiven() {
    SubsequenceScene.Track turned =
        new SubsequenceScene.Track("b", read("GGACGTT", Notation.LETTERS), true, List.of());
    SubsequenceScene scene = letters(List.of(track("a", "ACG"), turned), range(0, 3), range(2, 3));

    assertThat(texts(scene)).contains("reverse strand").endsWith("b", "7", "1");
  }

  @Test
  void aRowWithoutASolutionSaysWhyAndColoursNothing() {
    SubsequenceScene scene =
        new SubsequenceScene(
            "",
            List.of(track("a", "ACGT"), track("b", "TTT")),
            Solution.infeasible("", "CA is not in the first sequence"),
            Notation.LETTERS);

    assertThat(texts(scene)).contains("No solution exists", "CA is not in the first sequence");
    assertThat(elements(scene, Drawing.Box.class)).noneMatch(b -> b.colour() == Palette.SOLUTION);
    assertThat(rows(scene, Palette.SOLUTION)).containsExactly("acgt", "ttt-");
  }

  @Test
  void anUnprovedSolutionGivesItsBound() {
    Solution found = Solution.found(List.of(range(0, 999)), 1000, "", "Time ran out");
    SubsequenceScene scene =
        new SubsequenceScene("", List.of(track("a", "A".repeat(1000))), found, Notation.LETTERS);

    assertThat(texts(scene))
        .contains(
            "Best solution found: 999 symbols, over 99% of the sequence. The optimum is at most 1,000");
  }

  @Test
  void theCopiesOfABlockAlternateInShade() {
    SubsequenceScene.Track track = track("a", "CACATCA", copy(0, 0), copy(1, 2), copy(2, 5));
    SubsequenceScene scene = letters(List.of(track), Positions.of(0, 1, 2, 3, 5, 6));

    assertThat(rows(scene, FIRST_COLOUR)).containsExactly("CAcatCA");
    assertThat(rows(scene, Palette.tint(FIRST_COLOUR))).containsExactly("caCAtca");
  }

  @Test
  void fortyMotifsAreAllListedAndTaggedAndNeighboursDiffer() {
    SubsequenceScene scene = planted(new Random(2), Notation.LETTERS, 2, 1200, 40);
    Legend legend = new Legend(scene);
    double barTop = barBoxes(scene, Palette.REST).get(0).y();
    List<String> above = new ArrayList<>();
    for (Drawing.Text text : elements(scene, Drawing.Text.class)) {
      if (text.y() < barTop) {
        above.add(text.text());
      }
    }

    for (int motif = 1; motif <= 40; motif++) {
      String number = Integer.toString(motif);
      String label = "M" + motif;
      assertThat(above.get(above.indexOf(number) + 1)).startsWith(label + " at ");
      assertThat(above).filteredOn(text -> text.equals(number) || text.equals(label)).hasSize(2);
      assertThat(legend.colour(label)).isNotEqualTo(legend.colour("M" + (motif + 1)));
    }
  }

  @Test
  void aSmallFamilyNamesEveryMember() {
    SubsequenceScene scene = planted(new Random(3), Notation.LETTERS, 38, 40, 3);

    assertThat(texts(scene))
        .containsAll(scene.tracks().stream().map(SubsequenceScene.Track::name).toList());
    assertThat(texts(scene)).contains("The solution:");
    StringBuilder solution = new StringBuilder();
    for (int position : scene.positions(0).toArray()) {
      solution.append(scene.tracks().get(0).sequence().spelling(position));
    }
    assertThat(rows(scene, Palette.SOLUTION).get(0)).isEqualToIgnoringCase(solution);
  }

  @Test
  void aLargeFamilyShowsAllTogetherAndSaysThatItSamples() {
    List<String> texts = texts(planted(new Random(4), Notation.LETTERS, 1000, 300, 3));

    assertThat(texts)
        .contains("All 1,000", "member0", "member999")
        .anyMatch(text -> text.startsWith("30 of the members"));
    assertThat(texts).filteredOn(text -> text.startsWith("member")).hasSize(30);
  }
}
