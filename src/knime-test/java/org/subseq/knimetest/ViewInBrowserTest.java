package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.subseq.browser.Chromium;

/**
 * Uses the views of a saved and reopened workflow in a real browser. The scenarios, in {@code
 * src/viewer/test}, are those of the report, and hiliting.
 */
class ViewInBrowserTest extends InWorkflow {
  private static final String DATA = "examples/data/";
  private static final String OWN = "src/test/resources/viewer/";

  private final Map<String, Integer> nodes = new LinkedHashMap<>();

  @Test
  void everyScenarioPassesWithoutRunningAgain() throws Exception {
    Chromium browser = Chromium.find().orElseGet(() -> abort(Chromium.ABSENT));
    Step kinases = read(DATA + "kinase-domains.fasta", "");
    add("kinases", Node.MOTIF, "'motifs':{'include':'HRD,DFG,APE'},'unbroken':true", kinases);
    nodes.put("hiliting", nodes.get("kinases"));
    Table cells = CommandLine.read(Path.of(OWN + "markup.csv"));
    cells.rows().forEach(row -> row.replaceAll(cell -> cell.isEmpty() ? null : cell));
    Step markup = workflow.add(cells);
    add(
        "markup",
        Node.MOTIF,
        "'pairing':'TWO_COLUMNS','firstColumn':'a','secondColumn':'b','motifs':{'include':'HRD,<u>'}",
        markup);
    add(
        "invalid",
        Node.LCS,
        "'bothStrands':true",
        workflow.add(Table.of("id|sequence", "a|ACGT", "b|MEEP")));
    add("mitochondria", Node.LCS, "", read(DATA + "mito-human-orang.fasta", ""));
    add("tract", Node.REPEATS, "", read(OWN + "cag.fasta", ""));
    add("alignment", Node.ALIGN, "'aim':'ACCURACY'", kinases);
    add("hits", Node.FIND, "", kinases);
    add(
        "nearest",
        Node.NEAREST,
        "'pairing':'SECOND_TABLE'",
        read(DATA + "16s-reads.fasta", ""),
        read(DATA + "16s-references.fasta.gz", ""));
    Step reader = read(OWN + "empty-record.fasta", "");
    reader.output(0);
    nodes.put("reading", reader.id().getIndex());
    add("family", Node.ALIGN_FAMILY, "", kinases);
    add("shared", Node.FAMILY, "'timeLimit':1", kinases);
    add(
        "genes",
        Node.GENE_ORDER,
        "",
        read(DATA + "plastomes.gb.gz", ",'genes':true,'standardNames':true,'topology':true"));
    add("loci", Node.TANDEM, "", read(DATA + "genbank-repeats.fasta", ""));
    add(
        "states",
        Node.RUN_LENGTH,
        "'pairing':'SECOND_TABLE','notation':'TOKENS','same':'Het=Heterochromatin'",
        read(OWN + "liver.bed", ""),
        read(OWN + "kidney.bed", ""));
    add(
        "tree",
        Node.TREE,
        "'cutTree':true,'cut':0.6",
        Node.LCS.addTo(workflow, read(DATA + "globins45.fasta", "")));
    workflow.save();
    workflow.close();
    workflow = Workflow.load(workflow.folder());

    try (ViewServer server = new ViewServer()) {
      List<String> scenarios = new ArrayList<>();
      nodes.forEach(
          (name, index) -> scenarios.add(name + "=" + server.serve(name, workflow.step(index))));
      assertThat(browser.run("run", scenarios))
          .isEqualTo(nodes.keySet().stream().map(name -> "passed " + name).toList());
    }
  }

  private Step read(String file, String more) throws Exception {
    String path = Path.of(file).toAbsolutePath().toString().replace('\\', '/');
    return workflow
        .add(Node.READ.factory)
        .set("'file':{'path':{'fsCategory':'LOCAL','path':'" + path + "'}}" + more);
  }

  private void add(String scenario, Node node, String settings, Step... inputs) throws Exception {
    for (Step input : inputs) {
      input.output(0);
    }
    Step step = node.addTo(workflow, inputs).set(settings);
    step.output(0);
    nodes.put(scenario, step.id().getIndex());
  }
}
