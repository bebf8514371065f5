package org.subseq.spark;

import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subseq.io.BadInput;

/** DataFrames, files and refusals, in Spark's local mode and with its other serialiser, Kryo. */
class LocalIT {
  private static final String KINASES = "examples/data/kinase-domains.fasta";

  @TempDir static Path folder;
  private static SparkSession spark;
  private static Commands commands;
  private static Written written;

  /** This machine's files as {@code store://bucket/}, which needs both slashes as HDFS does. */
  public static final class Store extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("store://bucket");
    }

    @Override
    protected void checkPath(org.apache.hadoop.fs.Path path) {
      if (path.toUri().getScheme() != null) {
        assertThat(path.toUri().getAuthority()).isEqualTo("bucket");
      }
    }
  }

  @BeforeAll
  static void start() throws IOException {
    spark =
        SparkSession.builder()
            .config(
                Cluster.onLoopback("local[2]")
                    .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                    .set("spark.hadoop.fs.store.impl", Store.class.getName()))
            .getOrCreate();
    commands = new Commands(spark, folder);
    written = new Written(spark);
    Files.writeString(folder.resolve("three.fasta"), ">a\nACGT\n>b\nAGT\n>c\nCCT\n");
    Files.writeString(folder.resolve("cut.fastq"), "@a\nACGT\n+\nIIII\n@b\nACGT\n+\nII");
    Files.writeString(folder.resolve("text.parquet"), "id,sequence\na,ACGT\nb,AGT\n");
    Files.createDirectory(folder.resolve("taken"));
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void columnsArePassedOnInTheirOwnTypes() {
    Dataset<Row> samples =
        spark.sql(
            """
            select * from values
              (7, 'ACACGG', date'2020-02-29', 1.50, array(1, 2), named_struct('x', 1), map('k', 2)),
              (8, null, null, null, null, null, null)
            as t(id, sequence, `day.taken`, dose, wells, place, tags)""");
    Results results = run(samples, "repeats", "t");
    List<Row> rows = results.table().collectAsList();
    for (int row = 0; row < 2; row++) {
      for (int column = 0; column < samples.columns().length; column++) {
        assertThat(rows.get(row).get(column))
            .isEqualTo(samples.collectAsList().get(row).get(column));
      }
    }
    assertThat(texts(results.table(), "Status")).containsExactly("optimal", "missing");
    assertThat(results.table().schema().apply("Length").dataType()).isEqualTo(DataTypes.LongType);
    assertThat(results.warnings()).singleElement().asString().contains("row");
  }

  @Test
  void anArrayOfStringsIsASequenceOfTokens() {
    Dataset<Row> genomes =
        spark.sql(
            """
            select * from values ('a', array('dnaA', 'recA', 'gyrB')), ('b', array('dnaA', 'gyrB'))
            as t(id, sequence)""");
    Row pair = run(genomes, "lcs", "--keep", "sequence", "t").table().first();
    assertThat(pair.<Long>getAs("Length")).isEqualTo(2);
    assertThat(pair.getList(pair.fieldIndex("sequence 2"))).containsExactly("dnaA", "gyrB");
  }

  @Test
  void rowsCountInTheFramesOrder() {
    Dataset<Row> descending = numbered(40).repartition(5).orderBy(col("id").desc());
    Dataset<Row> pairs = run(descending, "lcs", "t").table();
    assertThat(pairs.where("int(`ID 1`) > int(`ID 2`)").count()).isEqualTo(40 * 39 / 2);
    assertThat(texts(run(descending, "power", "t").table(), "id"))
        .isEqualTo(texts(descending, "id"));
  }

  @Test
  void aTableBeyondTheLimitOfOneMachineGivesItsFirstRowsAtOnce() {
    assertThat(run(numbered(60_000), "lcs", "t").table().takeAsList(5)).hasSize(5);
  }

  @Test
  void anEmptyFrameGivesAnEmptyTable() {
    Dataset<Row> pairs = run(numbered(3).limit(0), "lcs", "--best", "1", "t").table();
    assertThat(pairs.columns()).startsWith("ID 1", "ID 2");
    assertThat(pairs.count()).isZero();
  }

  @Test
  void warningsCountEachPairOnceHoweverOftenTheTableIsUsed() {
    Dataset<Row> table = numbered(5).selectExpr("id", "if(id = 0, null, sequence) as sequence");
    List<String> unused = run(table, "lcs", "t").warnings();
    Results results = run(table, "lcs", "t");
    assertThat(results.table().count() + results.table().count()).isEqualTo(20);
    assertThat(results.warnings()).isEqualTo(unused).anyMatch(warning -> warning.contains("4 "));
  }

  @Test
  void furtherTablesHaveTheNamesThatTheirOptionsGive() {
    Results results = run(numbered(3), "repeats", "--details", "blocks", "t");
    assertThat(results.table("blocks").count()).isPositive();
    assertThat(results.table("blocks").columns()).isNotEqualTo(results.table().columns());
    assertThatThrownBy(() -> results.table("other")).hasMessageContaining("\"other\"");
  }

  @Test
  void wrongOptionsAreThrownInTheCommandLinesWords() {
    assertThatThrownBy(() -> run(numbered(3), "lcs", "--column", "dna", "t"))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("There is no column \"dna\" in t");
    assertThatThrownBy(() -> run(numbered(3), "lcs", "--bets", "1", "t"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("--best");
  }

  @Test
  void namesThatDifferOnlyInCaseAreToldApart() throws IOException {
    Files.writeString(folder.resolve("lengths.csv"), "id,sequence,length\na,ACAC,4\n");
    assertThat(written.table(commands.onSpark("power -o OUT/t IN/lengths.csv"), "t").columns())
        .contains("length", "Length (#1)");
  }

  @Test
  void parquetGivesWhatTheFileItCameFromGives() throws IOException {
    assertThat(commands.onSpark("read -o IN/genes[1] " + KINASES).messages()).isEmpty();
    String command = "lcs --best 2 -o OUT/t ";
    written.assertSame(commands.here(command + KINASES), commands.onSpark(command + "IN/genes[1]"));
  }

  @Test
  void aColonInANameIsNoScheme() throws IOException {
    Files.writeString(folder.resolve("chr1:5-9.fasta"), ">a\nACGT\n>b\nAGT\n");
    String command = "lcs -o OUT/t IN/chr1:5-9.fasta";
    written.assertSame(commands.here(command), commands.onSpark(command));
  }

  @Test
  void filesMayLieOnAnyFileSystem() throws IOException {
    for (String command :
        List.of(
            "lcs -o %sOUT/t %<sIN/three.fasta",
            "write -o %sOUT/copy.fasta --names %<sOUT/t %<sIN/three.fasta")) {
      written.assertSame(
          commands.here(command.formatted("")),
          commands.onSpark(command.formatted("store://bucket")));
    }
    Path reads = Files.createDirectory(folder.resolve("reads"));
    Files.writeString(reads.resolve("one.fasta"), ">a\nACGT\n");
    Files.writeString(reads.resolve("one.fasta.fai"), "a\t4\t3\t4\t5\n");
    Files.writeString(reads.resolve("two.fasta"), ">b\nAGT\n");
    Dataset<Row> table =
        written.table(commands.onSpark("read -o OUT/t store://bucketIN/reads"), "t");
    assertThat(texts(table.orderBy("id"), "id")).containsExactly("a", "b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lcs IN/three.fasta                                | -o result.parquet
          lcs -o OUT/t -                                    | no standard input
          lcs -o OUT/t IN/absent.fasta                      | absent.fasta: there is no such file
          lcs -o OUT/t store://bucketIN/absent.fasta        | absent.fasta: there is no such file
          lcs -o OUT/t nowhere://bucket/genes.fasta         | No FileSystem for scheme
          lcs -o OUT/t IN/cut.fastq                         | cut.fastq
          lcs -o OUT/t IN/text.parquet                      | text.parquet as Parquet
          lcs -o OUT/t IN/taken                             | taken as Parquet
          lcs -o IN/taken IN/three.fasta                    | taken: it exists
          lcs -o IN/three.fasta/t IN/three.fasta            | Cannot write
          lcs -o OUT/t --report OUT/r.html IN/three.fasta   | --report is not for Spark
          repeats -o OUT/t --details OUT/./t IN/three.fasta | named for two tables
          write -o IN/three.fasta IN/three.fasta            | is an input, and would be lost
          write IN/three.fasta                              | no standard input or output
          """)
  void aRefusalIsOneLineAndLeavesNothing(String command, String cause) throws IOException {
    Commands.Outcome outcome = commands.onSpark(command);
    assertThat(outcome.messages()).singleElement().asString().contains(cause);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.folder()).isEmptyDirectory();
  }

  @Test
  void aRefusalOnAnExecutorIsOneLineToo() throws IOException {
    Files.writeString(folder.resolve("pairs.csv"), "ID 1,ID 2,Distance\na,b,1\na,c,2\nb,c,2\n");
    aRefusalIsOneLineAndLeavesNothing(
        "tree -o OUT/t --newick IN/taken IN/pairs.csv", "Cannot write");
  }

  private static Results run(Dataset<Row> table, String... arguments) {
    return new SubseqFrames(spark).with("t", table).run(arguments);
  }

  private static Dataset<Row> numbered(int rows) {
    return spark.range(rows).selectExpr("id", "translate(bin(id + 20), '01', 'AC') as sequence");
  }

  private static List<String> texts(Dataset<Row> table, String column) {
    return table.select(column).collectAsList().stream().map(row -> row.get(0).toString()).toList();
  }
}
