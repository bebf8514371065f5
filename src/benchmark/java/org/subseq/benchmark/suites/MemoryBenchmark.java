package org.subseq.benchmark.suites;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Suite;
import org.subseq.solver.Budget;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.bounded.RepetitionBoundedLcs;
import org.subseq.solver.family.FamilyLcs;
import org.subseq.solver.lcs.Lcs;
import org.subseq.solver.motif.MotifConstraints;
import org.subseq.solver.motif.MotifLcs;
import org.subseq.solver.repeats.LetterRepeats;
import org.subseq.solver.repeats.Powers;
import org.subseq.solver.repeats.Repeats;
import org.subseq.solver.runlength.RunLengthLcs;
import org.subseq.solver.runlength.Runs;

/** The heap that each solver needs beyond its input, at a usual size and at ten times that. */
public final class MemoryBenchmark implements Suite {
  private static final int LINEAR = 10;
  private static final int QUADRATIC = 100;

  /** Sizes round up to whole words, blocks and powers of two. */
  private static final double ROUNDING = 1.25;

  @Override
  public void declare(Bench bench) {
    MotifConstraints sites = MotifConstraints.NONE.include(Data.motifs("GAATTC GGATCC AAGCTT"));
    IntFunction<List<int[]>> pair = n -> List.of(dna(n, 1), dna(n, 2));
    IntFunction<int[]> single = n -> dna(n, 1);
    row(
        bench,
        "LCS of random DNA",
        20_000,
        LINEAR,
        pair,
        (in, budget) -> Lcs.solve(in.get(0), in.get(1), Lcs.Method.AUTO, budget));
    row(
        bench,
        "Three motifs in random DNA",
        1500,
        QUADRATIC,
        pair,
        (in, budget) -> MotifLcs.solve(in.get(0), in.get(1), sites, MotifLcs.Method.AUTO, budget));
    row(
        bench,
        "One bound of 20 on random DNA, `table`",
        300,
        QUADRATIC,
        pair,
        (in, budget) ->
            RepetitionBoundedLcs.solve(
                in.get(0),
                in.get(1),
                Bounds.none().with('G', 20),
                RepetitionBoundedLcs.Method.TABLE,
                budget));
    row(
        bench,
        "Run-length LCS of long runs",
        500,
        LINEAR,
        n -> List.of(runs(n, 1), runs(n, 2)),
        (in, budget) ->
            RunLengthLcs.solve(in.get(0), in.get(1), Runs.EMPTY, RunLengthLcs.Method.AUTO, budget));
    row(
        bench,
        "Repeats of random DNA",
        500,
        QUADRATIC,
        single,
        (in, budget) -> Repeats.solve(in, Repeats.Method.AUTO, budget).solution());
    row(
        bench,
        "Square of random DNA",
        5000,
        LINEAR,
        single,
        (in, budget) -> Powers.solve(in, 2, Powers.Method.AUTO, budget).solution());
    row(
        bench,
        "Letter repeats of random DNA",
        100_000,
        LINEAR,
        single,
        (in, budget) -> LetterRepeats.solve(in, budget).solution());
    row(
        bench,
        "Family of three close sequences",
        10_000,
        LINEAR,
        n -> FamilyBenchmark.close(3, n, 20),
        (in, budget) -> FamilyLcs.solve(in, MotifConstraints.NONE, FamilyLcs.Method.AUTO, budget));
  }

  private static <I> void row(
      Bench bench,
      String name,
      int size,
      int statedGrowth,
      IntFunction<I> input,
      BiFunction<I, Budget, Solution> solver) {
    bench.row(
        String.format(Locale.ROOT, "%s: %,d / %,d", name, 10 * size, size),
        () -> {
          I largeInput = input.apply(10 * size);
          I smallInput = input.apply(size);
          long large = bench.heap(() -> solver.apply(largeInput, Budget.unlimited()));
          long small = bench.heap(() -> solver.apply(smallInput, Budget.unlimited()));
          long announced = announced(budget -> solver.apply(largeInput, budget));
          double growth = (double) large / (double) small;
          return Figure.of(
              "%s× (%s / %s); %s announced"
                  .formatted(
                      Figure.round(growth),
                      Figure.kilobytes(large),
                      Figure.kilobytes(small),
                      Figure.kilobytes(announced)),
              "about " + statedGrowth + "× at most",
              growth <= ROUNDING * statedGrowth);
        });
  }

  /** Returns the most bytes that a solver reserves, by which its memory limit is kept. */
  private static long announced(Function<Budget, Solution> solver) {
    long[] peak = {0};
    Budget.Observer observer =
        new Budget.Observer() {
          @Override
          public void memory(long bytes) {
            peak[0] = Math.max(peak[0], bytes);
          }
        };
    Budget budget = Budget.of(Duration.ofMinutes(5), Budget.defaultMemory(), observer);
    Bench.agree(Status.OPTIMAL, solver.apply(budget).status());
    return peak[0];
  }

  private static int[] dna(int length, long seed) {
    return Data.letters(Data.randomDna(length, seed));
  }

  private static Runs runs(int count, long seed) {
    return RunLengthBenchmark.randomRuns(count, new Random(seed));
  }
}
