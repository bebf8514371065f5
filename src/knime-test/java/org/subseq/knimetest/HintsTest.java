package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A hint names the dialog's own labels, and no option. */
class HintsTest extends InWorkflow {
  private static final Pattern LABEL =
      Pattern.compile("(?<=under |tick |empty |to )\"([A-Z][^\"]+)\"");

  @Test
  void aFreshNodeAfterTableCreatorSaysThatItComparesNames() throws Exception {
    Table table = Table.of("column1|column2", "src|MKVHRDLKP", "abl|MVIHRDAKP");
    Step step = Node.LCS.addTo(workflow, workflow.add(table));
    step.table();
    assertThat(step.message()).contains("\"column1\"", "names, such as \"src\"");
    assertNamesLabels(step);
    step.set("'pairing':'ALL_PAIRS','column':'column2','idColumn':'column1'").table();
    assertThat(step.message()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "a|ACGTT, b|ACGUU",
    "a|EGFR BRAF MYC, b|MYC EGFR",
    "a|H^12 C^3, b|H^4",
    "a|H12C3, b|H4C2",
    "a|ACGTNNNNNNNNNNNN, b|ACGT",
    "a|AC_GT, b|ACGT",
    "a|--HHHHHH--EEEE, b|HHHH",
    "a|ACGT, a|ACGA"
  })
  void eachHintNamesALabel(String first, String second) throws Exception {
    Step step = Node.LCS.addTo(workflow, workflow.add(Table.of("id|sequence", first, second)));
    step.table();
    assertNamesLabels(step);
  }

  @Test
  void geneOrdersThatShareFewNames() throws Exception {
    Table genes = Table.of("id|genes", "a|COX1 COX2 CYTB", "b|COI COII cob");
    Step step = Node.LCS.addTo(workflow, workflow.add(genes)).set("'notation':'TOKENS'");
    step.table();
    assertNamesLabels(step);
  }

  @Test
  void aMotifsLetterThatNoSequenceHas() throws Exception {
    Table dna = Table.of("id|sequence", "a|TTGACTCAAG", "b|CGACTCGGA");
    Step step = workflow.add(Node.MOTIF.factory, workflow.add(dna));
    step.set("'motifs':{'exclude':'GANTC'}").table();
    assertNamesLabels(step);
  }

  @Test
  void whatIsNotReachedInTimeCanBeLeftOut() throws Exception {
    Step step = Node.LCS.addTo(workflow, workflow.add(PEPTIDES));
    step.set("'limitTotalTime':true,'totalTimeLimit':1e-9");
    assertThat(step.table().column("Status")).hasSize(6).containsOnly("unknown");
    assertThat(step.set("'omitUnreached':true").table().rows()).isEmpty();
    assertThat(step.message()).contains("after 0 of 6 pairs");
  }

  private static void assertNamesLabels(Step step) throws Exception {
    String message = step.message();
    String dialog = step.dialog().get("schema").toString();
    assertThat(message).doesNotContainPattern("--[a-z]");
    assertThat(LABEL.matcher(message).results().map(label -> label.group(1)))
        .as(message)
        .isNotEmpty()
        .allMatch(label -> dialog.contains("\"title\":\"" + label + '"'));
  }
}
