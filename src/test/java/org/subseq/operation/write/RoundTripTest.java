package org.subseq.operation.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.subseq.io.BadInput;
import org.subseq.io.Cell;
import org.subseq.io.CsvOutput;
import org.subseq.io.Header;
import org.subseq.io.OutputFormat;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.io.TableFiles;
import org.subseq.operation.Collected;
import org.subseq.operation.Inputs;
import org.subseq.operation.Limits;
import org.subseq.solver.internal.Labels;

/** What is written reads back the same, in Subseq and in Biopython, whatever the names are. */
class RoundTripTest {
  private static final int TABLES = 60;
  private static final String PYTHON = "/usr/bin/python3";
  private static final List<String> PIECES =
      List.of(
          "a",
          "A",
          "seq",
          "7",
          "12",
          " ",
          "_",
          "Escherichia",
          "ACGT",
          "|",
          "/1-9",
          "#",
          ">",
          ";",
          ",",
          "'",
          "\"",
          "(",
          ")",
          "[",
          "]",
          ":",
          "*",
          ".",
          "=",
          "%",
          "$",
          "@",
          "-",
          "//",
          "\t",
          "\n",
          "\u00E9",
          "\u03B2",
          "CLUSTAL",
          "end",
          "matrix",
          "track",
          "ID");
  private static final List<String> ALPHABETS =
      List.of("ACGT-", "acgtN-", "ACGU-?", "ACDEFGHIKLMNPQRSTVWY-*", "MKUOJL-", "ACGTacgt---");

  @TempDir Path folder;
  private final Random random = new Random(1);

  /** A file, with the names and the sequences that it must give. */
  private record Written(Path file, List<String> records) {}

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String joined(int count, String separator, Supplier<String> piece) {
    return Stream.generate(piece).limit(count).collect(Collectors.joining(separator));
  }

  private String anyText() {
    return joined(1 + random.nextInt(4), "", () -> oneOf(PIECES));
  }

  /** Returns the names in the file. */
  private static List<String> write(
      Path file, OutputFormat format, String columns, List<List<String>> rows) {
    WriteOperation.Loci genes =
        new WriteOperation.Loci(null, null, null, null, null, "gene", false);
    WriteOperation operation =
        new WriteOperation(
            file.toString(),
            format,
            null,
            WriteOperation.Records.AUTOMATIC,
            format == OutputFormat.GFF3 ? genes : WriteOperation.Loci.AUTOMATIC);
    List<Row> table =
        rows.stream()
            .map(row -> Row.of("r", row.stream().<Cell>map(Cell.Text::new).toList()))
            .toList();
    Header header = Header.ofText("the table", List.of(columns.split(",")));
    return new Collected()
        .run(operation, Inputs.of(Table.of(header, table)), Limits.DEFAULT).rows(0).stream()
            .map(row -> row.values().get(1).orElseThrow().toString())
            .toList();
  }

  private Written sequences(OutputFormat format, int number) {
    List<String> letters = List.of(oneOf(ALPHABETS).split(""));
    int length = oneOf(List.of(1, 4, 10, 59, 60, 61, 130));
    List<List<String>> rows = new ArrayList<>();
    for (int row = random.nextInt(5); row >= 0; row--) {
      int own = format == OutputFormat.FASTA ? random.nextInt(2 * length) : length;
      rows.add(List.of(anyText(), anyText(), joined(own, "", () -> oneOf(letters))));
    }
    Path file = folder.resolve(format + "-" + number);
    List<String> names = write(file, format, "id,description,sequence", rows);
    assertThat(names).doesNotHaveDuplicates().hasSameSizeAs(rows);
    return new Written(
        file,
        IntStream.range(0, rows.size())
            .mapToObj(row -> names.get(row) + "\t" + rows.get(row).get(2))
            .toList());
  }

  private static List<String> read(Path file, TableFiles.Content content) {
    List<String> records = new ArrayList<>();
    try (Table table = TableFiles.open(file, content)) {
      table.rows().forEach(row -> records.add(row.cell(0).text() + "\t" + row.cell(2).text()));
    } catch (BadInput refusal) {
      records.add(refusal.getMessage());
    }
    return records;
  }

  @ParameterizedTest
  @EnumSource(
      names = {"BED", "GFF3", "GRIMM"},
      mode = EnumSource.Mode.EXCLUDE)
  void sequencesReadBack(OutputFormat format) throws IOException {
    for (int number = 0; number < TABLES; number++) {
      Written written = sequences(format, number);
      assertThat(read(written.file, TableFiles.Content.LETTERS))
          .as("%s", Files.readString(written.file))
          .isEqualTo(written.records);
    }
  }

