package org.subseq.benchmark.suites;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Bench.Timed;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.RecordResult;
import org.subseq.solver.Budget;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.bounded.RepetitionBoundedLcs;

/** The repetition-free instances of Braun, Hanauer and Vötsch, against their records. */
final class RepetitionFreeRecords {
  private static final int PROOF_SECONDS = 300;
  private static final int QUICK_SECONDS = 10;
  private static final int OPEN_SECONDS = 120;

  private record Instance(
      String id, List<String> texts, List<int[]> pair, long length, long bound, double seconds) {}

  private RepetitionFreeRecords() {}

  static void declare(Bench bench) {
    bench.row("Set 1 of Braun et al., one thread", () -> proveAll(bench, "set1", 5));
    bench.row("Set 2 of Braun et al., one thread", () -> proveAll(bench, "set2", 2));
    bench.longRow("21 open instances of Braun et al., 120 s each", () -> open(bench));
  }

  private static Figure proveAll(Bench bench, String set, int timesFaster) {
    List<Instance> instances = read(bench, set);
    List<Double> seconds = new ArrayList<>();
    int proved = 0;
    int quick = 0;
    for (Instance instance : instances) {
      Timed<Solution> timed =
          bench.once(() -> solve(instance, Budget.of(Duration.ofSeconds(PROOF_SECONDS))));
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

  private static Figure open(Bench bench) {
    List<RecordResult> results = new ArrayList<>();
    for (Instance instance : read(bench, "open")) {
      Solution solution = bench.onAllCores(OPEN_SECONDS, budget -> solve(instance, budget));
      int[] first =
          Stream.of(instance.texts.get(0).split(" ")).mapToInt(Integer::parseInt).toArray();
      String word =
          IntStream.of(solution.positions().get(0).select(first))
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(" "));
      String bound = Long.toString(instance.bound);
      results.add(
          bench.keep(
              new RecordResult(
                  "repetition-free", instance.id, instance.length, bound, solution, word)));
    }
    return RecordResult.summary(results, results.size(), 0);
  }

  /**
   * Solves an instance, and stops the benchmark if the answer is invalid or contradicts a record.
   */
  private static Solution solve(Instance instance, Budget budget) {
    List<int[]> pair = instance.pair;
    Solution solution =
        RepetitionBoundedLcs.solve(
            pair.get(0), pair.get(1), Bounds.atMost(1), RepetitionBoundedLcs.Method.AUTO, budget);
    int[] word = solution.positions().get(0).select(pair.get(0));
    if (!Arrays.equals(word, solution.positions().get(1).select(pair.get(1)))
        || Arrays.stream(word).distinct().count() < word.length
        || word.length > instance.bound
        || solution.upperBound().orElseThrow() < instance.length) {
      throw new IllegalStateException("Wrong answer for " + instance.id + ": " + solution);
    }
    return solution;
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
                    Data.names(List.of(firsts.get(row), seconds.get(row))),
                    Long.parseLong(lengths.get(row)),
                    Long.parseLong(bounds.get(row)),
                    Double.parseDouble(times.get(row))))
        .toList();
  }
}
