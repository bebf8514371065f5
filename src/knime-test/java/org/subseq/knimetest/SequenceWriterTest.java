package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.knimetest.SequenceReaderTest.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The Sequence Writer on KNIME's file systems. */
class SequenceWriterTest extends InWorkflow {
  private static final Table TWO = Table.of("id|sequence", "src kinase|MKVHRDLKP", "abl|MVIHRD");
  private static final String FASTA = ">src_kinase\nMKVHRDLKP\n>abl\nMVIHRD\n";
  private static final Table ANY =
      Table.of(
          "who|about|kin|letters|order|#from|#to|side|#worth",
          "Homo sapiens|a b|x|AC-GT|cox1 -nad2|0|9|reverse|7",
          "Pan|?|y|ACCGT|nad2 cox1|20|30|forward|?");
  private static final String LETTERS = "'column':'letters','idColumn':'who',";
  private static final String LOCI =
      "'chromosomeColumn':'who','startColumn':'#from','endColumn':'#to','zeroBased':true,"
          + "'strandColumn':'side','labelColumn':'kin','scoreColumn':'#worth',";
  private static final String LOCI_OPTIONS =
      " --id who --start #from --end #to --zero-based --orientation side --label kin --score #worth";

  static List<Arguments> settings() {
    String letters = " --column letters --id who";
    return List.of(
        Arguments.of(
            LETTERS + "'descriptionColumn':'about'", "fasta --description about" + letters),
        Arguments.of(LETTERS + "'format':'CLUSTAL'", "clustal" + letters),
        Arguments.of(
            LETTERS + "'format':'STOCKHOLM','groupColumn':'kin'",
            "stockholm --group kin" + letters),
        Arguments.of(LETTERS + "'format':'PHYLIP'", "phylip" + letters),
        Arguments.of(LETTERS + "'format':'PHYLIP_RELAXED'", "phylip-relaxed" + letters),
        // A hidden field keeps its value, and has no effect.
        Arguments.of(LETTERS + "'format':'NEXUS','groupColumn':'kin'", "nexus" + letters),
        Arguments.of(LOCI + "'format':'BED'", "bed" + LOCI_OPTIONS),
        Arguments.of(
            LOCI + "'format':'GFF3','featureType':'gene'", "gff3 --type gene" + LOCI_OPTIONS),
        Arguments.of(
            "'format':'GRIMM','column':'order','idColumn':'who','circular':true,'numberGenes':true",
            "grimm --column order --id who --circular --number-genes"));
  }

  private Path beside(String name) {
    return workflow.folder().resolveSibling(name);
  }

  private Step writer(Step input, Path file) throws Exception {
    return Node.WRITE.addTo(workflow, input).set(file("LOCAL", "", file));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void writesWhatTheCommandWrites(String fields, String options) throws Exception {
    Table names = writer(workflow.add(ANY), beside("node")).set(fields).table();
    List<String> arguments = new ArrayList<>(List.of(("write --format " + options).split(" ")));
    arguments.addAll(List.of("-o", beside("command").toString(), "--names", "-"));
    arguments.add(CommandLine.write(ANY));
    assertThat(names).isEqualTo(CommandLine.run(arguments));
    assertThat(beside("node")).isNotEmptyFile().hasSameBinaryContentAs(beside("command"));
  }

  @Test
  void saysWhichNamesItHasChanged() throws Exception {
    Step step = writer(workflow.add(TWO), beside("a.fa"));
    assertThat(step.table().column("Name in file")).containsExactly("src_kinase", "abl");
    assertThat(step.message()).contains("the output table").doesNotContain("--");
    assertThat(beside("a.fa")).hasContent(FASTA);
  }

  @Test
  void replacesAFileOnlyIfToldAndOnlyByAWholeOne() throws Exception {
    Path data = Files.createDirectory(workflow.folder().resolve("data"));
    Path file = Files.writeString(data.resolve("out"), "earlier");
    Step step = Node.WRITE.addTo(workflow, workflow.add(TWO));
    assertThat(step.message()).contains("Choose a file");
    assertThat(step.set(file("RELATIVE", "knime.workflow.data", "out")).tryToExecute()).isFalse();
    assertThat(step.message()).contains("Replace the file if it exists");
    assertThat(step.set("'overwrite':true,'format':'CLUSTAL'").tryToExecute()).isFalse();
    assertThat(step.message()).contains("Family Alignment").doesNotContain("--");
    assertThat(file).hasContent("earlier");
    step.set("'format':'FASTA'").table();
    assertThat(file).hasContent(FASTA);
    assertThat(data.toFile().list()).containsExactly("out");
  }

  @Test
  void writesToAUrlAndNamesAMissingFolder() throws Exception {
    Step step = Node.WRITE.addTo(workflow, workflow.add(TWO));
    step.set(file("CUSTOM_URL", "", beside("url.fa").toUri())).table();
    assertThat(beside("url.fa")).hasContent(FASTA);
    assertThat(step.set(file("LOCAL", "", beside("no/a.fa"))).tryToExecute()).isFalse();
    assertThat(step.message()).contains("no such file or folder");
  }

  @Test
  void takesTandemLociWithoutTheirPictures() throws Exception {
    Table dna = Table.of("id|sequence", "chr|GATTGCTAGTCC" + "CAG".repeat(14) + "TTGACGATCGTA");
    Step loci = Node.TANDEM.addTo(workflow, workflow.add(dna)).set("'unit':'CAG','picture':true");
    Step step = writer(loci, beside("loci"));
    step.table();
    assertThat(beside("loci")).content().startsWith("chr\t12\t54\tCAG\t");
    step.set("'format':'GFF3','overwrite':true").table();
    assertThat(beside("loci"))
        .content()
        .contains("\ttandem_repeat\t13\t54\t", "period=3")
        .doesNotContain("picture");
  }

  @Test
  void aFreshNodeWritesListsAsGeneOrders() throws Exception {
    String orders = ">A\nrbcL -atpB ndhF $\n";
    Path file = Files.writeString(beside("orders.txt"), orders);
    Step genes = Node.READ.addTo(workflow).set(file("LOCAL", "", file) + ",'genes':true");
    writer(genes, beside("again.txt")).table();
    assertThat(beside("again.txt")).hasContent(orders);
  }

  @Test
  void streamsInAComponent() throws Exception {
    Step inner = writer(workflow.add(TWO), beside("a.fa"));
    Step after = workflow.add(Workflow.CACHE, inner);
    workflow.stream(inner);
    assertThat(after.table().rows()).hasSize(2);
    assertThat(beside("a.fa")).hasContent(FASTA);
  }
}
