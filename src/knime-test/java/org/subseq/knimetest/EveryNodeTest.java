package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageValue;

/** What KNIME users expect, of each node that takes a table of sequences. */
class EveryNodeTest extends InWorkflow {
  private static String measure(Node node) {
    return node == Node.ALIGN ? "Score" : "Length";
  }

  static List<Node> nodes() {
    return Node.solvers();
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void announcesTheColumnsThatItThenWrites(Node node) throws Exception {
    Step step = node.addTo(workflow, workflow.add(PEPTIDES));
    List<DataTableSpec> announced = new ArrayList<>();
    for (int port = 0; port < step.container().getNrOutPorts() - 1; port++) {
      announced.add(step.spec(port));
    }
    assertThat(step.table().column("Status")).containsOnly("optimal");
    for (int port = 0; port < announced.size(); port++) {
      assertThat(step.output(port).getDataTableSpec().equalStructure(announced.get(port))).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void savesLoadsAndExecutesAgain(Node node) throws Exception {
    Step step = node.addTo(workflow, workflow.add(PEPTIDES));
    Table first = step.table();
    var settings = step.settings();
    workflow.save();
    workflow.close();

    workflow = Workflow.load(workflow.folder());
    Step loaded = workflow.find(node.title);
    assertThat(loaded.container().getNodeContainerState().isExecuted()).isTrue();
    assertThat(loaded.settings()).isEqualTo(settings);
    assertThat(loaded.table()).isEqualTo(first);
    workflow.manager().resetAndConfigureAll();
    assertThat(loaded.container().getNodeContainerState().isExecuted()).isFalse();
    assertThat(loaded.table()).isEqualTo(first);
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void streamsInAComponent(Node node) throws Exception {
    Step source = workflow.add(PEPTIDES);
    Table expected = node.addTo(workflow, source).table();

    Step inner = node.addTo(workflow, source);
    Step after = workflow.add(Workflow.CACHE, inner);
    workflow.stream(inner);
    assertThat(after.table()).isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void anEmptyTableGivesAnEmptyTable(Node node) throws Exception {
    Table result = node.addTo(workflow, workflow.add(Table.of("id|sequence"))).table();
    assertThat(result.columns()).contains(measure(node), "Status");
    assertThat(result.rows()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void saysSoWhenThereIsNoTextColumn(Node node) throws Exception {
    Step step = node.addTo(workflow, workflow.add(Table.of("#a|#b", "1|2")));
    assertThat(step.spec(0)).isNull();
    assertThat(step.message()).contains("no text column");
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void aMissingCellGivesOneWarningAndSparesTheRest(Node node) throws Exception {
    Table input = Table.of("id|sequence", "a|HRDHRDD", "gone|?", "b|AHRDHRDD");
    Step step = node.addTo(workflow, workflow.add(input));
    assertThat(step.table().column("Status")).contains("optimal").isSubsetOf("optimal", "missing");
    assertThat(step.message()).containsAnyOf("gone", "Row1").doesNotContain("\n");
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void everyMethodInTheDialogRuns(Node node) throws Exception {
    Step step = node.addTo(workflow, workflow.add(PEPTIDES));
    List<String> lengths = step.table().column(measure(node));
    for (var method : step.dialog().at("/schema/properties/model/properties/method/oneOf")) {
      step.set("'method':" + method.get("const"));
      assertThat(step.table().column(measure(node))).as("%s", method).isEqualTo(lengths);
    }
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void addsAPictureOfEachResult(Node node) throws Exception {
    var result = node.addTo(workflow, workflow.add(PEPTIDES)).set("'picture':true").output(0);
    int column = result.getDataTableSpec().findColumnIndex("Picture");
    assertThat(result.size()).isPositive();
    for (DataRow row : result) {
      byte[] png = ((PNGImageValue) row.getCell(column)).getImageContent().getByteArray();
      var image = ImageIO.read(new ByteArrayInputStream(png));
      int[] pixels =
          image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
      assertThat(Arrays.stream(pixels).distinct().count()).as("colours").isGreaterThan(2);
    }
  }
}
