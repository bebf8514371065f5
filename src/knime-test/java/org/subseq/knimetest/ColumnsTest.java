package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.node.BufferedDataTable;

/** Which columns a node reads, keeps and writes. All nodes share this code. */
class ColumnsTest extends InWorkflow {
  @Test
  void aFreshNodeSkipsTheWholeRecordAndTheHeader() throws Exception {
    Table fasta = Table.of("FASTA record|Header|Sequence", ">a ACGT|a|ACGT", ">b AGT|b|AGT");
    Step step = Node.LCS.addTo(workflow, workflow.add(fasta));
    assertThat(step.dialog().at("/data/model/column").asText()).isEqualTo("Sequence");
    assertThat(step.table().column("Solution")).containsExactly("AGT");
    assertThat(step.table().column("ID 2")).containsExactly("Row1");
  }

  @Test
  void aFreshNodeComparesTwoLikelyColumns() throws Exception {
    Step step = Node.LCS.addTo(workflow, workflow.add(PAIRS));
    assertThat(step.table().column("Solution")).containsExactly("MVHRDKP", null, "HRD");
    assertThat(step.message()).startsWith("1 of 3 rows").contains("Row1");
    assertThat(step.dialog().at("/data/model/pairing").asText()).isEqualTo("TWO_COLUMNS");
  }

  @Test
  void twoColumnsNeverPreselectsALabel() throws Exception {
    Step step = Node.LCS.addTo(workflow, workflow.add(PEPTIDES)).set("'pairing':'TWO_COLUMNS'");
    assertThat(step.settings().getString("firstColumn")).isEqualTo("sequence");
    assertThat(step.settings().getString("secondColumn")).isEmpty();
    assertThat(step.dialog().get("initialUpdates").toString()).doesNotContain("\"value\":\"id\"");
    assertThat(step.spec(0)).isNull();
    assertThat(step.message()).contains("Choose a \"Second sequence column\"");
    assertThat(step.set("'secondColumn':'id'").message()).contains("\"id\" names the rows");
  }

  @Test
  void aNodeConfiguredBeforeItIsConnectedStillGuesses() throws Exception {
    Step step = Node.LCS.addTo(workflow).set("'lengthOnly':true");
    step.connect(0, workflow.add(PEPTIDES), 0);
    assertThat(step.table().rows()).hasSize(6);
  }

  @Test
  void aChosenColumnIsNeverReplaced() throws Exception {
    Step step = Node.LCS.addTo(workflow, workflow.add(PEPTIDES)).set("'column':'family'");
    step.connect(0, workflow.add(PAIRS), 0);
    assertThat(step.spec(0)).isNull();
    assertThat(step.message()).contains("no column \"family\"");
    assertThat(step.settings().getString("column")).isEqualTo("family");
  }

  @Test
  void keepsColumnsTypesAndRowIdsAndMakesNewNamesUnique() throws Exception {
    Step source =
        workflow
            .add(Table.of("#n|Length|first|second", "7|long|ACGT|AGT", "8|short||A"))
            .edit(settings -> settings.getNodeSettings("model").addString("rowIdPrefix", "gene"));
    BufferedDataTable result = Node.LCS.addTo(workflow, source).output(0);
    var spec = result.getDataTableSpec();
    assertThat(spec.getColumnSpec("#n").getType()).isEqualTo(IntCell.TYPE);
    assertThat(spec.getColumnSpec("Length (#1)").getType()).isEqualTo(LongCell.TYPE);
    assertThat(spec.getColumnSpec("Similarity").getType()).isEqualTo(DoubleCell.TYPE);
    assertThat(Table.of(result).column("Length")).containsExactly("long", "short");
    assertThat(Table.of(result).column("Length (#1)")).containsExactly("3", "0");
    List<String> keys = new ArrayList<>();
    result.forEach(row -> keys.add(row.getKey().getString()));
    assertThat(keys).containsExactly("gene0", "gene1");
  }

  @Test
  void aListIsASequenceOfNames() throws Exception {
    Table genes =
        Table.of("id|text", "a|rbcL,heat shock,atpB,ndhF", "b|heat shock,rbcL,ndhF,atpB,ndhF");
    Step lists =
        workflow
            .add(
                "org.knime.base.node.preproc.cellsplit.CellSplitterNodeFactory",
                workflow.add(genes))
            .edit(
                settings -> {
                  var model = settings.getNodeSettings("model");
                  model.addString("colName", "text");
                  model.addString("delimiter", ",");
                  model.addBoolean("outputAsList", true);
                  model.addBoolean("outputAsColumns", false);
                });
    Table result =
        Node.LCS
            .addTo(workflow, lists)
            .set("'pairing':'ALL_PAIRS','column':'text_SplitResultList'")
            .table();
    assertThat(result.column("Length")).containsExactly("3");
    assertThat(result.column("Similarity")).containsExactly(Double.toString(6.0 / 9));
  }

  @Test
  void theSecondTableIsNeitherMissedNorIgnoredSilently() throws Exception {
    Step step = Node.LCS.addTo(workflow, workflow.add(PEPTIDES)).set("'pairing':'SECOND_TABLE'");
    assertThat(step.message()).contains("needs that table");
    step.connect(1, workflow.add(PEPTIDES), 0);
    assertThat(step.table().rows()).hasSize(16);
    assertThat(step.set("'pairing':'ALL_PAIRS'").table().rows()).hasSize(6);
    assertThat(step.message()).contains("connected but not used");
  }

  @Test
  void aFaultInTheMotifTableNamesItsRow() throws Exception {
    Step step = Node.MOTIF.addTo(workflow, workflow.add(PEPTIDES));
    step.connect(2, workflow.add(Table.of("motif|kind", "KP|include", "RD|maybe")), 0);
    assertThat(step.tryToExecute()).isFalse();
    assertThat(step.message()).contains("Row1 of the motifs table", "maybe");
  }
}
