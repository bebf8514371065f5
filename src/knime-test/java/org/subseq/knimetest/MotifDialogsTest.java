package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the nodes that take motifs say before they run, and the Motif Finder's two tables. */
class MotifDialogsTest extends InWorkflow {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      textBlock =
          """
          MOTIF      | 'motifs':{'include':'HXD'}              | true  | "HXD" in "Motifs to include" holds X
          FIND       | 'include':'HR1D'                        | true  | "HR1D" in "Motifs to find" holds the digit 1
          RUN_LENGTH | 'include':'HxD','method':'EDGES'        | true  | set "Method" to Automatic
          RUN_LENGTH | 'include':'T2A2'                        | true  | write runs with ^
          MOTIF      | 'motifs':{'excludeSubsequence':'HD'}    | true  | "HD" in "Motifs to exclude, even with gaps"
          FAMILY     | 'motifs':{'include':'<M, <H'}           | true  | "<H" in "Motifs to include", so every row will be infeasible
          BOUNDED    | 'bounds':'','limitOthers':true,'maxEach':0 | true | For no limit, untick the box
          BOUNDED    | 'bounds':'D=0','require':'D'            | true  | D is required, but its bound is 0
          FAMILY     | 'motifs':{'exclude':'C-x(2'}            | false | in "Motifs to exclude" cannot be read
          MOTIF      | 'motifs':{'exclude':'EcoRI'}            | false | choose it under "Restriction sites"
          MOTIF      | 'motifs':{'exclude':'P'},'method':'INTERVALS' | false | set "Method" to Automatic
          FAMILY     | 'notation':'TOKENS','limits':{'bounds':'trnL<=2'} | false | write trnL=2
          FIND       | 'mismatches':-1                         | false | "Mismatches allowed" must be 0 or more
          """)
  void saysOnApplyWhatToChange(Node node, String fields, boolean runs, String message)
      throws Exception {
    Step step = node.addTo(workflow, workflow.add(PEPTIDES)).set(fields);
    assertThat(step.message()).contains(message);
    assertThat(step.spec(0) != null).isEqualTo(runs);
  }

  @Test
  void theFinderAnnouncesItsColumnsAndSparesTheRowsAfterAMissingOne() throws Exception {
    Table input = Table.of("id|sequence", "a|HRDHRDD", "gone|?", "b|DFG");
    Step step = Node.FIND.addTo(workflow, workflow.add(input)).set("'include':'HRD, DFG'");
    assertThat(step.spec(1).getColumnNames())
        .containsExactly("id", "sequence", "HRD", "DFG", "Motifs found", "Note");
    assertThat(step.table().column("ID")).containsExactly("a", "a", "b");
    assertThat(Table.of(step.output(1)).column("HRD")).containsExactly("2", null, "0");
    assertThat(step.message()).contains("gone").doesNotContain("\n");
  }

  @Test
  void theFinderStreams() throws Exception {
    Step source = workflow.add(PEPTIDES);
    Table expected = Node.FIND.addTo(workflow, source).table();
    Step inner = Node.FIND.addTo(workflow, source);
    Step after = workflow.add(Workflow.CACHE, inner);
    workflow.stream(inner);
    assertThat(after.table()).isEqualTo(expected);
  }

  @Test
  void theFinderTakesAnEmptyTable() throws Exception {
    Step step = Node.FIND.addTo(workflow, workflow.add(Table.of("id|sequence")));
    assertThat(step.table().rows()).isEmpty();
    assertThat(Table.of(step.output(1)).columns()).contains("HRD");
  }
}
