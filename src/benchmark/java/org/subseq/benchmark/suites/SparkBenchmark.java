package org.subseq.benchmark.suites;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.subseq.benchmark.Absent;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.External;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Suite;

/**
 * All pairs on a standalone Spark cluster of two workers, beside the same jar's command line on two
 * threads. Times are always processor time, less that of starting up on a few genes.
 */
public final class SparkBenchmark implements Suite {
  private static final Path BUILD = Path.of("target", "spark");
  private static final String JAR = BUILD.resolve("subseq-spark.jar").toString();
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String LENGTHS = "lcs --length-only";
  private static final int FEW_GENES = 10;

  /** How much larger the driver's heap may be, and still be called flat. */
  private static final double FLAT = 1.1;

  private record Job(String command, int genes) {}

  /** A finished job. Its rows and their lengths' sum show that both sides did the same. */
  private record Run(double seconds, long driverBytes, List<Long> sums) {}

  private interface Work {
    Run in(Path folder) throws IOException;
  }

  private final Map<Job, Run> onSpark = new HashMap<>();

  @Override
  public void declare(Bench bench) {
    bench.longRow(
        "Lengths of all pairs of 5,000 16S genes: Spark / command line",
        () ->
            Figure.atMost(
                1.3,
                onSpark(bench, new Job(LENGTHS, 5000)).seconds,
                here(bench, new Job(LENGTHS, 5000))));
    bench.longRow("The driver's heap for 16S genes: 5,000 / 500", () -> driver(bench));
    bench.longRow(
        "Subsequences of all pairs of 1,000 16S genes: Spark / command line",
        () -> ratio(bench, new Job("lcs", 1000)));
    bench.longRow(
        "`--min-similarity 0.97` among 2,000 16S genes: Spark / command line",
        () -> ratio(bench, new Job("lcs --min-similarity 0.97", 2000)));
    bench.longRow(
        "`--best 5` among 2,000 16S genes: Spark / command line",
        () -> ratio(bench, new Job("lcs --best 5", 2000)));
  }

  private Figure ratio(Bench bench, Job job) {
    return Figure.of(Figure.ratio(onSpark(bench, job).seconds, here(bench, job)));
  }

  private Figure driver(Bench bench) {
    long many = onSpark(bench, new Job(LENGTHS, 5000)).driverBytes;
    long few = onSpark(bench, new Job(LENGTHS, 500)).driverBytes;
    double growth = (double) many / (double) few;
    return Figure.of(
        "%s× (%d MB / %d MB)".formatted(Figure.round(growth), many >> 20, few >> 20),
        "at most " + FLAT + "×",
        growth <= FLAT);
  }

  private Run onSpark(Bench bench, Job job) {
    if (!Files.exists(BUILD.resolve("test-classes"))) {
      throw new Absent("the Spark build (mvn -f src/spark package)");
    }
    return onSpark.computeIfAbsent(
        job, unmeasured -> withGenes(bench, job, folder -> cluster(bench, job, folder)));
  }

  private double here(Bench bench, Job job) {
    Run run = withGenes(bench, job, folder -> commandLine(bench, job, folder));
    Bench.agree(run.sums, onSpark(bench, job).sums);
    return run.seconds;
  }

  private static Run cluster(Bench bench, Job job, Path folder) throws IOException {
    String libraries = Files.readString(BUILD.resolve("libraries"));
    List<String> command =
        List.of(
            "env",
            "SPARK_LOCAL_IP=127.0.0.1",
            "SPARK_LOCAL_HOSTNAME=127.0.0.1",
            JAVA,
            "@src/spark/java-options",
            "-Xmx1g",
            "-XX:+UseSerialGC",
            "-XX:MarkSweepDeadRatio=0",
            "-Dbuild.folder=" + BUILD,
            "-Dlog4j2.configurationFile=src/spark/log4j2.properties",
            "-cp",
            String.join(
                File.pathSeparator, BUILD.resolve("test-classes").toString(), JAR, libraries),
            "org.subseq.spark.Measurement",
            folder.toString(),
            job.command + " -o OUT/t IN/few.fasta",
            job.command + " -o OUT/t IN/genes.fasta");
    List<String> figures = List.of(External.run(bench, command).result().get(0).split(" "));
    return new Run(
        Double.parseDouble(figures.get(0)),
        Long.parseLong(figures.get(1)),
        figures.stream().skip(2).map(Long::valueOf).toList());
  }

  private static Run commandLine(Bench bench, Job job, Path folder) throws IOException {
    Path table = folder.resolve("pairs.csv");
    double startUp = seconds(bench, job, folder.resolve("few.fasta"), table);
    double seconds = seconds(bench, job, folder.resolve("genes.fasta"), table) - startUp;
    try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(table)) {
      LongSummaryStatistics lengths =
          rows.stream()
              .mapToLong(row -> Long.parseLong(row.getField("Length")))
              .summaryStatistics();
      return new Run(seconds, 0, List.of(lengths.getCount(), lengths.getSum()));
    }
  }

  private static double seconds(Bench bench, Job job, Path input, Path output) {
    List<String> command =
        new ArrayList<>(List.of(JAVA, "-Xmx2g", "-cp", JAR, "org.subseq.cli.Main"));
    command.addAll(List.of(job.command.split(" ")));
    command.addAll(List.of("--threads", "2", "-o", output.toString(), input.toString()));
    return External.processorSeconds(bench, command);
  }

  private static Run withGenes(Bench bench, Job job, Work work) {
    List<String> genes = NearestBenchmark.genes(bench);
    try {
      Path folder = Files.createTempDirectory("subseq");
      try {
        Files.writeString(folder.resolve("few.fasta"), Data.asFasta(genes.subList(0, FEW_GENES)));
        Files.writeString(folder.resolve("genes.fasta"), Data.asFasta(genes.subList(0, job.genes)));
        return work.in(folder);
      } finally {
        PathUtils.deleteDirectory(folder);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
