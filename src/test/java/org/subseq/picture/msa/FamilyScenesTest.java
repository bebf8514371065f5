package org.subseq.picture.msa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.subseq.picture.Drawing;
import org.subseq.picture.Picture;
import org.subseq.picture.Scene;
import org.subseq.picture.SceneStore;
import org.subseq.picture.SceneWriter;
import org.subseq.picture.SoundLayout;
import org.subseq.picture.alignment.AlignmentScene.MotifColumns;
import org.subseq.picture.msa.ColumnSummary.LetterCount;
import org.subseq.picture.msa.FamilyAlignmentScene.MemberRow;

class FamilyScenesTest {
  private final Random random = new Random(1);

  @Test
  void anyFamilyHasSoundLayouts() {
    for (int members : new int[] {1, 3, 20, 45, 5000}) {
      for (int width : new int[] {1, 79, 300, 3000}) {
        List<MotifColumns> motifs = new ArrayList<>();
        for (int from = 0; from < width && motifs.size() < 50; from += 41) {
          motifs.add(
              new MotifColumns(word(), from, Math.min(width, from + 1 + random.nextInt(41))));
        }
        FamilyAlignmentScene scene = scene(members, width, motifs);
        SoundLayout.check(scene);
        SoundLayout.check(new LogoScene(scene.family()));
      }
    }
  }

  @Test
  void aLongAlignmentShowsItsMotifsAndSaysWhatItLeavesOut() {
    FamilyAlignmentScene scene = scene(500, 4000, List.of(new MotifColumns("<b>", 3500, 3506)));
    for (Scene each : List.of(scene, new LogoScene(scene.family()))) {
      assertThat(new Picture(each).svg()).contains("&lt;b&gt;", "are shown").doesNotContain("<b>");
    }
    assertThat(new Picture(scene).svg()).contains("45 of the 500 members");
  }

  @Test
  void aLogosLettersAreAsHighAsTheirShareOfTheInformation() {
    List<ColumnSummary> columns =
        List.of(
            new ColumnSummary(List.of(new LetterCount('A', 4)), OptionalDouble.empty()),
            new ColumnSummary(
                List.of(new LetterCount('C', 2), new LetterCount('G', 2)), OptionalDouble.empty()),
            new ColumnSummary(List.of(new LetterCount('T', 1)), OptionalDouble.empty()));
    List<Drawing.Glyph> glyphs =
        new LogoScene(new FamilyColumns("", 4, 4, columns, List.of()))
            .draw().elements().stream()
                .filter(Drawing.Glyph.class::isInstance)
                .map(Drawing.Glyph.class::cast)
                .toList();
    assertThat(glyphs).extracting(Drawing.Glyph::letter).containsExactly("A", "C", "G");
    assertThat(glyphs.get(1).box().height() / glyphs.get(0).box().height())
        .isCloseTo(0.25, within(0.01));
  }

  @Test
  void storedScenesDrawAsTheOriginalsDo(@TempDir Path folder) throws IOException {
    FamilyAlignmentScene scene = scene(5, 100, List.of(new MotifColumns("HRD", 7, 10)));
    try (SceneWriter writer = new SceneWriter(folder)) {
      writer.add("rows", scene);
      writer.add("logo", new LogoScene(scene.family()));
    }
    SceneStore store = new SceneStore(folder, List.of(FamilyAlignmentScene.KIND, LogoScene.KIND));
    assertThat(store.find("rows")).contains(scene);
    assertThat(store.find("logo")).contains(new LogoScene(scene.family()));
  }

  @Test
  void motifsAndRowsHaveTheirPositions() {
    FamilyAlignmentScene scene = scene(2, 100, List.of(new MotifColumns("DFG", 90, 93)));
    List<MemberRow> rows =
        List.of(
            new MemberRow("a", "-".repeat(9) + "W".repeat(91), List.of(), false),
            new MemberRow("b", "W".repeat(95) + "-".repeat(5), List.of(), true));

    assertThat(new FamilyAlignmentScene(scene.family(), "", "", rows).draw().elements())
        .filteredOn(Drawing.Text.class::isInstance)
        .map(text -> ((Drawing.Text) text).text())
        .contains("DFG at columns 91–93")
        .containsSequence("a", "1", "b", "95")
        .containsSequence("a", "72", "b", "15");
  }

  private FamilyAlignmentScene scene(int members, int width, List<MotifColumns> motifs) {
    List<ColumnSummary> columns = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      List<LetterCount> letters = new ArrayList<>();
      for (int left = members; left > 0 && letters.size() < 6; ) {
        int count = Math.max(1, left / 3);
        letters.add(new LetterCount("WIAKGD".charAt(letters.size()), count));
        left -= count;
      }
      columns.add(
          new ColumnSummary(
              letters,
              column % 7 == 0 ? OptionalDouble.empty() : OptionalDouble.of(random.nextDouble())));
    }
    List<MemberRow> rows = new ArrayList<>();
    while (rows.size() < Math.min(members, FamilyAlignmentScene.MOST_ROWS)) {
      int[] letters = random.ints(width, 0, 4).map("WWI-"::charAt).toArray();
      rows.add(
          new MemberRow(
              word(),
              new String(letters, 0, width),
              IntStream.range(0, motifs.size()).boxed().toList(),
              rows.size() % 2 == 1));
    }
    return new FamilyAlignmentScene(
        new FamilyColumns(word(), members, 20, columns, motifs), "clustered", word(), rows);
  }

  private String word() {
    return "W".repeat(1 << random.nextInt(8));
  }
}
