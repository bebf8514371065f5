package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What the dialog of Motif-Anchored Alignment has that its command has not. */
class AlignmentNodeTest extends InWorkflow {
  private Step align(String scoring) throws Exception {
    Step source = workflow.add(Table.of("id|sequence", "a|ACCA", "b|ACA"));
    return workflow.add(Node.ALIGN.factory, source).set("'scoring':{" + scoring + "}");
  }

  @Test
  void aPastedMatrixGivesTheScores() throws Exception {
    Step step = align("'pairs':'OWN','ownMatrix':'\\tA\\tC\\nA\\t10\\t0\\nC\\t0\\t100'");
    assertThat(step.table().column("Score")).containsExactly("113");
  }

  @Test
  void aFaultInThePastedMatrixIsNamedBeforeTheRun() throws Exception {
    Step step = align("'pairs':'OWN','ownMatrix':'A C\\nA 1 0\\nC 0'");
    assertThat(step.spec(0)).isNull();
    assertThat(step.message()).contains("pasted matrix", "ine 3");
  }

  @Test
  void aNegativeGapCostIsNamedOnlyWhileItIsShown() throws Exception {
    assertThat(align("'ownGaps':true,'gapOpen':-11").message())
        .contains("opening a gap", "write 11");
    assertThat(align("'ownGaps':false,'gapOpen':-11").table().column("Score"))
        .containsExactly("-1");
  }
}
