package org.subseq.benchmark.suites;

import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Suite;
import org.subseq.cli.Main;

/** The command {@code read} on each format, at two sizes. */
public final class FilesBenchmark implements Suite {
  private static final int RECORDS = 5_000;
  private static final String QUALITIES = "I".repeat(150);

  /** A read of 150 bases takes 315 bytes. */
  private static final int READS_IN_A_GIGABYTE = 3_200_000;

  @Override
  public void declare(Bench bench) {
    growth(bench, "FASTQ", n -> each(n, FilesBenchmark::read));
    growth(
        bench,
        "EMBL",
        n ->
            each(
                n, i -> "ID   s" + i + "; 60 BP.\nSQ   Sequence 60 BP;\n  " + bases(i) + "\n//\n"));
    growth(bench, "Clustal", n -> "CLUSTAL W\n\n" + block(n) + block(n));
    growth(bench, "Stockholm", n -> "# STOCKHOLM 1.0\n" + block(n) + block(n) + "//\n");
    growth(bench, "PHYLIP", n -> n + " 120\n" + block(n) + each(n, i -> bases(i) + "\n"));
    growth(
        bench,
        "NEXUS",
        n ->
            "#NEXUS\nbegin data; dimensions ntax=%d nchar=120; format interleave; matrix\n%s%s;"
                .formatted(n, block(n), block(n)));
    growth(
        bench,
        "MSF",
        n ->
            "PileUp\n"
                + each(n, i -> "Name: s" + i + " Len: 120\n")
                + "//\n"
                + block(n)
                + block(n));
    growth(
        bench,
        "GFF3",
        n -> each(n, i -> "c\ts\tgene\t%d1\t%d9\t.\t+\t.\tID=g%d\n".formatted(i, i, i)));
    growth(
        bench,
        "GTF",
        n ->
            each(
                n,
                i -> "c\ts\texon\t%d1\t%d9\t.\t+\t.\tgene_id \"g%d\";\n".formatted(i, i, i / 3)));
    growth(bench, "BED", n -> each(n, i -> "c\t%d0\t%d0\tE%d\n".formatted(i, i + 1, i % 15)));
    growth(bench, "GenBank, every protein", FilesBenchmark::genome, "--feature=CDS", "--translate");
    bench.longRow(
        "FASTQ of 1 GB: heap",
        () ->
            bench
                .program(
                    256,
                    () ->
                        IntStream.range(0, READS_IN_A_GIGABYTE)
                            .mapToObj(FilesBenchmark::read)
                            .iterator(),
                    "read")
                .allAre("rows"));
  }

  private static void growth(
      Bench bench, String name, IntFunction<String> file, String... options) {
    bench.row(
        name + ": 50,000 / 5,000",
        () -> {
          // The large one comes first, and warms the code for both.
          double longer = seconds(bench, file.apply(10 * RECORDS), 1, options);
          return Figure.atMost(12, longer, seconds(bench, file.apply(RECORDS), 10, options));
        });
  }

  /** A small file is read many times, since processor time comes in steps of 10 ms. */
  private static double seconds(Bench bench, String file, int times, String... options) {
    byte[] input = file.getBytes(StandardCharsets.UTF_8);
    String[] arguments = ("read " + String.join(" ", options) + " -").split(" +");
    IntUnaryOperator status = time -> Main.run(TablesBenchmark.console(input), arguments);
    Bench.Timed<Integer> run =
        bench.warmWithThreads(() -> IntStream.range(0, times).map(status).sum());
    Bench.agree(0, run.result());
    return run.seconds() / times;
  }

  private static String genome(int genes) {
    String feature = "     CDS             %d..%d\n                     /gene=\"g%d\"\n";
    return "LOCUS       s %d bp\nFEATURES\n%sORIGIN\n%s//\n"
        .formatted(
            60 * genes,
            each(genes, i -> feature.formatted(60 * i + 1, 60 * i + 60, i)),
            each(genes, i -> " " + bases(i) + "\n"));
  }

  private static String read(int number) {
    return "@r" + number + "\n" + Data.randomDna(150, number) + "\n+\n" + QUALITIES + "\n";
  }

  private static String block(int rows) {
    return each(rows, i -> "s" + i + "  " + bases(i) + "\n") + "\n";
  }

  private static String bases(int seed) {
    return Data.randomDna(60, seed);
  }

  private static String each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
  }
}