  @Test
  void biopythonReadsTheSameSequences() throws Exception {
    assumeThat(Path.of(PYTHON)).exists();
    assumeThat(new ProcessBuilder(PYTHON, "-c", "import Bio").start().waitFor())
        .as("Biopython is installed")
        .isZero();
    List<String> command = new ArrayList<>(List.of(PYTHON, "src/test/python/biopython_reader.py"));
    List<String> expected = new ArrayList<>();
    for (OutputFormat format : OutputFormat.values()) {
      boolean letters =
          format == OutputFormat.FASTA || format.holds() == OutputFormat.Holds.ALIGNMENTS;
      for (int number = 0; letters && number < TABLES / 2; number++) {
        Written written = sequences(format, number);
        for (String reader :
            format == OutputFormat.PHYLIP
                ? List.of("phylip", "phylip-sequential", "phylip-relaxed")
                : List.of(Labels.of(format))) {
          command.addAll(List.of(reader, written.file.toString()));
          expected.addAll(written.records);
          expected.add("//");
        }
      }
    }
    Process python = new ProcessBuilder(command).redirectErrorStream(true).start();
    assertThat(new String(python.getInputStream().readAllBytes(), UTF_8).lines())
        .containsExactlyElementsOf(expected);
  }

  @Test
  void geneOrdersReadBack() throws IOException {
    List<String> genes = List.of("cox1", "-rbcL", "+nad4L", "trnL(UUR)", "-7", "12", "ND", "a.b");
    Path file = folder.resolve("orders");
    for (int number = 0; number < TABLES; number++) {
      List<List<String>> rows = new ArrayList<>();
      for (int row = random.nextInt(4); row >= 0; row--) {
        rows.add(List.of(anyText(), joined(random.nextInt(6), " ", () -> oneOf(genes))));
      }
      List<String> names = write(file, OutputFormat.GRIMM, "id,genes", rows);
      assertThat(read(file, TableFiles.Content.LETTERS))
          .as("%s", Files.readString(file))
          .isEqualTo(
              IntStream.range(0, rows.size())
                  .mapToObj(row -> names.get(row) + "\t" + rows.get(row).get(1))
                  .toList());
    }
  }

  @Test
  void anyGeneReadsBackAsOneGene() throws IOException {
    Path file = folder.resolve("orders");
    for (int number = 0; number < TABLES; number++) {
      String gene = "g" + anyText().replaceAll("[\\s,;]", "");
      write(file, OutputFormat.GRIMM, "id,genes", List.of(List.of("a", gene + " x -" + gene)));
      assertThat(read(file, TableFiles.Content.GENES))
          .as("%s", Files.readString(file))
          .singleElement()
          .asString()
          .matches("a\t(g\\S*) x -\\1");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BED", "GFF3"})
  void lociReadBackInTheirOrderAndOnTheirStrands(OutputFormat format) throws IOException {
    Path file = folder.resolve("loci");
    for (int number = 0; number < TABLES; number++) {
      String chromosome = "c" + anyText();
      List<List<String>> rows = new ArrayList<>();
      List<String> order = new ArrayList<>();
      List<String> track = new ArrayList<>();
      for (int left = random.nextInt(4), end = 0; left >= 0; left--) {
        int start = end + 1;
        end += 1 + random.nextInt(1000);
        boolean reverse = random.nextBoolean();
        rows.add(0, List.of(chromosome, "" + start, "" + end, reverse ? "-" : "+", "g" + left));
        order.add((reverse ? "-g" : "g") + left);
        track.add("g" + left + "^" + (end - start + 1));
      }
      String name = write(file, format, "id,start,end,strand,name", rows).get(0);
      assertThat(read(file, TableFiles.Content.GENES))
          .as("%s", Files.readString(file))
          .containsExactly(name + "\t" + String.join(" ", order));
      if (format == OutputFormat.BED) {
        assertThat(read(file, TableFiles.Content.LETTERS))
            .containsExactly(name + "\t" + String.join(" ", track));
      }
    }
  }

  @Test
  void tablesReadBack() {
    for (int number = 0; number < 10 * TABLES; number++) {
      List<String> names = List.of("id", "left", "right").subList(0, 2 + random.nextInt(2));
      StringWriter text = new StringWriter();
      CsvOutput csv = new CsvOutput(text, "x", CsvOutput.Reader.SPREADSHEET, random.nextBoolean());
      csv.write(names);
      List<List<String>> rows = new ArrayList<>();
      for (int row = random.nextInt(4); row >= 0; row--) {
        rows.add(names.stream().map(name -> anyText()).toList());
        csv.write(rows.get(rows.size() - 1));
      }
      List<List<String>> found = new ArrayList<>();
      try (Table table =
          TableFiles.open(
              new ByteArrayInputStream(text.toString().getBytes(UTF_8)),
              text.toString(),
              OptionalLong.empty(),
              TableFiles.Content.LETTERS)) {
        for (Row row : table.rows()) {
          found.add(IntStream.range(0, names.size()).mapToObj(c -> row.cell(c).text()).toList());
        }
      }
      assertThat(found).as("%s", text).isEqualTo(rows);
    }
  }
}
