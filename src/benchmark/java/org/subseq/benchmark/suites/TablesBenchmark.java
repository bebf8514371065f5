package org.subseq.benchmark.suites;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.subseq.benchmark.Absent;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Suite;
import org.subseq.cli.Console;
import org.subseq.cli.Main;

/** Whole tables through the command line: many rows, many pairs and several threads. */
public final class TablesBenchmark implements Suite {
  private static final int HEAP_MEGABYTES = 256;
  private static final String AMINO_ACIDS = "ACDEFGHIKLMNPQRSTVWY";
  private static final String ALL_PAIRS = "lcs";
  private static final String ROW_BY_ROW = "lcs --first a --second b";

  @Override
  public void declare(Bench bench) {
    bench.row(
        "Short rows: 300,000 / 30,000",
        () -> growth(bench, pairs(300_000, 30), pairs(30_000, 30), ROW_BY_ROW));
    bench.row(
        "All pairs of random proteins of 300: 500 / 158, a tenth of the pairs",
        () -> growth(bench, proteins(500), proteins(158), ALL_PAIRS));
    bench.row("200 rows of random 20 kb pairs: one thread / two", () -> threads(bench));
    bench.row("Writing proteins of 300 as FASTA: 200,000 / 20,000", () -> writing(bench, "fasta"));
    bench.row(
        "Writing proteins of 300 as Clustal: 200,000 / 20,000", () -> writing(bench, "clustal"));
    bench.longRow(
        "1,000,000 short rows: heap", () -> heap(bench, pairs(1_000_000, 30), ROW_BY_ROW));
    bench.longRow(
        "All pairs of 2,000 random proteins of 300: heap",
        () -> heap(bench, proteins(2000), ALL_PAIRS));
  }

  /** Both run warm in this JVM: a start and the compiler's work would hide most of the growth. */
  private static Figure growth(Bench bench, String large, String small, String command) {
    // The large one comes first, and warms the code for both.
    double longer = seconds(bench, large, command, 1);
    return Figure.atMost(10, longer, seconds(bench, small, command, 1));
  }

  private static Figure writing(Bench bench, String format) {
    String command = "write --format " + format;
    double longer = seconds(bench, proteins(200_000), command);
    return Figure.atMost(12, longer, seconds(bench, proteins(20_000), command));
  }

  private static Figure threads(Bench bench) {
    String table = pairs(200, 20_000);
    double one = seconds(bench, table, ROW_BY_ROW, 1);
    double two = seconds(bench, table, ROW_BY_ROW, 2);
    if (bench.cpuTime() || Runtime.getRuntime().availableProcessors() < 2) {
      throw new Absent("two cores, timed by the clock");
    }
    return Figure.atLeast(1.7, one, two);
  }

  private static Figure heap(Bench bench, String table, String command) {
    return bench.program(HEAP_MEGABYTES, table, command.split(" ")).allAre("optimal");
  }

  private static double seconds(Bench bench, String table, String command, int threads) {
    return seconds(bench, table, command + " --threads " + threads);
  }

  private static double seconds(Bench bench, String table, String command) {
    byte[] input = table.getBytes(StandardCharsets.UTF_8);
    String[] arguments = (command + " -").split(" ");
    Bench.Timed<Integer> run = bench.warmWithThreads(() -> Main.run(console(input), arguments));
    Bench.agree(0, run.result());
    return run.seconds();
  }

  private static String proteins(int count) {
    return Data.asFasta(
        IntStream.range(0, count).mapToObj(seed -> Data.random(AMINO_ACIDS, 300, seed)).toList());
  }

  static Console console(byte[] input) {
    return new Console(
        new ByteArrayInputStream(input),
        OutputStream.nullOutputStream(),
        new PrintWriter(Writer.nullWriter()),
        false);
  }

  private static String pairs(int rows, int length) {
    StringBuilder table = new StringBuilder("a,b\n");
    for (int row = 0; row < rows; row++) {
      table.append(Data.randomDna(length, 2L * row)).append(',');
      table.append(Data.randomDna(length, 2L * row + 1)).append('\n');
    }
    return table.toString();
  }
}
