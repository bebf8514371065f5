package org.subseq.picture.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.subseq.picture.Drawing;
import org.subseq.picture.Picture;
import org.subseq.picture.SceneStore;
import org.subseq.picture.SceneWriter;
import org.subseq.picture.SoundLayout;
import org.subseq.picture.alignment.AlignmentScene.AlignedSequence;
import org.subseq.picture.alignment.AlignmentScene.MotifColumns;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.Notation;
import org.subseq.sequence.ReadingRules;

class AlignmentSceneTest {
  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
  void anySceneHasASoundLayout(@ForAll long seed, @ForAll boolean tokens) {
    Random random = new Random(seed);
    SoundLayout.check(scene(random, random.nextInt(1 << random.nextInt(14)), tokens));
  }

  @Test
  void aLongAlignmentShowsItsMotifsAndSaysWhatItLeavesOut() {
    AlignmentScene plain = scene(new Random(2), 9000, false);
    AlignmentScene scene =
        new AlignmentScene(
            "<b>",
            plain.sequences(),
            false,
            plain.score(),
            "",
            "",
            plain.columns(),
            "",
            List.of(new MotifColumns("FAR", 8000, 8003)));
    assertThat(scene.draw().elements())
        .filteredOn(Drawing.Text.class::isInstance)
        .map(text -> ((Drawing.Text) text).text())
        .contains("FAR")
        .anyMatch(text -> text.startsWith("FAR at 6,6"))
        .anyMatch(text -> text.endsWith("to 9,000 are not shown"));
    assertThat(new Picture(scene).svg()).contains("&lt;b&gt;").doesNotContain("<b>");
  }

  @Test
  void aLongAlignmentShowsItsOnlyDifferenceAndItsMotifsPositions() {
    Alphabet alphabet = new Alphabet(ReadingRules.of(Notation.LETTERS));
    AlignmentScene scene =
        new AlignmentScene(
            "",
            List.of(
                new AlignedSequence(
                    "a", alphabet.read("A".repeat(7000) + "G" + "A".repeat(1999)), false, 0),
                new AlignedSequence("b", alphabet.read("A".repeat(8999)), true, 0)),
            false,
            OptionalLong.of(1),
            "",
            "",
            "|".repeat(7000) + "1" + "|".repeat(1999),
            "",
            List.of(new MotifColumns("AAA", 8000, 8003)));

    assertThat(new Picture(scene).svg())
        .contains("G", "–</text>", "AAA at 8,001–8,003 | 1,000–998");
  }

  @Test
  void aStoredSceneDrawsAsTheOriginalDoes(@TempDir Path folder) throws IOException {
    AlignmentScene scene = scene(new Random(3), 300, true);
    try (SceneWriter writer = new SceneWriter(folder)) {
      writer.add("Row0", scene);
    }
    SceneStore store = new SceneStore(folder, List.of(AlignmentScene.KIND));
    assertThat(new Picture(store.find("Row0").orElseThrow()).svg())
        .isEqualTo(new Picture(scene).svg());
  }

  private static AlignmentScene scene(Random random, int length, boolean tokens) {
    StringBuilder columns = new StringBuilder();
    StringBuilder confidence = new StringBuilder();
    List<MotifColumns> motifs = new ArrayList<>();
    int spacing = 1 << random.nextInt(9);
    for (int column = 0; column < length; column++) {
      columns.append("||:.12".charAt(random.nextInt(6)));
      confidence.append(AlignmentScene.confidenceMark(columns.charAt(column), random.nextDouble()));
      if (column % spacing == 0) {
        int end = Math.min(length, column + 1 + random.nextInt(spacing));
        motifs.add(new MotifColumns(word(random), column, end));
      }
    }
    Alphabet alphabet = new Alphabet(ReadingRules.of(tokens ? Notation.TOKENS : Notation.LETTERS));
    List<AlignedSequence> sequences = new ArrayList<>();
    for (int k = 0; k < 2; k++) {
      String unit = tokens ? word(random) + " x " : "AW";
      sequences.add(
          new AlignedSequence(word(random), alphabet.read(unit.repeat(length + 5)), k == 1, 7));
    }
    String marks = random.nextBoolean() ? confidence.toString() : "";
    return new AlignmentScene(
        word(random),
        sequences,
        tokens,
        OptionalLong.of(-5),
        word(random),
        word(random),
        columns.toString(),
        marks,
        motifs);
  }

  private static String word(Random random) {
    return "W".repeat(1 << random.nextInt(8));
  }
}
