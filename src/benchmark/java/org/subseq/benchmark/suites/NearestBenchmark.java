package org.subseq.benchmark.suites;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Suite;
import org.subseq.io.Table;
import org.subseq.io.TableFiles;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.Budget;
import org.subseq.solver.internal.Labels;
import org.subseq.solver.tree.Trees;

/** Nearest Sequences and Tree and Clusters, on 5,000 16S genes. */
public final class NearestBenchmark implements Suite {
  private static final String GENES = "truth/reads/rRNA16S.gold.fasta.xz";
  private static final int REFERENCES = 5000;
  private static final int READ_LENGTH = 250;
  private static final double ERROR_RATE = 0.01;
  private static final int WORD = 7;

  @Override
  public void declare(Bench bench) {
    bench.longRow("Reads against 5,000 16S genes in 512 MB: 100,000 / 10,000", () -> reads(bench));
    bench.longRow("A tree of 5,000 16S genes: heap", () -> tree(bench));
    for (Trees.Method method : Trees.Method.values()) {
      bench.row(
          "The `" + Labels.of(method) + "` tree alone: 5,000 / 500 16S genes",
          () -> growth(bench, method));
    }
    bench.row(
        "`lcs` of 300 16S genes: all pairs / `--min-similarity 0.97`",
        () -> pruning(bench, "lcs", "--min-similarity", "0.97"));
    bench.row(
        "`lcs` of 300 16S genes: all pairs / `--best 1`",
        () -> pruning(bench, "lcs", "--best", "1"));
  }

  /** Reads come from any place of the genes that are no references, so some are far from all. */
  private static Figure reads(Bench bench) {
    List<String> genes = genes(bench);
    List<String> sources = genes.subList(REFERENCES, genes.size());
    try {
      Path references =
          Files.writeString(
              Files.createTempFile("subseq", ".fasta"), Data.asFasta(genes.subList(0, REFERENCES)));
      try {
        String[] command = {"nearest", "--threads", "1", "--against", references.toString()};
        Bench.Timed<Map<String, Long>> many =
            bench.program(512, reads(sources, 100_000), command).statuses();
        Bench.Timed<Map<String, Long>> few =
            bench.program(512, reads(sources, 10_000), command).statuses();
        Bench.agree(true, many.result().getOrDefault("rows", 0L) >= 100_000);
        return Figure.atMost(12, many.seconds(), few.seconds());
      } finally {
        Files.delete(references);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String reads(List<String> sources, int count) {
    Random random = new Random(count);
    List<String> reads = new ArrayList<>();
    while (reads.size() < count) {
      String gene = sources.get(random.nextInt(sources.size()));
      int start = random.nextInt(gene.length() - READ_LENGTH);
      boolean reverse = random.nextBoolean();
      StringBuilder read = new StringBuilder();
      for (int at = start; at < start + READ_LENGTH; at++) {
        int base =
            random.nextDouble() < ERROR_RATE ? "ACGT".charAt(random.nextInt(4)) : gene.charAt(at);
        read.appendCodePoint(reverse ? Alphabet.complement(base) : base);
      }
      reads.add((reverse ? read.reverse() : read).toString());
    }
    return Data.asFasta(reads);
  }

  private static Figure tree(Bench bench) {
    Trees.Distances distances = wordDistances(genes(bench).subList(0, REFERENCES));
    Iterable<String> table =
        () ->
            IntStream.range(0, REFERENCES)
                .mapToObj(row -> row == 0 ? "ID 1,ID 2,Distance\n" : pairs(row, distances))
                .iterator();
    return bench.program(2048, table, "tree", "--cut", "0.3").allAre("rows");
  }

  private static String pairs(int row, Trees.Distances distances) {
    StringBuilder lines = new StringBuilder();
    for (int column = 0; column < row; column++) {
      lines.append('s').append(column).append(",s").append(row).append(',');
      lines.append((float) distances.between(row, column)).append('\n');
    }
    return lines.toString();
  }

  private static Figure growth(Bench bench, Trees.Method method) {
    Trees.Distances words = wordDistances(genes(bench).subList(0, REFERENCES));
    double[][] matrix = new double[REFERENCES][];
    Arrays.setAll(
        matrix,
        row -> IntStream.range(0, row).mapToDouble(column -> words.between(row, column)).toArray());
    IntToDoubleFunction seconds =
        leaves ->
            bench
                .warm(
                    () ->
                        Trees.build(
                                leaves,
                                (row, column) -> matrix[row][column],
                                method,
                                Budget.unlimited())
                            .root())
                .seconds();
    return Figure.of(
        Figure.ratio(seconds.applyAsDouble(REFERENCES), seconds.applyAsDouble(REFERENCES / 10)));
  }

  private static Figure pruning(Bench bench, String command, String option, String value) {
    String input = Data.asFasta(genes(bench).subList(0, 300));
    return Figure.of(
        Figure.ratio(
            bench.program(2048, input, command, "--threads", "1").statuses().seconds(),
            bench
                .program(2048, input, command, "--threads", "1", option, value)
                .statuses()
                .seconds()));
  }

  /** Returns the share of words that two genes do not have in common, which is quick to count. */
  private static Trees.Distances wordDistances(List<String> genes) {
    long[][] words = new long[genes.size()][(1 << (2 * WORD)) / Long.SIZE];
    int[] counts = new int[genes.size()];
    for (int gene = 0; gene < words.length; gene++) {
      int word = 0;
      for (char base : genes.get(gene).toCharArray()) {
        word = (word << 2 | Math.max(0, "ACGT".indexOf(base))) & ((1 << (2 * WORD)) - 1);
        words[gene][word / Long.SIZE] |= 1L << word;
      }
      counts[gene] = LongStream.of(words[gene]).mapToInt(Long::bitCount).sum();
    }
    return (row, column) -> {
      int shared = 0;
      for (int at = 0; at < words[row].length; at++) {
        shared += Long.bitCount(words[row][at] & words[column][at]);
      }
      return 1 - 2.0 * shared / (counts[row] + counts[column]);
    };
  }

  /** Returns all genes, in random order. */
  static List<String> genes(Bench bench) {
    List<String> genes = new ArrayList<>();
    try (Table table = TableFiles.open(bench.data().file(GENES))) {
      int column = table.header().require("sequence");
      table.rows().forEach(row -> genes.add(row.cell(column).text().toUpperCase(Locale.ROOT)));
    }
    return Data.sample(genes, genes.size());
  }
}
