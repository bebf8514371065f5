package org.subseq.picture.tandem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.subseq.operation.Collected;
import org.subseq.operation.Fixtures;
import org.subseq.operation.Inputs;
import org.subseq.operation.Limits;
import org.subseq.operation.sequences.Molecule;
import org.subseq.operation.sequences.Selection;
import org.subseq.operation.tandem.Mask;
import org.subseq.operation.tandem.TandemOperation;
import org.subseq.picture.Drawing;
import org.subseq.picture.Picture;
import org.subseq.picture.Scene;
import org.subseq.picture.SceneStore;
import org.subseq.picture.SceneWriter;
import org.subseq.solver.tandem.Tracts;

class TandemScenesTest {
  /** Returns the maps and loci of an empty, a short and a crowded sequence. */
  private static List<Scene> scenes(String unit) {
    Random random = new Random(1);
    StringBuilder crowded = new StringBuilder(Tracts.crowded(random, 20_000));
    for (int locus = 0; locus < 310; locus++) {
      crowded
          .append(Tracts.dna(random, 100))
          .append(Tracts.changed(random, "CTG".repeat(15), 0.05));
    }
    var table = Fixtures.table("id|sequence", "a|-", "<b>&|" + "CTG".repeat(9), "c|" + crowded);
    var sequences = Fixtures.letters(new Selection.EachRow("sequence")).sequences();
    var operation =
        new TandemOperation(sequences, Molecule.AUTO, 500, 0.01, unit, Mask.NONE, false);
    Collected run = new Collected().run(operation, Inputs.of(table), Limits.DEFAULT);
    List<Scene> scenes = new ArrayList<>();
    for (int output : new int[] {2, 0}) {
      run.rows(output).stream()
          .limit(60)
          .forEach(row -> scenes.add(row.scene().orElseThrow().get()));
    }
    return scenes;
  }

  @Test
  void aLongPureRunIsShownThoughItLiesBehindManyOtherRows() {
    String locus = "AACCTGTAACCTCT".concat("AACCTGT".repeat(3)).repeat(40) + "AACCTGT".repeat(30);
    var sequences = Fixtures.letters(new Selection.EachRow("sequence")).sequences();
    var operation =
        new TandemOperation(sequences, Molecule.AUTO, 500, 0.01, "AACCTGT", Mask.NONE, false);
    Collected run =
        new Collected()
            .run(operation, Inputs.of(Fixtures.table("id|sequence", "a|" + locus)), Limits.DEFAULT);
    LocusScene whole = (LocusScene) run.rows(0).get(0).scene().orElseThrow().get();
    assertThat(whole.leftOut()).isZero();
    LocusScene scene = whole.abridged();

    LocusScene.Copies last = scene.rows().get(LocusScene.MOST_ROWS - 1);
    assertThat(last.count()).isEqualTo(33);
    assertThat(last.afterGap()).isTrue();
    assertThat(scene.rows().stream().mapToLong(LocusScene.Copies::count).sum() + scene.leftOut())
        .isEqualTo(230);
  }

  @Test
  void scenesAreStoredWholeAndStayOnTheSheet(@TempDir Path folder) throws IOException {
    List<Scene> scenes = new ArrayList<>(scenes(null));
    scenes.addAll(scenes("CAG"));
    try (SceneWriter writer = new SceneWriter(folder)) {
      for (int row = 0; row < scenes.size(); row++) {
        writer.add("Row" + row, scenes.get(row));
      }
    }
    SceneStore store = new SceneStore(folder, List.of(LocusMapScene.KIND, LocusScene.KIND));
    for (int row = 0; row < scenes.size(); row++) {
      assertThat(store.scene(row)).contains(scenes.get(row));
      Drawing drawing = scenes.get(row).draw();
      assertThat(drawing.height()).isLessThan(Drawing.HIGHEST);
      for (Drawing.Element element : drawing.elements()) {
        if (element instanceof Drawing.Box box) {
          assertThat(box.x() + box.width()).isBetween(0.0, (double) Drawing.WIDTH);
          assertThat(box.y() + box.height()).isBetween(0.0, (double) drawing.height());
        }
      }
    }
    assertThat(new Picture(scenes.get(0)).svg()).contains("No locus in 0 letters");
    assertThat(new Picture(scenes.get(1)).svg()).contains("&lt;b&gt;&amp;").doesNotContain("<b>");
    assertThat(new Picture(scenes.get(2)).svg()).contains("highest bar");
  }
}
