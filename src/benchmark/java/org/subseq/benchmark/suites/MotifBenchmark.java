package org.subseq.benchmark.suites;

import static org.subseq.benchmark.Data.CHLOROPLASTS;
import static org.subseq.benchmark.Data.KINASES;
import static org.subseq.benchmark.Data.MITOCHONDRIA;
import static org.subseq.benchmark.Data.RIBOSOMAL;
import static org.subseq.benchmark.Data.VIRUSES;
import static org.subseq.benchmark.Data.motifs;
import static org.subseq.solver.motif.MotifConstraints.NONE;
import static org.subseq.solver.motif.MotifLcs.Method.AUTO;
import static org.subseq.solver.motif.MotifLcs.Method.INTERVALS;
import static org.subseq.solver.motif.MotifLcs.Method.SEARCH;
import static org.subseq.solver.motif.MotifLcs.Method.TABLE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Bench.Timed;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Program;
import org.subseq.benchmark.Suite;
import org.subseq.benchmark.suites.MotifCases.Pair;
import org.subseq.solver.Budget;
import org.subseq.solver.lcs.Lcs;
import org.subseq.solver.motif.MotifConstraints;
import org.subseq.solver.motif.MotifLcs;
import org.subseq.solver.motif.MotifLcs.Method;

/** The motif methods against each other, always with the solution, and their limits. */
public final class MotifBenchmark implements Suite {
  private static final String RARE_SITES = "GCGGCCGC GGCGCGCC GGCCGGCC";
  private static final MotifConstraints SITES = NONE.include(motifs(RARE_SITES));
  private static final MotifConstraints KINASE = NONE.include(motifs("HRD DFG APE"));
  private static final MotifConstraints PRIMERS =
      NONE.include(motifs("GTGCCAGCAGCCGCGGTAA ATTAGATACCC GCAACGAGCGCAACCC"));
  private static final MotifConstraints EIGHT_SITES =
      NONE.include(motifs("GAATTC GGATCC AAGCTT CTGCAG GTCGAC CCCGGG TCTAGA GGTACC"));

  @Override
  public void declare(Bench bench) {
    MotifCases cases = new MotifCases(bench.data());
    againstTheTable(bench, cases);
    againstTheBest(bench, cases);
    searchOnly(bench, cases);
    limits(bench, cases);
  }

  private static void againstTheTable(Bench bench, MotifCases cases) {
    bench.row(
        "Three primer sites in 10 random pairs of 16S genes: table / auto",
        () -> overTable(bench, cases.sample(RIBOSOMAL, 10, PRIMERS)));
    bench.longRow(
        "Three primer sites in 100 random pairs of 16S genes: table / auto",
        () -> overTable(bench, cases.sample(RIBOSOMAL, 100, PRIMERS)));
    bench.longRow(
        "Three restriction sites in two mitochondria: table / auto",
        () -> overTable(bench, cases.all(MITOCHONDRIA, SITES)));
  }

  /** Whether auto chooses well, where at least two methods finish. */
  private static void againstTheBest(Bench bench, MotifCases cases) {
    overBest(
        bench,
        "HRD, DFG and APE in 703 pairs of kinases",
        () -> cases.all(KINASES, KINASE),
        SEARCH,
        TABLE);
    overBest(
        bench,
        "The same unbroken",
        () -> cases.all(KINASES, KINASE.withUnbroken(true)),
        SEARCH,
        TABLE);
    MotifConstraints reversed = NONE.include(motifs("APE DFG")).withOrdered(true);
    overBest(
        bench,
        "APE before DFG in 60 random pairs of kinases",
        () -> cases.sample(KINASES, 60, reversed),
        SEARCH,
        TABLE);
    MotifConstraints hrd = NONE.include(motifs("HRD"));
    overBest(
        bench,
        "HRD alone in 703 pairs of kinases",
        () -> cases.all(KINASES, hrd),
        INTERVALS,
        SEARCH,
        TABLE);
    overBest(
        bench,
        "Published subsequence motifs in proteins",
        () -> cases.published("proteins.csv"),
        SEARCH,
        TABLE);
    MotifConstraints noCpg = NONE.exclude(motifs("CG"));
    overBest(
        bench, "Two mitochondria without CG", () -> cases.all(MITOCHONDRIA, noCpg), SEARCH, TABLE);
    for (String motif : List.of("ACGTACGT", "AAAAAAAA")) {
      MotifConstraints costly = NONE.excludeSubsequence(motifs(motif));
      overBest(
          bench,
          "Three random pairs of 16S genes without the subsequence " + motif,
          () -> cases.sample(RIBOSOMAL, 3, costly),
          SEARCH,
          TABLE);
    }
  }

