package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.workflow.NodeID;

/** Results of any shape reach KNIME with no change to shared code. The nodes are in trial/. */
class TrialNodesTest extends InWorkflow {
  private static final Table INPUT =
      Table.of("id|#family|sequence", "a|1|GGCCAT", "b|2|?", "c|1|AT");
  private static final Table LINKS = Table.of("from|to", "Name|b", "Name|b", "b|b");
  private static final Table MATRIX = Table.of("Name|Name (#1)|b", "Name|0|2", "b|0|1");

  @Test
  void manyRowsForOneInput() throws Exception {
    Step step = add("Windows", INPUT);
    assertThat(step.spec(0).getColumnSpec("GC").getType()).isEqualTo(DoubleCell.TYPE);
    assertThat(step.table())
        .isEqualTo(Table.of("ID|Start|GC", "a|1|1.0", "a|3|1.0", "a|5|0.0", "c|1|0.0"));
    assertThat(rowIds(step.output(0))).containsExactly("Row0", "Row1", "Row2", "Row3");
    assertThat(step.message()).startsWith("1 of 3 rows").contains("Row1 (b)");
    assertThat(step.set("'width':0").message()).contains("\"Window width\" must");
  }

  @Test
  void oneResultForAWholeTableWithColumnsThatOnlyTheRunKnows() throws Exception {
    Step step = add("Matrix", LINKS);
    assertThat(step.spec(0).getColumnNames()).containsExactly("Names", "Links");
    assertThat(step.spec(1)).isNull();
    assertThat(step.table()).isEqualTo(Table.of("Names|Links", "[Name, b]|3"));
    assertThat(Table.of(step.output(1))).isEqualTo(MATRIX);
    assertThat(step.spec(1).getColumnSpec("b").getType()).isEqualTo(LongCell.TYPE);
  }

  @Test
  void suchColumnsLeaveAStreamedComponentToo() throws Exception {
    Step inner = add("Matrix", LINKS);
    Step after = workflow.add(Workflow.CACHE).connect(0, inner, 1);
    workflow.stream(inner);
    assertThat(after.table()).isEqualTo(MATRIX);
  }

  @Test
  void threeOutputsWithNumbers() throws Exception {
    Step step = add("Composition", INPUT).set("'groupColumn':'#family'");
    assertThat(step.spec(1).getColumnSpec("#family").getType()).isEqualTo(IntCell.TYPE);
    assertThat(step.spec(2).getColumnSpec("Count").getType()).isEqualTo(LongCell.TYPE);
    assertThat(step.table())
        .isEqualTo(Table.of("id|#family|sequence|Share", "a|1|GGCCAT|0.75", "c|1|AT|0.25"));
    assertThat(rowIds(step.output(0))).containsExactly("Row0", "Row2");
    assertThat(Table.of(step.output(1)))
        .isEqualTo(Table.of("#family|Members|Mean length|Status", "1|2|4.0|?", "2|0|?|missing"));
    assertThat(Table.of(step.output(2)))
        .isEqualTo(Table.of("#family|Letter|Count", "1|A|2", "1|C|2", "1|G|2", "1|T|2"));
  }

  private Step add(String node, Table input) throws Exception {
    Object factory = Classes.inSubseq("org.subseq.knime.trial.TrialFactories$" + node);
    NodeID id = workflow.manager().createAndAddNode((NodeFactory<?>) factory);
    return new Step(workflow.manager(), id).connect(0, workflow.add(input), 0);
  }

  private static List<String> rowIds(BufferedDataTable table) {
    List<String> keys = new ArrayList<>();
    table.forEach(row -> keys.add(row.getKey().getString()));
    return keys;
  }
}
