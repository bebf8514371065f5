package org.subseq.picture.geneorder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.subseq.operation.Collected;
import org.subseq.operation.Fixtures;
import org.subseq.operation.Inputs;
import org.subseq.operation.Limits;
import org.subseq.operation.geneorder.GeneOrderOperation;
import org.subseq.operation.sequences.Selection;
import org.subseq.picture.Drawing;
import org.subseq.picture.Palette;
import org.subseq.picture.Picture;
import org.subseq.picture.Scene;
import org.subseq.picture.SceneStore;
import org.subseq.picture.SceneWriter;
import org.subseq.sequence.Notation;
import org.subseq.solver.geneorder.GeneOrders;

class GeneOrderSceneTest {
  @Test
  void onlyARealInversionIsDrawnAsOne() {
    List<Scene> scenes = scenes("a|1 2 3 4 5 6 )", "b|-3 -2 -1 -6 -5 -4 )", "c|5 6 1 -3 -2 4 )");
    assertThat(ribbons(scenes.get(0), BlockPiece.SAME)).isOne();
    assertThat(ribbons(scenes.get(0), BlockPiece.INVERTED)).isZero();
    assertThat(new Picture(scenes.get(0)).svg()).contains("drawn from gene 3, on the other strand");
    assertThat(ribbons(scenes.get(1), BlockPiece.INVERTED)).isOne();
  }

  @Test
  void scenesAreStoredWholeAndStayOnTheSheet(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    List<Scene> scenes =
        scenes(
            "<b>&|<i> 1 2 a b c x y -c -b -a )",
            "flipped|<i> 1 2 a b c -y -x -c -b -a )",
            "empty|$",
            "alone|1 )",
            "scaffolds|" + genome(random, 3000, 8),
            "chromosomes|" + genome(random, 3000, 400));
    try (SceneWriter writer = new SceneWriter(folder)) {
      for (int row = 0; row < scenes.size(); row++) {
        writer.add("Row" + row, scenes.get(row));
      }
    }
    SceneStore store = new SceneStore(folder, List.of(GeneOrderScene.KIND));
    for (int row = 0; row < scenes.size(); row++) {
      assertThat(new Picture(store.scene(row).orElseThrow()).svg())
          .isEqualTo(new Picture(scenes.get(row)).svg());
      Drawing drawing = scenes.get(row).draw();
      assertThat(drawing.height()).isLessThan(1000);
      assertThat(drawing.elements()).hasSizeLessThan(8000);
      for (Drawing.Element element : drawing.elements()) {
        if (element instanceof Drawing.Box box) {
          assertThat(box.x() + box.width()).isBetween(0.0, (double) Drawing.WIDTH);
          assertThat(box.y() + box.height()).isBetween(0.0, (double) drawing.height());
        }
      }
    }
    assertThat(new Picture(scenes.get(0)).svg())
        .contains("&lt;b&gt;&amp;", "&lt;i&gt;")
        .doesNotContain("<b>", "<i>");
  }

  private static String genome(Random random, int genes, int genesPerChromosome) {
    return random
        .ints(genes, 1, 3 * genes)
        .mapToObj(gene -> gene + (random.nextInt(genesPerChromosome) == 0 ? " $" : ""))
        .collect(Collectors.joining(" "));
  }

  private static long ribbons(Scene scene, List<Integer> colours) {
    List<Integer> tints = colours.stream().map(Palette::tint).toList();
    return scene.draw().elements().stream()
        .filter(
            element -> element instanceof Drawing.Polygon shape && tints.contains(shape.colour()))
        .count();
  }

  private static List<Scene> scenes(String... rows) {
    var operation =
        new GeneOrderOperation(
            Fixtures.sequences(new Selection.AllPairs("genes"), Notation.TOKENS),
            GeneOrderOperation.Shapes.AUTO,
            null,
            GeneOrders.Method.AUTO,
            false,
            false);
    return new Collected()
            .run(operation, Inputs.of(Fixtures.table("id|genes", rows)), Limits.DEFAULT)
            .rows(0)
            .stream()
            .map(row -> row.scene().orElseThrow().get())
            .toList();
  }
}
