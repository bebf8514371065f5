package org.subseq.picture.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.subseq.browser.Chromium;
import org.subseq.cli.Invocation;

/** Uses real reports in a real browser. The scenarios are in {@code src/viewer/test}. */
class BrowserTest {
  private static final String DATA = " examples/data/";
  private static final String OWN = " src/test/resources/viewer/";
  private static final String KINASES = DATA + "kinase-domains.fasta";

  private final List<String> scenarios = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void everyScenarioPasses() {
    Optional<Chromium> browser = Chromium.find();
    if (browser.isEmpty()) {
      System.err.println(Chromium.ABSENT);
      abort(Chromium.ABSENT);
    }
    add("kinases", "", "motif --include HRD,DFG,APE --unbroken" + KINASES);
    add(
        "markup",
        "",
        "motif --first a --second b --include HRD --include <u>" + OWN + "markup.csv");
    add("invalid", ">a\nACGT\n>b\nMEEP\n", "lcs --both-strands -");
    add("mitochondria", "", "lcs" + DATA + "mito-human-orang.fasta");
    add("tract", "", "repeats" + OWN + "cag.fasta");
    add("alignment", "", "align --aim accuracy --include HRD --best 1" + KINASES);
    add("hits", "", "find --include HRD" + KINASES);
    add(
        "nearest",
        "",
        "nearest --against" + DATA + "16s-references.fasta.gz" + DATA + "16s-reads.fasta");
    add("reading", "", "lcs" + OWN + "empty-record.fasta");
    add("family", "", "align-family --include HRD" + KINASES);
    add("shared", "", "family --time-limit 1" + KINASES);
    add("genes", "", "gene-order" + DATA + "plastomes.gb.gz");
    add("loci", "", "tandem" + DATA + "genbank-repeats.fasta");
    add(
        "states",
        "",
        "run-length --same Het=Heterochromatin" + OWN + "liver.bed --against" + OWN + "kidney.bed");
    String pairs =
        Invocation.of("", ("lcs --length-only" + DATA + "globins45.fasta").split(" ")).out();
    add("tree", pairs, "tree --cut 0.6 -");

    assertThat(browser.orElseThrow().run("run", scenarios))
        .isEqualTo(scenarios.stream().map(own -> "passed " + own.replaceAll("=.*", "")).toList());
  }

  private void add(String scenario, String input, String command) {
    Path report = folder.resolve(scenario + ".html");
    List<String> arguments = new ArrayList<>(List.of(command.split(" ")));
    arguments.add("--report=" + report);
    Invocation.of(input, arguments.toArray(String[]::new)).rows();
    scenarios.add(scenario + "=" + report.toUri());
  }
}
