package org.subseq.benchmark.suites;

import static org.subseq.benchmark.Data.CHLOROPLASTS;
import static org.subseq.benchmark.Data.MITOCHONDRIA;
import static org.subseq.benchmark.Data.RIBOSOMAL;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LongestCommonSubsequence;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Bench.Timed;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Suite;
import org.subseq.solver.Budget;
import org.subseq.solver.Solution;
import org.subseq.solver.lcs.Lcs;

/** Plain LCS against RapidFuzz and Apache Commons Text. */
public final class LcsBenchmark implements Suite {

  @Override
  public void declare(Bench bench) {
    String first = Data.randomDna(100_000, 1);
    String second = Data.randomDna(100_000, 2);
    bench.row(
        "Length of unrelated 100 kb DNA: RapidFuzz / Subseq",
        () -> compare(1.25, length(bench, first, second), bench.rapidFuzz().length(first, second)));
    bench.row(
        "Length of the two Magnolia chloroplasts: RapidFuzz / Subseq",
        () -> {
          List<String> genomes = bench.data().fasta(CHLOROPLASTS);
          String one = genomes.get(genomes.size() - 2);
          String other = genomes.get(genomes.size() - 1);
          return compare(20, length(bench, one, other), bench.rapidFuzz().length(one, other));
        });
    bench.row(
        "Solution of unrelated 100 kb DNA: RapidFuzz's editops / Subseq",
        () -> compare(3, solution(bench, first, second), bench.rapidFuzz().editops(first, second)));
    bench.row(
        "Solution of unrelated 100 kb DNA: heap",
        () -> bench.program(128, Data.asFasta(List.of(first, second)), "lcs").allAre("optimal"));
    bench.row(
        "Lengths of all pairs of 100 16S genes: RapidFuzz / Subseq",
        () -> {
          List<String> genes = bench.data().fasta(RIBOSOMAL);
          return compare(3, inLanes(bench, genes), bench.rapidFuzz().allPairs(genes));
        });
    bench.row("The same, one pair at a time", () -> allPairs(bench));
    bench.row(
        "Lengths of all pairs of 500 random proteins of 300: RapidFuzz / Subseq",
        () -> shortPairs(bench, random("ACDEFGHIKLMNPQRSTVWY", 300, 500)));
    bench.row(
        "Lengths of all pairs of 1,000 random 20-mers: RapidFuzz / Subseq",
        () -> shortPairs(bench, random("ACGT", 20, 1000)));
    bench.row("Length of two mitochondria: Commons Text / Subseq", () -> commonsText(bench));
    bench.row("Solution of unrelated DNA: 1 Mb / 100 kb", () -> tenTimes(bench, first, second));
  }

  private static List<String> random(String letters, int length, int count) {
    return IntStream.range(0, count).mapToObj(seed -> Data.random(letters, length, seed)).toList();
  }

  private static Figure shortPairs(Bench bench, List<String> sequences) {
    Timed<Long> ours = inLanes(bench, sequences);
    Timed<Long> peer = bench.rapidFuzz().allPairs(sequences);
    Bench.agree(peer.result(), ours.result());
    return Figure.of(Figure.ratio(peer.seconds(), ours.seconds()));
  }

  private static Timed<Long> inLanes(Bench bench, List<String> sequences) {
    List<int[]> symbols = sequences.stream().map(Data::letters).toList();
    return bench.warm(
        () -> {
          long sum = 0;
          for (int i = 0; i < symbols.size(); i++) {
            List<int[]> later = symbols.subList(i + 1, symbols.size());
            for (Solution solution : Lcs.lengths(symbols.get(i), later, Budget.unlimited())) {
              sum += solution.length().orElseThrow();
            }
          }
          return sum;
        });
  }

  private static Figure allPairs(Bench bench) {
    List<String> genes = bench.data().fasta(RIBOSOMAL);
    List<int[]> symbols = genes.stream().map(Data::letters).toList();
    Timed<Long> ours =
        bench.warm(
            () -> {
              long sum = 0;
              for (int i = 0; i < symbols.size(); i++) {
                for (int j = i + 1; j < symbols.size(); j++) {
                  sum += length(symbols.get(i), symbols.get(j));
                }
              }
              return sum;
            });
    return compare(1, ours, bench.rapidFuzz().allPairs(genes));
  }

  private static Figure commonsText(Bench bench) {
    List<String> pair = bench.data().fasta(MITOCHONDRIA);
    Timed<Long> ours = length(bench, pair.get(0), pair.get(1));
    Timed<Long> peer =
        bench.warmPeer(
            () -> new LongestCommonSubsequence().apply(pair.get(0), pair.get(1)).longValue());
    Bench.agree(peer.result(), ours.result());
    return Figure.of(Figure.ratio(peer.seconds(), ours.seconds()));
  }

  private static Figure tenTimes(Bench bench, String first, String second) {
    Timed<Long> large = solution(bench, Data.randomDna(1_000_000, 3), Data.randomDna(1_000_000, 4));
    return Figure.atMost(100, large.seconds(), solution(bench, first, second).seconds());
  }

  private static Figure compare(double target, Timed<Long> ours, Timed<Long> peer) {
    Bench.agree(peer.result(), ours.result());
    return Figure.atLeast(target, peer.seconds(), ours.seconds());
  }

  private static Timed<Long> length(Bench bench, String first, String second) {
    int[] one = Data.letters(first);
    int[] other = Data.letters(second);
    return bench.warm(() -> length(one, other));
  }

  private static long length(int[] first, int[] second) {
    return Lcs.length(first, second, Lcs.Method.AUTO, Budget.unlimited()).length().orElseThrow();
  }

  private static Timed<Long> solution(Bench bench, String first, String second) {
    int[] one = Data.letters(first);
    int[] other = Data.letters(second);
    return bench.warm(
        () ->
            Lcs.solve(one, other, Lcs.Method.AUTO, Budget.unlimited()).positions().get(0).count());
  }
}