  /** Here the table takes minutes, so auto has no second method to be set against. */
  private static void searchOnly(Bench bench, MotifCases cases) {
    auto(
        bench,
        "Three primer sites in all 4,950 pairs of 16S genes",
        () -> cases.all(RIBOSOMAL, PRIMERS));
    auto(bench, "Farhana and Rahman's subsequence motifs", () -> cases.published("rahman.csv"));
    auto(
        bench,
        "Eight restriction sites in 10 random pairs of 16S genes",
        () -> cases.sample(RIBOSOMAL, 10, EIGHT_SITES));
    MotifConstraints viral = NONE.include(motifs("TTTAAAC ACGAAC GCGGCCGC"));
    auto(bench, "Three motifs in SARS-CoV-2 and SARS-CoV", () -> cases.firstTwo(VIRUSES, viral));
    auto(
        bench,
        "Three restriction sites in the chloroplasts of *Arabidopsis* and tobacco",
        () -> cases.firstTwo(CHLOROPLASTS, SITES));
  }

  private static void limits(Bench bench, MotifCases cases) {
    bench.row("The two chloroplasts: whole / first tenth", () -> tenTimes(bench, cases));
    bench.row(
        "The two chloroplasts: heap",
        () -> {
          String fasta = Data.asFasta(bench.data().fasta(CHLOROPLASTS).subList(0, 2));
          return bench
              .program(1024, fasta, "motif", "--include", RARE_SITES.replace(' ', ','))
              .allAre("optimal");
        });
    bench.row(
        "Forty random 5-mers excluded from a random pair of 16S genes",
        () -> ribosomal(bench, 2048, "--exclude", randomMotifs(5)).allAre("optimal"));
    bench.row(
        "Forty 8-mers included that this pair shares in order",
        () -> {
          List<String> genes = ribosomalPair(bench);
          List<String> shared = MotifCases.sharedInOrder(genes.get(0), genes.get(1), 40, 8);
          return ribosomal(bench, 2048, "--include", String.join(",", shared))
              .allAre("optimal", "best found");
        });
    bench.row(
        "Forty random 6-mers included in this pair, which outgrows the heap",
        () -> ribosomal(bench, 64, "--include", randomMotifs(6)).allAre("best found"));
  }

  private static Figure tenTimes(Bench bench, MotifCases cases) {
    Pair whole = cases.firstTwo(CHLOROPLASTS, SITES).get(0);
    Pair tenth =
        new Pair(
            Arrays.copyOf(whole.first(), whole.first().length / 10),
            Arrays.copyOf(whole.second(), whole.second().length / 10),
            SITES);
    double longer = time(bench, List.of(whole), AUTO).seconds();
    double shorter = time(bench, List.of(tenth), AUTO).seconds();
    double growth = band(whole) / band(tenth);
    return Figure.of(
        Figure.ratio(longer, shorter),
        "at most the " + Figure.round(growth) + "× by which n·d grows",
        longer / shorter <= growth);
  }

  /** Returns n·d, where d counts the symbols that the plain LCS leaves out. */
  private static double band(Pair pair) {
    long shared =
        Lcs.length(pair.first(), pair.second(), Lcs.Method.AUTO, Budget.unlimited())
            .length()
            .orElseThrow();
    double n = pair.first().length;
    return n * (n + pair.second().length - 2.0 * (double) shared);
  }

  private static Program.Run ribosomal(
      Bench bench, int heapMegabytes, String option, String motifs) {
    return bench.program(
        heapMegabytes, Data.asFasta(ribosomalPair(bench)), "motif", option, motifs);
  }

  private static List<String> ribosomalPair(Bench bench) {
    return Data.sample(Data.pairs(bench.data().fasta(RIBOSOMAL)), 1).get(0);
  }

  private static String randomMotifs(int length) {
    return IntStream.iterate(0, at -> at + length)
        .mapToObj(at -> Data.randomDna(at + length, 1).substring(at))
        .distinct()
        .limit(40)
        .collect(Collectors.joining(","));
  }

  private static Figure overTable(Bench bench, List<Pair> pairs) {
    Timed<List<OptionalLong>> auto = time(bench, pairs, AUTO);
    Timed<List<OptionalLong>> table = time(bench, pairs, TABLE);
    Bench.agree(auto.result(), table.result());
    return Figure.atLeast(50, table.seconds(), auto.seconds());
  }

  private static void auto(Bench bench, String name, Supplier<List<Pair>> input) {
    bench.row(name, () -> Figure.of(Figure.time(time(bench, input.get(), AUTO).seconds())));
  }

  private static void overBest(
      Bench bench, String name, Supplier<List<Pair>> input, Method... methods) {
    String names =
        Stream.of(methods)
            .map(method -> method.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    bench.row(
        name + ": auto / best of " + names,
        () -> {
          List<Pair> pairs = input.get();
          List<Timed<List<OptionalLong>>> others =
              Stream.of(methods).map(method -> time(bench, pairs, method)).toList();
          Timed<List<OptionalLong>> auto = time(bench, pairs, AUTO);
          others.forEach(other -> Bench.agree(auto.result(), other.result()));
          return Figure.atMost(
              1.3, auto.seconds(), others.stream().mapToDouble(Timed::seconds).min().orElseThrow());
        });
  }

  private static Timed<List<OptionalLong>> time(Bench bench, List<Pair> pairs, Method method) {
    return bench.warm(
        () ->
            pairs.stream()
                .map(
                    pair ->
                        MotifLcs.solve(
                                pair.first(),
                                pair.second(),
                                pair.constraints(),
                                method,
                                Budget.unlimited())
                            .length())
                .toList());
  }
}
