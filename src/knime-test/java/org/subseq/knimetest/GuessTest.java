package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What runs is what the dialog shows and the workflow saves, whatever the node has guessed. */
class GuessTest extends InWorkflow {
  private static final Table RENAMED = Table.of("id|protein", "a|MKV", "b|MV");

  @Test
  void aSecondTableConnectedAfterALookAtTheDialog() throws Exception {
    Step step = Node.LCS.addTo(workflow, workflow.add(PEPTIDES));
    step.dialog();
    step.connect(1, workflow.add(PEPTIDES), 0);
    assertThat(step.table().rows()).hasSize(16);
    assertThat(step.dialog().at("/data/model/pairing").asText()).isEqualTo("SECOND_TABLE");
    assertReopensAlike(Node.LCS);
  }

  @Test
  void aFirstTableConnectedAfterALookAtTheDialog() throws Exception {
    Step step = Node.LCS.addTo(workflow);
    step.dialog();
    step.connect(0, workflow.add(PAIRS), 0);
    assertThat(step.dialog().at("/data/model/pairing").asText()).isEqualTo("TWO_COLUMNS");
    assertReopensAlike(Node.LCS);
  }

  @Test
  void aTableMovedFromTheMiddlePortToTheRightOne() throws Exception {
    Step step = workflow.add(Node.MOTIF.factory, workflow.add(PEPTIDES));
    Step motifs = workflow.add(Table.of("motif", "HRD"));
    step.connect(1, motifs, 0).dialog();
    step.disconnect(1).connect(2, motifs, 0);
    assertThat(step.table().rows()).hasSize(6);
    assertThat(step.dialog().at("/data/model/pairing").asText()).isEqualTo("ALL_PAIRS");
    assertReopensAlike(Node.MOTIF);
  }

  @Test
  void aGuessedColumnFollowsTheInput() throws Exception {
    Step step = Node.POWER.addTo(workflow, workflow.add(PEPTIDES));
    step.dialog();
    step.connect(0, workflow.add(RENAMED), 0);
    assertThat(step.settings().getString("column")).isEqualTo("protein");
    assertReopensAlike(Node.POWER);
  }

  @Test
  void aGuessThatWasAppliedUnchangedIsAChoice() throws Exception {
    Step step = Node.LCS.addTo(workflow, workflow.add(PEPTIDES)).set("");
    step.connect(1, workflow.add(PEPTIDES), 0);
    assertThat(step.table().rows()).hasSize(6);
    step.connect(0, workflow.add(RENAMED), 0);
    assertThat(step.message()).contains("no column \"sequence\"");
  }

  @Test
  void aColumnLeftEmptyIsFilledAnewForEachInput() throws Exception {
    Step step = Node.POWER.addTo(workflow).set("'lengthOnly':true");
    step.connect(0, workflow.add(PEPTIDES), 0).table();
    step.connect(0, workflow.add(RENAMED), 0);
    assertThat(step.table().rows()).hasSize(2);
    assertThat(step.settings().getString("column")).isEmpty();
    assertReopensAlike(Node.POWER);
  }

  private void assertReopensAlike(Node node) throws Exception {
    Table before = workflow.find(node.title).table();
    workflow.save();
    workflow.close();
    workflow = Workflow.load(workflow.folder());
    workflow.manager().resetAndConfigureAll();
    assertThat(workflow.find(node.title).table()).isEqualTo(before);
  }
}
