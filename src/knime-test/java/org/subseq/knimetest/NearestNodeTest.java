package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.IntCell;

/** Nearest Sequences, and what a pair's row takes from its two source rows. */
class NearestNodeTest extends InWorkflow {
  private static final Table READS = Table.of("id|sequence", "a|GATCACA", "gone|?", "a|CGGTTGGG");
  private static final Table REFERENCES =
      Table.of("id|#taxon|sequence", "r1|9606|TTGATTACATT", "r2|9913|CCCGGCCCAACCGGA");

  private Step against(Node node) throws Exception {
    return node.addTo(workflow, workflow.add(READS), workflow.add(REFERENCES));
  }

  @Test
  void aSecondTableNeedsNoSetting() throws Exception {
    Step step = against(Node.NEAREST);
    Table found = step.table();
    assertThat(found.column("ID 2")).containsExactly("r1", "r2");
    assertThat(found.column("Start 2")).containsExactly("3", "6");
    assertThat(found.column("Orientation")).containsExactly("forward", "reverse");
    assertThat(step.message()).contains("gone");
  }

  @ParameterizedTest
  @EnumSource(names = {"NEAREST", "LCS"})
  void aPairsRowNamesItsRowIdsAndKeepsColumnsWithTheirType(Node node) throws Exception {
    Step step = against(node).set("'best':1,'rowIds':true,'keep':['#taxon']");
    DataTableSpec announced = step.spec(0);
    assertThat(step.table().columns()).startsWith("ID 1", "ID 2", "RowID 1", "RowID 2", "#taxon 2");
    assertThat(step.table().column("RowID 1")).containsExactly("Row0", "Row2");
    assertThat(step.table().column("RowID 2")).containsExactly("Row0", "Row1");
    assertThat(step.table().column("#taxon 2")).containsExactly("9606", "9913");
    assertThat(announced.getColumnSpec("#taxon 2").getType()).isEqualTo(IntCell.TYPE);
    assertThat(step.output(0).getDataTableSpec().equalStructure(announced)).isTrue();
  }

  @Test
  void savesLoadsAndStreams() throws Exception {
    Table first = against(Node.NEAREST).table();
    workflow.save();
    workflow.close();
    workflow = Workflow.load(workflow.folder());
    assertThat(workflow.find(Node.NEAREST.title).table()).isEqualTo(first);

    Step inner = against(Node.NEAREST);
    Step after = workflow.add(Workflow.CACHE, inner);
    workflow.stream(inner);
    assertThat(after.table()).isEqualTo(first);
  }

  @Test
  void anEmptyTableGivesAnEmptyTable() throws Exception {
    Step step = Node.NEAREST.addTo(workflow, workflow.add(Table.of("id|sequence")));
    assertThat(step.table().rows()).isEmpty();
  }
}
