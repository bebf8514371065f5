package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What Gene Order Comparison has that the nodes about a subsequence have not. */
class GeneOrderNodeTest extends InWorkflow {
  private static final Table GENOMES =
      Table.of(
          "id|genes|topology",
          "a|COI COII ATP8 ND3|circular",
          "gone|?|?",
          "b|nad3 cox1 -atp8 -cox2|circular");

  @Test
  void aFreshNodeReadsNamesAndTopologiesAndKeepsItsThreeTables() throws Exception {
    Step step = Node.GENE_ORDER.addTo(workflow, workflow.add(GENOMES)).set("'picture':true");
    assertThat(step.spec(2).getColumnNames()).contains("Standard name");
    assertThat(step.table().column("Rearrangements")).containsExactly(null, "1", null);
    assertThat(step.table().columns()).contains("Picture");
    assertThat(step.message()).contains("gone").doesNotContain("\n");
    workflow.save();
    workflow.close();

    workflow = Workflow.load(workflow.folder());
    Step loaded = workflow.find(Node.GENE_ORDER.title);
    assertThat(Table.of(loaded.output(1)).column("Genes"))
        .containsExactly("cox2 atp8", "nad3 cox1");
    assertThat(Table.of(loaded.output(2)).column("Name"))
        .containsExactly("COI", "COII", "ATP8", "ND3");
  }

  @Test
  void anEmptyTableGivesAnEmptyTable() throws Exception {
    Table result = Node.GENE_ORDER.addTo(workflow, workflow.add(Table.of("id|genes"))).table();
    assertThat(result.columns()).contains("Breakpoints");
    assertThat(result.rows()).isEmpty();
  }

  @Test
  void streamsInAComponent() throws Exception {
    Step source = workflow.add(GENOMES);
    Table expected = Node.GENE_ORDER.addTo(workflow, source).table();
    Step inner = Node.GENE_ORDER.addTo(workflow, source);
    Step after = workflow.add(Workflow.CACHE, inner);
    workflow.stream(inner);
    assertThat(after.table()).isEqualTo(expected);
  }

  @Test
  void aFaultySynonymIsNamedBeforeTheRun() throws Exception {
    Step step = Node.GENE_ORDER.addTo(workflow, workflow.add(GENOMES)).set("'synonyms':'a=b\\nc'");
    assertThat(step.spec(0)).isNull();
    assertThat(step.message()).contains("\"c\"", "COI=cox1");
  }
}
