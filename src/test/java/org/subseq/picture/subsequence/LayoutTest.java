package org.subseq.picture.subsequence;

import static org.subseq.picture.SoundLayout.check;
import static org.subseq.picture.subsequence.TestScenes.letters;
import static org.subseq.picture.subsequence.TestScenes.planted;
import static org.subseq.picture.subsequence.TestScenes.range;
import static org.subseq.picture.subsequence.TestScenes.read;
import static org.subseq.picture.subsequence.TestScenes.track;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.subseq.sequence.Notation;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;

/** Whatever is drawn stays on a sheet of bounded size, and no text covers another. */
class LayoutTest {
  @Property(tries = 120, seed = "7", shrinking = ShrinkingMode.OFF)
  void anyScene(@ForAll long seed, @ForAll Notation notation) {
    Random random = new Random(seed);
    int members = new int[] {1, 2, 2, 3, 6, 7, 48, 49}[random.nextInt(8)];
    int shared = random.nextInt(1 << random.nextInt(11));
    int marks = new int[] {0, 1, 7, 40, 100}[random.nextInt(5)];

    check(planted(random, notation, members, shared, marks));
  }

  @Test
  void genomes() {
    check(planted(new Random(1), Notation.LETTERS, 2, 80_000, 40));
  }

  @Test
  void theLongestRunsBesideAShortSequence() {
    SubsequenceScene.Track huge =
        new SubsequenceScene.Track(
            "a", read("A^999999999999999999 C", Notation.RUNS), false, List.of());
    SubsequenceScene.Track small =
        new SubsequenceScene.Track("b", read("A^3", Notation.RUNS), true, List.of());
    Solution solution = Solution.optimal(List.of(range(5, 3), range(0, 3)), "");

    check(new SubsequenceScene("", List.of(huge, small), solution, Notation.RUNS));
    check(new SubsequenceScene("", List.of(huge, huge), solution, Notation.RUNS));
  }

  @Test
  void emptySequences() {
    Positions none = Positions.of();
    check(letters(List.of(track("a", "")), none));
    check(letters(List.of(track("a", ""), track("b", "")), none, none));
    check(letters(List.of(track("a", ""), track("b", "ACGT".repeat(999))), none, none));
    check(letters(List.of(track("a", ""), track("b", ""), track("c", "")), none, none, none));
  }

  @Test
  void longNamesLabelsAndNotes() {
    String wide = "W".repeat(100_000);
    List<SubsequenceScene.Mark> marks =
        IntStream.range(0, 60)
            .mapToObj(at -> new SubsequenceScene.Mark(at + wide, range(at, 200)))
            .toList();
    SubsequenceScene.Track track =
        new SubsequenceScene.Track(
            wide, read((wide + " x ").repeat(2) + "y ".repeat(400), Notation.TOKENS), true, marks);
    Positions all = range(0, track.length());
    Solution solution = Solution.optimal(List.of(all, all), "").withNote("WWW WWWWW ".repeat(999));

    check(new SubsequenceScene(wide, List.of(track, track), solution, Notation.TOKENS));
  }
}
