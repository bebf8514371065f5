package org.subseq.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.io.CleanupMode.ON_SUCCESS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.cli.Main;
import org.subseq.embedded.picocli.CommandLine.Command;

/** On a standalone master with two workers, every command writes what the command line does. */
class ClusterIT {
  private static final String KINASES = " examples/data/kinase-domains.fasta";
  private static final String REPEATS = " examples/data/genbank-repeats.fasta";
  private static final String READS = " examples/data/16s-reads.fasta";
  private static final String REFERENCES = " examples/data/16s-references.fasta.gz";
  private static final String GENOMES = " examples/data/simulated-mitochondria.gb";
  private static final String TABLE =
      """
      id,group,sequence,other
      a,x,AACGTTACGTACGG,ACGTACGG
      b,x,ccgtACGTAA-CGT,"TTACG,T"
      c,y,,ACGT
      d,y,ACACACGGT,
      e,y,ACACGGTACACGGT,GGTACA
      """;

  @TempDir(cleanup = ON_SUCCESS)
  static Path folder;

  private static Cluster cluster;
  private static Commands commands;
  private static Written written;

  /** Kills a worker when half the tiles are done. */
  private static final class Killer extends SparkListener {
    private final CountDownLatch tileLost = new CountDownLatch(1);
    private int stage = -1;
    private int untilHalf;

    @Override
    public void onStageSubmitted(SparkListenerStageSubmitted event) {
      // The stages that read the table have one task.
      if (stage < 0 && event.stageInfo().numTasks() > 1) {
        stage = event.stageInfo().stageId();
        untilHalf = event.stageInfo().numTasks() / 2;
      }
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd event) {
      if (event.stageId() == stage && --untilHalf == 0) {
        cluster.killWorker();
      }
      if (event.stageId() == stage && event.reason() instanceof ExecutorLostFailure) {
        tileLost.countDown();
      }
    }
  }

  @BeforeAll
  static void start() throws IOException {
    cluster = new Cluster(folder.resolve("cluster"));
    commands = new Commands(cluster.spark(), folder);
    written = new Written(cluster.spark());
    Files.writeString(folder.resolve("table.csv"), TABLE);
    Files.writeString(folder.resolve("motifs.csv"), "motif\nHRD\nDFG\n");
    Files.writeString(folder.resolve("long.csv"), randomDna(60, 12_000));
    Path pairs =
        commands.here("lcs --length-only -o OUT/pairs" + KINASES).folder().resolve("pairs");
    Files.move(pairs, folder.resolve("pairs.csv"));
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  static List<String> cases() {
    return List.of(
        "read -o OUT/t --genes" + GENOMES,
        "write -o OUT/kinases.fasta --names OUT/t" + KINASES,
        "lcs -o OUT/t" + KINASES,
        "lcs -o OUT/t --best 2 --keep description" + KINASES,
        "lcs -o OUT/t --min-similarity 0.5 --both-orders --length-only" + KINASES,
        "lcs -o OUT/t --first sequence --second other IN/table.csv",
        "lcs -o OUT/t --best 1 --both-strands --against" + REFERENCES + READS,
        "find -o OUT/t --motifs-file IN/motifs.csv" + KINASES,
        "motif -o OUT/t --include HRD --include DFG --include APE --unbroken" + KINASES,
        "align -o OUT/t --details OUT/d --include HRD --best 3" + KINASES,
        "align-family -o OUT/t --details OUT/d" + KINASES,
        "bounded -o OUT/t --genes --max-each 2" + GENOMES,
        "repetition-free -o OUT/t --genes" + GENOMES,
        "gene-order -o OUT/t --details OUT/d --names OUT/n --standard-names --best 1 examples/data/plastomes.gb.gz",
        "tandem -o OUT/t --details OUT/d" + REPEATS,
        "repeats -o OUT/t --details OUT/d --column sequence IN/table.csv",
        "power -o OUT/t --copies 2 --column sequence IN/table.csv",
        "letter-repeats -o OUT/t --column sequence IN/table.csv",
        "run-length -o OUT/t --column sequence IN/table.csv",
        "family -o OUT/t --group group --column sequence IN/table.csv",
        "nearest -o OUT/t --keep description --against" + REFERENCES + READS,
        "tree -o OUT/t --matrix OUT/m --newick OUT/tree.nwk --picture OUT/tree.svg IN/pairs.csv");
  }

  @Test
  void everyCommandIsTried() {
    Stream<String> all =
        Stream.of(Main.class.getAnnotation(Command.class).subcommands())
            .map(command -> command.getAnnotation(Command.class).name());
    assertThat(cases().stream().map(command -> command.split(" ", 2)[0])).containsAll(all.toList());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void rowsAndWarningsEqualTheCommandLines(String command) throws IOException {
    written.assertSame(commands.here(command + " --raw"), commands.onSpark(command));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --best 2"})
  void theyStillDoWhenAWorkerIsKilledHalfway(String options) throws Exception {
    String command = "lcs -o OUT/t --length-only IN/long.csv" + options;
    Commands.Outcome expected = commands.here(command);
    // It counts pairs, so it shows a tile that was lost or counted twice.
    assertThat(expected.messages()).anyMatch(warning -> warning.contains("60 "));
    Killer killer = new Killer();
    cluster.spark().sparkContext().addSparkListener(killer);
    try {
      written.assertSame(expected, commands.onSpark(command));
      assertThat(killer.tileLost.await(10, TimeUnit.SECONDS)).as("a tile was lost").isTrue();
    } finally {
      cluster.spark().sparkContext().removeSparkListener(killer);
      cluster.fill();
    }
  }

  @Test
  void aBadSequenceAffectsItsOwnRowsOnly() throws IOException {
    String good = "id,sequence\na,A^3 C^2 G\nb,A^2 G^4\nc,C^5 G A\n";
    Files.writeString(folder.resolve("good.csv"), good);
    Files.writeString(folder.resolve("bad.csv"), good.replace("\nb,", "\nbad,A^x\nb,"));
    String command = "run-length -o OUT/t --notation runs IN/";
    Commands.Outcome bad = commands.onSpark(command + "bad.csv");
    written.assertSame(commands.here(command + "bad.csv"), bad);

    Dataset<Row> rows = written.table(bad, "t");
    String own = "`ID 1` = 'bad' or `ID 2` = 'bad'";
    assertThat(rows.where(own).select("Status").collectAsList())
        .extracting(row -> row.getString(0))
        .containsExactly("invalid", "invalid", "invalid");
    assertThat(rows.where("not (" + own + ")").collectAsList())
        .hasSize(3)
        .containsExactlyInAnyOrderElementsOf(
            written.table(commands.onSpark(command + "good.csv"), "t").collectAsList());
  }

  /** Returns a table with one more row, whose sequence is missing. */
  private static String randomDna(int records, int length) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("id,sequence\nmissing,\n");
    for (int number = 0; number < records; number++) {
      text.append('s').append(number).append(',');
      random.ints(length, 0, 4).forEach(base -> text.append("ACGT".charAt(base)));
      text.append('\n');
    }
    return text.toString();
  }
}
