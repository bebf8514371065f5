package org.subseq.solver.runlength;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.subseq.solver.Solution;
import org.subseq.solver.runlength.internal.RunLengthString;

/** The problem written out symbol by symbol, as the reference for the methods on runs. */
public final class Expanded {
  private Expanded() {}

  /** Returns the form that the methods work on. */
  public static RunLengthString string(Runs runs) {
    return runs.string();
  }

  /** Reads {@code a5 b3}. */
  public static Runs runs(String text) {
    Runs.Builder runs = new Runs.Builder();
    text.lines()
        .flatMap(line -> Arrays.stream(line.split(" ")))
        .forEach(run -> runs.add(run.charAt(0), Long.parseLong(run.substring(1))));
    return runs.build();
  }

  /** Up to so many random runs of letters from a on, mostly short and now and then long. */
  public static Runs random(RandomGenerator random, int runs, int alphabetSize, long longest) {
    Runs.Builder builder = new Runs.Builder();
    for (int run = 0; run < runs; run++) {
      builder.add(
          'a' + random.nextInt(alphabetSize), 1 + random.nextLong(1 + random.nextLong(longest)));
    }
    return builder.build();
  }

  /** A copy in which about one run in so many is dropped, replaced or resized. */
  static Runs mutated(RandomGenerator random, Runs runs, int oneIn) {
    Runs.Builder builder = new Runs.Builder();
    for (int run = 0; run < runs.runs(); run++) {
      if (random.nextInt(oneIn) > 0) {
        builder.add(runs.symbol(run), runs.count(run));
      } else {
        builder.add(runs.symbol(random.nextInt(runs.runs())), random.nextLong(2 * runs.count(run)));
      }
    }
    return builder.build();
  }

  static Runs stretched(Runs runs, long factor) {
    Runs.Builder builder = new Runs.Builder();
    for (int run = 0; run < runs.runs(); run++) {
      builder.add(runs.symbol(run), runs.count(run) * factor);
    }
    return builder.build();
  }

  public static int[] symbols(Runs runs) {
    return IntStream.range(0, runs.runs())
        .flatMap(run -> IntStream.range(0, (int) runs.count(run)).map(i -> runs.symbol(run)))
        .toArray();
  }

  /** Whether the motif is a substring: its inner runs fit exactly, and its outer runs at most. */
  static boolean contains(Runs text, Runs motif) {
    int last = motif.runs() - 1;
    return IntStream.rangeClosed(0, text.runs() - motif.runs())
        .anyMatch(
            at ->
                IntStream.rangeClosed(0, last)
                    .allMatch(
                        run ->
                            text.symbol(at + run) == motif.symbol(run)
                                && ((run == 0 || run == last)
                                    ? text.count(at + run) >= motif.count(run)
                                    : text.count(at + run) == motif.count(run))));
  }

  /** The optimum by a table with a layer for each prefix of the motif, which needs no intervals. */
  static OptionalLong optimum(Runs firstRuns, Runs secondRuns, Runs motifRuns) {
    int[] first = symbols(firstRuns);
    int[] second = symbols(secondRuns);
    int[] motif = symbols(motifRuns);
    int[][] above = null;
    for (int i = 0; i <= first.length; i++) {
      int[][] row = new int[motif.length + 1][second.length + 1];
      for (int done = 0; done <= motif.length; done++) {
        for (int j = 0; j <= second.length; j++) {
          int best = done == 0 ? 0 : Integer.MIN_VALUE;
          if (i > 0 && j > 0) {
            best = Math.max(above[done][j], row[done][j - 1]);
            if (first[i - 1] >= 0 && first[i - 1] == second[j - 1]) {
              if (done == 0 || done == motif.length) {
                best = Math.max(best, above[done][j - 1] + 1);
              }
              if (done > 0 && motif[done - 1] == first[i - 1]) {
                best = Math.max(best, above[done - 1][j - 1] + 1);
              }
            }
          }
          row[done][j] = best;
        }
      }
      above = row;
    }
    int best = above[motif.length][second.length];
    return best < 0 ? OptionalLong.empty() : OptionalLong.of(best);
  }

  /**
   * Asserts, without writing anything out, that the positions spell one solution in both inputs.
   */
  static void assertValid(Solution solution, Runs first, Runs second, Runs motif) {
    Runs shared = first.select(solution.positions().get(0));
    assertThat(second.select(solution.positions().get(1))).isEqualTo(shared);
    assertThat(solution.length()).hasValue(shared.length());
    assertThat(Arrays.stream(shared.string().symbols()).min().orElse(0)).isNotNegative();
    assertThat(contains(shared, motif)).as("%s contains %s", shared, motif).isTrue();
  }
}
