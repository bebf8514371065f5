package org.subseq.benchmark.compare;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.subseq.benchmark.Bench.Row;
import org.subseq.benchmark.Jvm;
import org.subseq.benchmark.compare.Contender.Fault;
import org.subseq.benchmark.compare.Outcome.Verdict;

/**
 * Runs rows on this build and on another jar, and prints the ratios of their median times.
 *
 * @param rounds in how many pairs of JVMs every row runs at least
 */
public record Comparison(Path jar, Path data, int rounds, boolean longRows, PrintStream out) {
  /** Returns whether some row was compared, and none was slower, failed or answered otherwise. */
  public boolean run(Map<String, List<Row>> suites) {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    suites.forEach(
        (suite, rows) -> {
          out.printf("%n### %s%n%n| What | This build / the jar | Turns | |%n", suite);
          out.println("|---|---|---|---|");
          for (Outcome outcome : compare(suite, rows)) {
            outcome.lines().forEach(out::println);
            counts.merge(outcome.verdict(), 1, Integer::sum);
          }
        });
    out.printf("%n### Rows in all%n%n");
    counts.forEach((verdict, count) -> out.println("- " + verdict.label + ": " + count));
    return counts.containsKey(Verdict.WITHIN)
        && counts.keySet().stream().allMatch(verdict -> verdict.passes);
  }

  private List<Outcome> compare(String suite, List<Row> rows) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Row row : rows) {
      Outcome outcome = new Outcome(row.name());
      if (row.isLong() && !longRows) {
        outcome.end(Verdict.NOT_COMPARED, "it needs --long");
      }
      outcomes.add(outcome);
    }
    while (true) {
      List<Outcome> waiting = outcomes.stream().filter(row -> row.needsRound(rounds)).toList();
      if (waiting.isEmpty()) {
        return outcomes;
      }
      runUntilFault(suite, waiting);
    }
  }

  /** Gives each row one round, in a new pair of JVMs. */
  private void runUntilFault(String suite, List<Outcome> waiting) {
    try (WorkerProcess ours = new WorkerProcess(Jvm.thisBuild(), data, suite);
        WorkerProcess theirs = new WorkerProcess(jar, data, suite)) {
      Alternation alternation = new Alternation(ours, theirs);
      for (Outcome outcome : waiting) {
        try {
          outcome.add(alternation.run(outcome.row, outcome.isSuspect()));
        } catch (Fault fault) {
          outcome.end(
              fault.contender == ours ? Verdict.FAILED : Verdict.FAILED_IN_THE_JAR,
              fault.getMessage());
          return;
        }
      }
    }
  }
}
