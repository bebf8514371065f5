package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageValue;

/** Family Alignment, whose first table has a row for each member and whose third has windows. */
class FamilyAlignmentNodeTest extends InWorkflow {
  private static final Table GENES =
      Table.of(
          "id|family|sequence",
          "a|x|GATTACAGGCTAGTCAAGGC",
          "p|y|MKVLHRDLKPEN",
          "b|x|GATTGCAGGCTAGTCAAGGC",
          "gone|x|?",
          "q|y|VLHRDLKPEN");

  private Step align(Step source) throws Exception {
    return workflow.add(Node.ALIGN_FAMILY.factory, source).set("'groupColumn':'family'");
  }

  @Test
  void announcesItsThreeTablesAndKeepsEachRow() throws Exception {
    Step step = align(workflow.add(GENES));
    List<DataTableSpec> announced = List.of(step.spec(0), step.spec(1), step.spec(2));
    assertThat(step.table().column("Status"))
        .containsExactly("aligned", "aligned", "missing", "aligned", "aligned");
    List<String> keys = new ArrayList<>();
    step.output(0).forEach(row -> keys.add(row.getKey().getString()));
    assertThat(keys).containsExactly("Row0", "Row2", "Row3", "Row1", "Row4");
    assertThat(step.message()).contains("Row3").doesNotContain("\n");
    for (int port = 0; port < announced.size(); port++) {
      assertThat(step.output(port).getDataTableSpec().equalStructure(announced.get(port))).isTrue();
    }
  }

  @Test
  void theWindowsFollowTheirSettings() throws Exception {
    Step step = align(workflow.add(GENES));
    assertThat(Table.of(step.output(2)).column("Consensus"))
        .containsExactly("GATTRCAGGCTAGTCAAGGC", "VLHRDLKPEN");
    step.set("'maxDegeneracy':1,'windowLength':12");
    assertThat(Table.of(step.output(2)).column("Consensus")).containsExactly("CAGGCTAGTCAAGGC");
    step.set("'windowShare':90");
    assertThat(step.spec(0)).isNull();
    assertThat(step.message()).contains("0.9 for 90%");
  }

  @Test
  void eachFamilysFirstMemberHasThePictures() throws Exception {
    var result = align(workflow.add(GENES)).set("'picture':true").output(0);
    for (String name : List.of("Picture", "Logo")) {
      List<Boolean> drawn = new ArrayList<>();
      for (DataRow row : result) {
        drawn.add(
            !row.getCell(result.getDataTableSpec().findColumnIndex(name)).isMissing()
                && row.getCell(result.getDataTableSpec().findColumnIndex(name))
                    instanceof PNGImageValue);
      }
      assertThat(drawn).containsExactly(true, false, false, true, false);
    }
  }

  @Test
  void streamsSavesAndLoads() throws Exception {
    Step source = workflow.add(GENES);
    Table expected = align(source).table();
    Step inner = align(source);
    Step after = workflow.add(Workflow.CACHE, inner);
    workflow.stream(inner);
    assertThat(after.table()).isEqualTo(expected);
    workflow.save();
    workflow.close();

    workflow = Workflow.load(workflow.folder());
    assertThat(workflow.find(Node.ALIGN_FAMILY.title).table()).isEqualTo(expected);
  }

  @Test
  void anEmptyTableGivesEmptyTables() throws Exception {
    Step step = align(workflow.add(Table.of("id|family|sequence")));
    for (int port = 0; port < 3; port++) {
      assertThat(step.output(port).size()).isZero();
    }
  }
}
