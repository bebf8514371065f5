package org.subseq.benchmark.suites;

import java.util.List;
import java.util.stream.IntStream;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Bench.Timed;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Program;
import org.subseq.benchmark.Suite;
import org.subseq.solver.Budget;
import org.subseq.solver.Solution;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.bounded.CircularBoundedLcs;
import org.subseq.solver.bounded.RepetitionBoundedLcs;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.lcs.CircularLcs;
import org.subseq.solver.lcs.Lcs;

/** Gene orders and circles. */
public final class GeneOrderBenchmark implements Suite {
  private static final String MITOZOA = "truth/gene-orders/mitozoa.csv";
  private static final String YEASTS = "data/gene-orders/yeast-ygob/yeast-ygob.csv";
  private static final String PLASTOMES =
      "data/gene-orders/chloroplasts-chloe/chloroplasts-chloe.csv";
  private static final int HEAP_MEGABYTES = 256;
  private static final int SAMPLED_PAIRS = 20;
  private static final RepetitionBoundedLcs.Method AUTO = RepetitionBoundedLcs.Method.AUTO;

  @Override
  public void declare(Bench bench) {
    bench.row("Two mitochondria: `lcs --circular` / `lcs`", () -> mitochondria(bench));
    bench.row(
        "Unrelated 16 kb DNA: `lcs --circular` / `lcs`",
        () -> circle(bench, Data.randomDna(16_500, 1), Data.randomDna(16_500, 2)));
    bench.row(
        "20 pairs of plastomes: `repetition-free` at each cut / `--circular`",
        () -> eachCut(bench));
    bench.row(
        "All 15 pairs of six yeast genomes: heap",
        () ->
            bench
                .program(HEAP_MEGABYTES, bench.data().text(YEASTS), "gene-order", "--threads=1")
                .allAre("optimal"));
    bench.row(
        "All 210 pairs of 21 plastomes: heap",
        () ->
            bench
                .program(
                    HEAP_MEGABYTES,
                    bench.data().text(PLASTOMES),
                    "gene-order",
                    "--topology=circular",
                    "--threads=1")
                .allAre("optimal"));
    bench.longRow(
        "All 2.2 million pairs of MitoZoa: `gene-order` / `repetition-free --length-only` of release 1.0.0",
        () -> mitozoa(bench));
  }

  private static Figure mitochondria(Bench bench) {
    List<String> pair = bench.data().fasta(Data.MITOCHONDRIA);
    return circle(bench, pair.get(0), pair.get(1));
  }

  private static Figure circle(Bench bench, String one, String other) {
    int[] first = Data.letters(one);
    int[] second = Data.letters(other);
    Timed<Solution> plain =
        bench.warm(() -> Lcs.solve(first, second, Lcs.Method.AUTO, Budget.unlimited()));
    Timed<Solution> circular =
        bench.warm(
            () -> CircularLcs.solve(first, second, Lcs.Method.AUTO, Budget.unlimited()).solution());
    return Figure.atMost(30, circular.seconds(), plain.seconds());
  }

  private static Figure eachCut(Bench bench) {
    List<List<int[]>> pairs =
        Data.sample(Data.pairs(Data.names(bench.data().column(PLASTOMES, "genes"))), SAMPLED_PAIRS);
    Timed<Long> together =
        bench.warm(() -> pairs.stream().mapToLong(GeneOrderBenchmark::overAllCuts).sum());
    Timed<Long> apart =
        bench.warm(() -> pairs.stream().mapToLong(GeneOrderBenchmark::cutByCut).sum());
    Bench.agree(apart.result(), together.result());
    return Figure.of(Figure.ratio(apart.seconds(), together.seconds()));
  }

  private static long overAllCuts(List<int[]> pair) {
    return CircularBoundedLcs.solve(
            pair.get(0), pair.get(1), Bounds.atMost(1), AUTO, Budget.unlimited())
        .solution()
        .length()
        .orElseThrow();
  }

  private static long cutByCut(List<int[]> pair) {
    int[] circle = pair.get(1);
    return IntStream.range(0, circle.length)
        .mapToObj(cut -> IntArrays.arc(circle, cut, circle.length))
        .map(
            opened ->
                RepetitionBoundedLcs.solve(
                    pair.get(0), opened, Bounds.atMost(1), AUTO, Budget.unlimited()))
        .mapToLong(solution -> solution.length().orElseThrow())
        .max()
        .orElseThrow();
  }

  private static Figure mitozoa(Bench bench) {
    String table = bench.data().text(MITOZOA);
    Program.Run ours = bench.program(HEAP_MEGABYTES, table, "gene-order", "--threads=1");
    Program.Run before =
        bench.releaseProgram(
            HEAP_MEGABYTES, table, "repetition-free", "--genes", "--length-only", "--threads=1");
    Bench.agree(before.statuses().result(), ours.statuses().result());
    return Figure.atMost(1, ours.statuses().seconds(), before.statuses().seconds());
  }
}
