package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageValue;

/** Tandem Repeat Finder, whose three tables are unlike those of the other nodes. */
class TandemNodeTest extends InWorkflow {
  private static final int PORTS = 3;
  private static final Table GENES =
      Table.of(
          "id|sequence",
          "huntingtin|GTCCTTC" + "CAG".repeat(19) + "CAACAGCAGTTGATGCATTAGC",
          "gone|?",
          "other strand|ATTAGGA" + "CTG".repeat(12) + "AATCGG" + "TTAGGGATC".repeat(5) + "NNNNNNN",
          "none|ACGTTGCAAGCTAGGTCA");

  private Step node() throws Exception {
    return Node.TANDEM.addTo(workflow, workflow.add(GENES));
  }

  private static List<Table> tables(Step step) throws Exception {
    List<Table> tables = new ArrayList<>();
    for (int port = 0; port < PORTS; port++) {
      tables.add(Table.of(step.output(port)));
    }
    return tables;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'mask':'SOFT'|--mask soft",
        "'unit':'CAG','mask':'HARD'|--unit CAG --mask hard",
        "'maxPeriod':6,'maxEvalue':5,'molecule':'PROTEIN'|--max-period 6 --max-evalue 5 --molecule protein"
      })
  void givesTheCommandsTables(String fields, String options) throws Exception {
    Step step = node().set(fields);
    List<DataTableSpec> announced = List.of(step.spec(0), step.spec(1), step.spec(2));
    Path folder = Files.createTempDirectory("tandem");
    List<String> arguments = new ArrayList<>(List.of(("tandem --raw " + options).split(" ")));
    arguments.addAll(List.of("--details", folder.resolve("1").toString()));
    arguments.addAll(List.of("--sequences", folder.resolve("2").toString()));
    arguments.add(CommandLine.write(GENES));
    Table loci = CommandLine.run(arguments);

    assertThat(loci.rows()).isNotEmpty();
    assertThat(step.table().columns()).isEqualTo(loci.columns());
    for (String column : loci.columns()) {
      if (column.equals("E-value")) {
        assertThat(step.table().column(column).stream().map(Double::valueOf))
            .isEqualTo(loci.column(column).stream().map(Double::valueOf).toList());
      } else {
        assertThat(step.table().column(column)).isEqualTo(loci.column(column));
      }
    }
    for (int port = 0; port < PORTS; port++) {
      assertThat(step.output(port).getDataTableSpec().equalStructure(announced.get(port))).isTrue();
      if (port > 0) {
        assertThat(CommandLine.asCsv(Table.of(step.output(port))))
            .isEqualTo(CommandLine.read(folder.resolve(Integer.toString(port))));
      }
    }
  }

  @Test
  void aMissingCellGivesOneWarningAndSparesTheRest() throws Exception {
    Step step = node();
    assertThat(step.table().column("Unit")).containsExactly("CAG", "CTG", "TTAGGGATC");
    assertThat(Table.of(step.output(2)).column("Status"))
        .containsExactly("complete", "missing", "complete", "complete");
    assertThat(step.message()).contains("gone").doesNotContain("\n");
  }

  @Test
  void savesLoadsAndStreams() throws Exception {
    List<Table> first = tables(node());
    workflow.save();
    workflow.close();
    workflow = Workflow.load(workflow.folder());
    Step loaded = workflow.find(Node.TANDEM.title);
    assertThat(tables(loaded)).isEqualTo(first);

    Step inner = node();
    Step after = workflow.add("org.knime.base.node.util.cache.CacheNodeFactory", inner);
    workflow.stream(inner);
    assertThat(after.table()).isEqualTo(first.get(0));
  }

  @Test
  void anEmptyTableGivesEmptyTables() throws Exception {
    Step step = Node.TANDEM.addTo(workflow, workflow.add(Table.of("id|sequence")));
    assertThat(tables(step)).allMatch(table -> table.rows().isEmpty());
  }

  @Test
  void aWrongSettingIsNamedBeforeTheRun() throws Exception {
    Step step = node().set("'unit':'CAG, CTG'");
    assertThat(step.spec(0)).isNull();
    assertThat(step.message()).contains("The unit must be the letters of one copy");
  }

  @Test
  void drawsEachLocusAndEachSequence() throws Exception {
    Step step = node().set("'picture':true");
    for (int port : new int[] {0, 2}) {
      int column = step.output(port).getDataTableSpec().findColumnIndex("Picture");
      int drawn = 0;
      for (DataRow row : step.output(port)) {
        if (row.getCell(column) instanceof PNGImageValue picture) {
          byte[] png = picture.getImageContent().getByteArray();
          assertThat(ImageIO.read(new ByteArrayInputStream(png)).getHeight()).isGreaterThan(100);
          drawn++;
        }
      }
      assertThat(drawn).isEqualTo(3);
    }
  }
}
