package org.subseq.benchmark.suites;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Bench.Timed;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.bounded.RepetitionBoundedLcs;

/** The repetition-free instances of Braun, Hanauer and Vötsch, against their records. */
final class RepetitionFreeRecords {
  private static final int PROOF_SECONDS = 300;
  private static final int QUICK_SECONDS = 10;
  private static final int OPEN_SECONDS = 120;
  private static final int OPEN_INSTANCES = 21;

  private record Instance(String id, List<String> texts, long length, long bound, double seconds) {}

  private RepetitionFreeRecords() {}

  static void declare(Bench bench) {
    bench.row("Set 1 of Braun et al., one thread", () -> proveAll(bench, "set1", 5));
    bench.row("Set 2 of Braun et al., one thread", () -> proveAll(bench, "set2", 2));
    for (int row : IntStream.range(0, OPEN_INSTANCES).toArray()) {
      bench.longRow(
          "Open instance " + (row + 1) + " of Braun et al. in 120 s", () -> open(bench, row));
    }
  }

  private static Figure proveAll(Bench bench, String set, int timesFaster) {
    List<Instance> instances = read(bench, set);
    List<Double> seconds = new ArrayList<>();
    int proved = 0;
    int quick = 0;
    for (Instance instance : instances) {
      Timed<Solution> timed = solve(bench, instance, PROOF_SECONDS);
      seconds.add(timed.seconds());
      if (timed.result().status() == Status.OPTIMAL) {
        proved++;
        quick += timed.seconds() <= QUICK_SECONDS ? 1 : 0;
      }
    }
    double total = seconds.stream().mapToDouble(Double::doubleValue).sum();
    double slowest = seconds.stream().mapToDouble(Double::doubleValue).max().orElse(0);
    double published = instances.stream().mapToDouble(Instance::seconds).sum();
    return Figure.of(
        "%d of %d proved, %d within 10 s each; %s in all, the slowest %s"
            .formatted(proved, instances.size(), quick, Figure.time(total), Figure.time(slowest)),
        "all, in 1/%d of the %s published for another machine"
            .formatted(timesFaster, Figure.time(published)),
        proved == instances.size() && total * timesFaster <= published);
  }

  /** Prints the solution to standard error, as the evidence for a new record. */
  private static Figure open(Bench bench, int row) {
    bench.endComparison("it runs to a time limit");
    Instance instance = read(bench, "open").get(row);
    Timed<Solution> timed = solve(bench, instance, OPEN_SECONDS);
    Solution solution = timed.result();
    long length = solution.length().orElseThrow();
    int[] first = Stream.of(instance.texts.get(0).split(" ")).mapToInt(Integer::parseInt).toArray();
    System.err.println(
        instance.id + ": " + Arrays.toString(solution.positions().get(0).select(first)));
    return Figure.of(
        "%s: length %d, bound %d, in %s"
            .formatted(
                instance.id,
                length,
                solution.upperBound().orElseThrow(),
                Figure.time(timed.seconds())),
        "the record of %d (bound %d)".formatted(instance.length, instance.bound),
        length >= instance.length);
  }

  /**
   * Solves an instance, and stops the benchmark if the answer is invalid or contradicts a record.
   */
  private static Timed<Solution> solve(Bench bench, Instance instance, int seconds) {
    List<int[]> pair = Data.names(instance.texts);
    Timed<Solution> timed =
        bench.once(
            () ->
                RepetitionBoundedLcs.solve(
                    pair.get(0),
                    pair.get(1),
                    Bounds.atMost(1),
                    RepetitionBoundedLcs.Method.AUTO,
                    budget(bench, seconds)));
    Solution solution = timed.result();
    int[] word = solution.positions().get(0).select(pair.get(0));
    if (!Arrays.equals(word, solution.positions().get(1).select(pair.get(1)))
        || Arrays.stream(word).distinct().count() < word.length
        || word.length > instance.bound
        || solution.upperBound().orElseThrow() < instance.length) {
      throw new IllegalStateException("Wrong answer for " + instance.id + ": " + solution);
    }
    return timed;
  }

  /** Counts the limit as the benchmark counts time, so that a busy machine costs no result. */
  private static Budget budget(Bench bench, int seconds) {
    double end = bench.seconds() + seconds;
    Budget.Observer limit =
        new Budget.Observer() {
          @Override
          public boolean cancelled() {
            if (bench.seconds() >= end) {
              // Unlike a cancellation, this leaves the best solution so far.
              throw new LimitReached(LimitReached.Limit.TIME, "The time is over");
            }
            return false;
          }
        };
    return Budget.of(Duration.ofDays(1), Budget.defaultMemory(), limit);
  }

  private static List<Instance> read(Bench bench, String set) {
    String file = "benchmarks/repetition-free/" + set + ".csv";
    List<String> ids = bench.data().column(file, "id");
    List<String> firsts = bench.data().column(file, "a");
    List<String> seconds = bench.data().column(file, "b");
    List<String> lengths = bench.data().column(file, "record");
    List<String> bounds = bench.data().column(file, "record_bound");
    List<String> times = bench.data().column(file, "record_seconds");
    return IntStream.range(0, ids.size())
        .mapToObj(
            row ->
                new Instance(
                    ids.get(row),
                    List.of(firsts.get(row), seconds.get(row)),
                    Long.parseLong(lengths.get(row)),
                    Long.parseLong(bounds.get(row)),
                    Double.parseDouble(times.get(row))))
        .toList();
  }
}
