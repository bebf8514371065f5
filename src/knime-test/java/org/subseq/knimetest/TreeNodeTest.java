package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataRow;
import org.knime.core.data.image.png.PNGImageValue;

/** Tree and Clusters, which takes pairs, and whose matrix has columns that only the run knows. */
class TreeNodeTest extends InWorkflow {
  private static final Table ANIMALS =
      Table.of("x|#changes|y", "human|2|chimp", "human|20|mouse", "chimp|20|mouse", "rat|4|mouse");
  private static final String COLUMNS =
      "'firstColumn':'x','secondColumn':'y','valueColumn':'#changes',";

  private Step afterLcs(Table sequences) throws Exception {
    return Node.TREE.addTo(workflow, Node.LCS.addTo(workflow, workflow.add(sequences)));
  }

  @Test
  void givesTheCommandsTables() throws Exception {
    Step step = Node.TREE.addTo(workflow, workflow.add(ANIMALS));
    step.set(
        COLUMNS
            + "'meaning':'DISTANCE','method':'UPGMA','cutTree':true,'cut':5,'fillMissing':true,'missing':20");
    Path matrix = Files.createTempDirectory("tree").resolve("matrix.csv");
    String options =
        "tree --first x --second y --value #changes --values-are distance --method upgma --cut 5 --missing 20 --raw --matrix ";
    Table clusters =
        CommandLine.run(List.of((options + matrix + " " + CommandLine.write(ANIMALS)).split(" ")));
    assertThat(clusters.column("Cluster")).containsExactly("1", "1", "2", "2");
    assertThat(CommandLine.asCsv(step.table())).isEqualTo(clusters);
    assertThat(CommandLine.asCsv(Table.of(step.output(2)))).isEqualTo(CommandLine.read(matrix));
  }

  @Test
  void needsNoSettingAfterAComparisonAndDrawsBothPictures() throws Exception {
    Step step = afterLcs(Table.of("id|sequence", "a|ACGT", "b|ACGA", "c|TTTT"));
    assertThat(step.spec(2)).isNull();
    assertThat(step.table().column("ID")).containsExactly("c", "a", "b");
    assertThat(Table.of(step.output(2)).column("a")).containsExactly("0.25", "1.0", "0.75");
    for (DataRow row : step.output(1)) {
      assertThat(List.of(row.getCell(0), row.getCell(1))).allMatch(PNGImageValue.class::isInstance);
    }
    step.set("'asDistances':true,'picture':false");
    assertThat(Table.of(step.output(2)).column("a")).containsExactly("0.75", "0.0", "0.25");
    assertThat(Table.of(step.output(1)).column("Newick"))
        .containsExactly("(c:0.5,(a:0,b:0.25):0.25);");
  }

  @Test
  void namesTheMissingPairs() throws Exception {
    Step step =
        Node.TREE.addTo(workflow, workflow.add(ANIMALS)).set(COLUMNS + "'meaning':'DISTANCE'");
    assertThat(step.tryToExecute()).isFalse();
    assertThat(step.message())
        .contains("human with rat; chimp with rat", "Value for missing pairs");
  }

  @Test
  void savesLoadsAndStreams() throws Exception {
    Table first = afterLcs(PEPTIDES).table();
    workflow.save();
    workflow.close();
    workflow = Workflow.load(workflow.folder());
    assertThat(workflow.find(Node.TREE.title).table()).isEqualTo(first);

    Step inner = afterLcs(PEPTIDES);
    Step after = workflow.add(Workflow.CACHE, inner);
    workflow.stream(inner);
    assertThat(after.table()).isEqualTo(first);
  }

  @Test
  void anEmptyTableGivesEmptyTables() throws Exception {
    Step step = afterLcs(Table.of("id|sequence"));
    for (int port = 0; port < 3; port++) {
      assertThat(step.output(port).size()).isZero();
    }
  }
}
