package org.subseq.benchmark.suites;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.subseq.benchmark.Absent;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Suite;
import org.subseq.solver.Budget;
import org.subseq.solver.Budgets;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.bounded.RepetitionBoundedLcs;
import org.subseq.solver.lcs.Lcs;
import org.subseq.solver.motif.MotifConstraints;
import org.subseq.solver.motif.MotifLcs;
import org.subseq.solver.repeats.Repeats;

/** One large row on one thread and on two. */
public final class CoresBenchmark implements Suite {
  private static final double TARGET = 1.7;

  @Override
  public void declare(Bench bench) {
    MotifConstraints sites = MotifConstraints.NONE.include(Data.motifs("GAATTC GGATCC AAGCTT"));
    MotifConstraints noCg = MotifConstraints.NONE.exclude(Data.motifs("CG"));
    bench.row("`lcs` of unrelated DNA of 1 Mb", () -> lcs(bench, unrelated(1_000_000)));
    bench.row("`lcs` of two chloroplasts", () -> lcs(bench, chloroplasts(bench)));
    bench.longRow(
        "`motif`, three sites in unrelated DNA of 1 Mb",
        () -> motif(bench, unrelated(1_000_000), sites));
    bench.row(
        "`motif`, three sites in two chloroplasts", () -> motif(bench, chloroplasts(bench), sites));
    bench.longRow(
        "`motif`, two chloroplasts without CG", () -> motif(bench, chloroplasts(bench), noCg));
    bench.row("`repetition-free`, 1,024 random genes of 192 kinds", () -> genes(bench, 1024, 192));
    bench.longRow(
        "`repetition-free`, 1,536 random genes of 256 kinds", () -> genes(bench, 1536, 256));
    bench.longRow(
        "`repetition-free`, 2,048 random genes of 380 kinds", () -> genes(bench, 2048, 380));
    int[] dna = Data.letters(Data.randomDna(8000, 1));
    bench.row(
        "`repeats` of random DNA of 8 kb",
        () -> ratio(bench, budget -> Repeats.solve(dna, Repeats.Method.AUTO, budget).solution()));
  }

  private static Figure lcs(Bench bench, List<int[]> pair) {
    return ratio(bench, budget -> Lcs.solve(pair.get(0), pair.get(1), Lcs.Method.AUTO, budget));
  }

  private static Figure motif(Bench bench, List<int[]> pair, MotifConstraints motifs) {
    return ratio(
        bench,
        budget -> MotifLcs.solve(pair.get(0), pair.get(1), motifs, MotifLcs.Method.AUTO, budget));
  }

  private static Figure genes(Bench bench, int length, int kinds) {
    int[] first = new SplittableRandom(1).ints(length, 0, kinds).toArray();
    int[] second = new SplittableRandom(2).ints(length, 0, kinds).toArray();
    RepetitionBoundedLcs.Method auto = RepetitionBoundedLcs.Method.AUTO;
    return ratio(
        bench, budget -> RepetitionBoundedLcs.solve(first, second, Bounds.atMost(1), auto, budget));
  }

  private static Figure ratio(Bench bench, Function<Budget, Solution> solver) {
    bench.endComparison("it needs two cores");
    if (bench.cpuTime() || Runtime.getRuntime().availableProcessors() < 2) {
      throw new Absent("two cores, timed by the clock");
    }
    Bench.Timed<Solution> two = bench.warm(() -> Budgets.onThreads(2, solver));
    Bench.Timed<Solution> one = bench.warm(() -> Budgets.onThreads(1, solver));
    Bench.agree(Status.OPTIMAL, one.result().status());
    Bench.agree(one.result(), two.result());
    return Figure.atLeast(TARGET, one.seconds(), two.seconds());
  }

  private static List<int[]> unrelated(int length) {
    return List.of(
        Data.letters(Data.randomDna(length, 1)), Data.letters(Data.randomDna(length, 2)));
  }

  private static List<int[]> chloroplasts(Bench bench) {
    return bench.data().fasta(Data.CHLOROPLASTS).stream().limit(2).map(Data::letters).toList();
  }
}
