package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataRow;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeModel;

/** A node keeps each row's scene, for as long as it is executed. */
class ScenesTest extends InWorkflow {
  static List<Node> nodes() {
    return List.of(Node.MOTIF, Node.RUN_LENGTH, Node.REPEATS, Node.FAMILY);
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void aReopenedNodeDrawsTheSamePicturesFromItsScenes(Node node) throws Exception {
    node.addTo(workflow, workflow.add(PEPTIDES)).set("'picture':true").table();
    Step step = reopen(node);
    BufferedDataTable table = step.output(0);
    int column = table.getDataTableSpec().findColumnIndex("Picture");
    assertThat(table.size()).isPositive();
    for (DataRow row : table) {
      assertThat(stored(step, row.getKey().getString()).orElseThrow())
          .isEqualTo(((PNGImageValue) row.getCell(column)).getImageContent().getByteArray());
    }
  }

  @Test
  void scenesAreKeptWithoutThePictureColumnUntilAReset() throws Exception {
    Step step = Node.LCS.addTo(workflow, workflow.add(PAIRS));
    step.table();
    assertThat(stored(step, "Row1")).as("a missing sequence").isEmpty();
    assertThat(stored(step, "Row2")).isPresent();
    workflow.manager().resetAndConfigureNode(step.id());
    assertThat(stored(step, "Row2")).isEmpty();
  }

  @Test
  void aNodeSavedWithoutScenesStaysExecuted() throws Exception {
    Node.LCS.addTo(workflow, workflow.add(PAIRS)).set("'lengthOnly':true").table();
    Step step = reopen(Node.LCS);
    assertThat(step.container().getNodeContainerState().isExecuted()).isTrue();
    assertThat(stored(step, "Row0")).isEmpty();
  }

  private Step reopen(Node node) throws Exception {
    workflow.save();
    workflow.close();
    workflow = Workflow.load(workflow.folder());
    return workflow.find(node.title);
  }

  @SuppressWarnings("unchecked")
  private static Optional<byte[]> stored(Step step, String rowId) throws Exception {
    var pictures =
        (BiFunction<NodeModel, String, Optional<byte[]>>)
            Classes.inSubseq("org.subseq.knime.StoredPictures");
    return pictures.apply(step.node().getNodeModel(), rowId);
  }
}
