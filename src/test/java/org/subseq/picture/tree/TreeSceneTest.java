package org.subseq.picture.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.picture.Picture;
import org.subseq.picture.Scene;
import org.subseq.picture.SceneStore;
import org.subseq.picture.SceneWriter;
import org.subseq.picture.SoundLayout;
import org.subseq.solver.Budget;
import org.subseq.solver.tree.Phylogeny;
import org.subseq.solver.tree.Trees;

class TreeSceneTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 12, 56, 74, 90, 700})
  void isDrawnSoundlyAndReadBackAtAnySize(int leaves) throws IOException {
    Random random = new Random(leaves);
    double[] places = random.doubles(leaves).toArray();
    Trees.Distances distances =
        (row, column) -> Math.abs(places[row] - places[column]) * (1 + row * column % 7);
    Phylogeny tree = Trees.build(leaves, distances, Trees.Method.NJ, Budget.unlimited());
    int[] order = tree.order();
    TreeScene scene =
        new TreeScene(
            "Neighbour joining",
            "Distance",
            tree,
            IntStream.range(0, leaves).mapToObj(leaf -> "W".repeat(leaf % 90) + leaf).toList(),
            IntStream.of(tree.clusters(0.5)).boxed().toList(),
            HeatGrid.of(
                "Distance",
                false,
                leaves,
                (row, column) -> distances.between(order[row], order[column])),
            TreeScene.Panels.BOTH);
    SoundLayout.check(scene);
    try (SceneWriter writer = new SceneWriter(folder)) {
      writer.add("Row0", scene);
    }
    Scene read = new SceneStore(folder, List.of(TreeScene.KIND)).scene(0).orElseThrow();
    assertThat(new Picture(read).svg()).isEqualTo(new Picture(scene).svg());
  }

  @Test
  void aCellOfALargeGridIsTheMeanOfItsPairs() {
    HeatGrid grid =
        HeatGrid.of("Distance", false, 2 * HeatGrid.MOST_ROWS, (row, column) -> row - column);
    assertThat(grid.rows()).isEqualTo(HeatGrid.MOST_ROWS);
    assertThat(grid.value(3, 10)).isEqualTo(14);
  }
}
