package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.extension.ConfigurableNodeFactoryMapper;

/** The Sequence Reader on KNIME's file systems. */
class SequenceReaderTest extends InWorkflow {
  private static final String FASTA = ">src kinase fragment\nMKVHR\nDLKP\n>src\nMVIHRDAKP\n";

  private static final Path OPERON = Path.of("examples/data/lac-operon.gb");

  /** Returns the dialog's value for a file. */
  static String file(String category, String specifier, Object path) {
    return "'file':{'path':{'fsCategory':'%s','path':'%s'%s}}"
        .formatted(
            category,
            path.toString().replace('\\', '/'),
            specifier.isEmpty() ? "" : ",'context':{'fsSpecifier':'" + specifier + "'}");
  }

  private Step reader(Path file) throws Exception {
    return Node.READ.addTo(workflow).set(file("LOCAL", "", file.toAbsolutePath()));
  }

  @Test
  void givesTheCommandsTable() throws Exception {
    Path kinases = Path.of("examples/data/kinase-domains.fasta");
    Step step = reader(kinases);
    assertThat(step.spec(0).getColumnNames())
        .containsExactly("id", "description", "sequence", "sequence length");
    assertThat(step.table().rows()).hasSize(38);
    assertThat(CommandLine.asCsv(step.table()))
        .isEqualTo(CommandLine.run(List.of("read", kinases.toString())));
  }

  @Test
  void readsGzipAndKeepsDuplicateIds() throws Exception {
    Path file = Files.createTempFile("peptides", ".fa.gz");
    try (var gzip = new GZIPOutputStream(Files.newOutputStream(file))) {
      gzip.write(FASTA.getBytes(StandardCharsets.UTF_8));
    }
    assertThat(reader(file).table().rows())
        .containsExactly(
            List.of("src", "kinase fragment", "MKVHRDLKP", "9"),
            List.of("src", "", "MVIHRDAKP", "9"));
  }

  @Test
  void aFileInTheWorkflowMovesWithIt() throws Exception {
    Files.writeString(
        Files.createDirectory(workflow.folder().resolve("data")).resolve("a.fa"), FASTA);
    Node.READ.addTo(workflow).set(file("RELATIVE", "knime.workflow.data", "a.fa"));
    workflow.save();
    workflow.close();
    Path moved = Files.move(workflow.folder(), Files.createTempDirectory("moved").resolve("Moved"));
    workflow = Workflow.load(moved);
    assertThat(workflow.find(Node.READ.title).table().rows()).hasSize(2);
  }

  @Test
  void findsAFileBesideTheWorkflow() throws Exception {
    Files.writeString(workflow.folder().resolveSibling("beside.fa"), FASTA);
    Step step = Node.READ.addTo(workflow).set(file("RELATIVE", "knime.workflow", "../beside.fa"));
    assertThat(step.table().rows()).hasSize(2);
  }

  @Test
  void geneOrdersAreListsThatTheNextNodeComparesByName() throws Exception {
    Path file =
        Files.writeString(
            Files.createTempFile("orders", ".txt"),
            ">A\nrbcL -atpB ndhF $\n>B\nrbcL ndhF atpB ndhF $\n");
    Step genes = reader(file).set("'genes':true");
    assertThat(genes.spec(0).getColumnSpec("sequence").getType())
        .isEqualTo(ListCell.getCollectionType(StringCell.TYPE));
    assertThat(Node.LCS.addTo(workflow, genes).table().column("Length")).containsExactly("3");
  }

  @Test
  void geneOrdersCanBeTextForCsvWriter() throws Exception {
    Step genes = reader(OPERON).set("'genes':true,'genesAsText':true");
    assertThat(genes.spec(0).getColumnSpec("sequence").getType()).isEqualTo(StringCell.TYPE);
    assertThat(CommandLine.asCsv(genes.table()))
        .isEqualTo(CommandLine.run(List.of("read", "--genes", OPERON.toString())));
  }

  @Test
  void givesNamedFeaturesAsTheCommandDoes() throws Exception {
    Step step = reader(OPERON).set("'features':'lacA,lacI','translate':true");
    assertThat(step.table().column("feature")).containsExactly("lacI", "lacA", "lacA");
    assertThat(CommandLine.asCsv(step.table()))
        .isEqualTo(
            CommandLine.run(
                List.of("read", "--feature=lacA", "--feature=lacI", "--translate", "" + OPERON)));
    assertThat(step.set("'features':''").message()).contains("Only these genes or features");
  }

  @Test
  void readsSomeFilesOfAFolder() throws Exception {
    Path data = Files.createDirectories(workflow.folder().resolve("data/more")).getParent();
    Files.writeString(data.resolve("b.fa"), FASTA);
    Files.writeString(data.resolve("a.fq"), "@r\nGG\n+\nII\n");
    Files.writeString(data.resolve("more/c.FA"), ">c\nAC\n");
    Files.copy(
        Path.of("src/test/resources/org/subseq/io/storage/pairs.xlsx"), data.resolve("d.xlsx"));
    for (String folder :
        List.of(file("LOCAL", "", data), file("RELATIVE", "knime.workflow.data", "."))) {
      Step step =
          Node.READ
              .addTo(workflow)
              .set("'source':'FOLDER'," + folder.replace("'file'", "'folder'"));
      assertThat(step.table().column("file"))
          .containsExactly("a.fq", "b.fa", "b.fa", "d.xlsx", "d.xlsx", "d.xlsx");
      step.set("'fileFilter':'*.fa','subfolders':true");
      assertThat(step.table().column("id")).containsExactly("src", "src", "c");
    }
  }

  @Test
  void aDroppedFileBecomesAReaderThatKeepsIt() throws Exception {
    Path file = Files.writeString(Files.createTempFile("my peptides", ".FA"), FASTA);
    URL url = file.toUri().toURL();
    var factory =
        ConfigurableNodeFactoryMapper.getNodeFactory(url.toString()).getConstructor().newInstance();
    var dropped = factory.createNodeCreationConfig();
    dropped.setURLConfiguration(url);
    workflow.manager().addNodeAndApplyContext(factory, dropped, -1);
    workflow.save();
    workflow.close();
    workflow = Workflow.load(workflow.folder());
    Step step = workflow.find(Node.READ.title).set("'genes':false");
    assertThat(step.table().column("id")).containsExactly("src", "src");
  }

  @Test
  void saysWhatIsWrongWithTheFile() throws Exception {
    assertThat(Node.READ.addTo(workflow).message()).contains("Choose a sequence file");
    Step step = reader(workflow.folder().resolveSibling("absent.fasta"));
    assertThat(step.tryToExecute()).isFalse();
    assertThat(step.message()).contains("absent.fasta").doesNotContain("Exception");
  }
}
