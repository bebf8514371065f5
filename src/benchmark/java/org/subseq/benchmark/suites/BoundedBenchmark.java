package org.subseq.benchmark.suites;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LongestCommonSubsequence;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Bench.Timed;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Suite;
import org.subseq.solver.Budget;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.bounded.RepetitionBoundedLcs;
import org.subseq.solver.bounded.RepetitionBoundedLcs.Method;

/** Repetition-bounded and repetition-free LCS: genomes, each method's reach, and the records. */
public final class BoundedBenchmark implements Suite {
  private static final String YEASTS = "data/gene-orders/yeast-ygob/yeast-ygob.csv";
  private static final Bounds FREE = Bounds.atMost(1);
  private static final int REACH_SECONDS = 10;

  @Override
  public void declare(Bench bench) {
    bench.row("Two yeast genomes, proved: Subseq / plain LCS by Commons Text", () -> yeasts(bench));
    bench.row("Generated genomes, a tenth duplicated: 60,000 / 6,000 genes", () -> genomes(bench));
    bench.row("`table`, one bound of 20 on DNA: 10,000 / 1,000 bases", () -> tableGrowth(bench));
    bench.row("`algebraic`, k from 14 to 20: time for each step, heap", () -> doubling(bench));
    for (Method method : List.of(Method.ENUMERATE, Method.TABLE, Method.ALGEBRAIC, Method.SEARCH)) {
      String name = method.name().toLowerCase(Locale.ROOT);
      bench.longRow(
          "`" + name + "`: longest random pair of n/4 symbols proved in 10 s",
          () -> reach(bench, method));
    }
    RepetitionFreeRecords.declare(bench);
  }

  private static Figure yeasts(Bench bench) {
    List<int[]> pair = Data.names(bench.data().column(YEASTS, "genes").subList(0, 2));
    double ours = proved(bench, pair, FREE, Method.AUTO);
    // The peer compares chars, so each gene becomes its rank.
    int[] genes = Arrays.stream(join(pair.get(0), pair.get(1))).distinct().sorted().toArray();
    List<String> texts =
        pair.stream()
            .map(genome -> Arrays.stream(genome).map(g -> Arrays.binarySearch(genes, g)).toArray())
            .map(ranks -> new String(ranks, 0, ranks.length))
            .toList();
    Timed<Integer> peer =
        bench.warmPeer(() -> new LongestCommonSubsequence().apply(texts.get(0), texts.get(1)));
    return Figure.atMost(10, ours, peer.seconds());
  }

  private static Figure genomes(Bench bench) {
    return Figure.atMost(
        100,
        proved(bench, relatedGenomes(60_000), FREE, Method.AUTO),
        proved(bench, relatedGenomes(6_000), FREE, Method.AUTO));
  }

  /** Two descendants of a genome with duplicated genes; each loses and moves some genes. */
  static List<int[]> relatedGenomes(int genes) {
    Random random = new Random(1);
    int[] ancestor =
        IntStream.range(0, genes)
            .map(g -> random.nextInt(10) == 0 ? random.nextInt(genes) : g)
            .toArray();
    List<int[]> genomes = new ArrayList<>();
    for (int descendant = 0; descendant < 2; descendant++) {
      genomes.add(
          Arrays.stream(ancestor)
              .map(gene -> random.nextInt(10) == 0 ? random.nextInt(genes) : gene)
              .toArray());
    }
    return genomes;
  }

  private static Figure tableGrowth(Bench bench) {
    Bounds bounds = Bounds.none().with('G', 20);
    double[] seconds =
        IntStream.of(10_000, 1_000)
            .mapToObj(
                n ->
                    List.of(Data.letters(Data.randomDna(n, 1)), Data.letters(Data.randomDna(n, 2))))
            .mapToDouble(pair -> proved(bench, pair, bounds, Method.TABLE))
            .toArray();
    return Figure.atMost(100, seconds[0], seconds[1]);
  }

  private static Figure doubling(Bench bench) {
    int lowest = 14;
    int highest = 20;
    double fast = bench.warm(() -> crossing(lowest)).seconds();
    double slow = bench.warm(() -> crossing(highest)).seconds();
    long small = bench.heap(() -> crossing(lowest));
    long large = bench.heap(() -> crossing(highest));
    double step = Math.pow(slow / fast, 1.0 / (highest - lowest));
    return Figure.of(
        "%s× (%s to %s); %s to %s"
            .formatted(
                Figure.round(step),
                Figure.time(fast),
                Figure.time(slow),
                Figure.kilobytes(small),
                Figure.kilobytes(large)),
        "about 2×, in nearly flat memory",
        Math.abs(step - 2) < 0.4 && large < 3 * small);
  }

  /** Proves that k symbols, one of which crosses all others, have no solution of k. */
  private static Solution crossing(int k) {
    int[] body = IntStream.range(0, k + 2).map(i -> i % (k - 1)).toArray();
    int[] crossing = {k};
    Solution solution =
        RepetitionBoundedLcs.solve(
            join(body, crossing), join(crossing, body), FREE, Method.ALGEBRAIC, Budget.unlimited());
    Bench.agree(solution.upperBound().orElseThrow(), k - 1L);
    return solution;
  }

  /** Lengthens a random pair by a fifth at a time, until the method no longer proves it. */
  private static Figure reach(Bench bench, Method method) {
    bench.endComparison("it runs to a time limit");
    String reached = "none";
    for (int length = 16; ; length += length / 5) {
      int[] first = new Random(1).ints(length, 0, length / 4).toArray();
      int[] second = new Random(2).ints(length, 0, length / 4).toArray();
      Timed<Solution> timed =
          bench.once(
              () ->
                  RepetitionBoundedLcs.solve(
                      first, second, FREE, method, Budget.of(Duration.ofSeconds(REACH_SECONDS))));
      if (timed.result().status() != Status.OPTIMAL) {
        return Figure.of(reached);
      }
      reached = "n = " + length + " in " + Figure.time(timed.seconds());
    }
  }

  private static double proved(Bench bench, List<int[]> pair, Bounds bounds, Method method) {
    Timed<Solution> timed =
        bench.warm(
            () ->
                RepetitionBoundedLcs.solve(
                    pair.get(0), pair.get(1), bounds, method, Budget.of(Duration.ofMinutes(5))));
    Bench.agree(timed.result().status(), Status.OPTIMAL);
    return timed.seconds();
  }

  private static int[] join(int[] one, int[] other) {
    return IntStream.concat(Arrays.stream(one), Arrays.stream(other)).toArray();
  }
}
