package org.subseq.benchmark.suites;

import static org.subseq.benchmark.Data.KINASES;
import static org.subseq.benchmark.Data.motifs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Bench.Timed;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.RecordResult;
import org.subseq.benchmark.Suite;
import org.subseq.solver.Budget;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.family.FamilyLcs;
import org.subseq.solver.motif.MotifConstraints;
import org.subseq.solver.motif.MotifPlace;

/** The family solver against the published records for 34 groups of 16S genes, and at scale. */
public final class FamilyBenchmark implements Suite {
  private static final String RECORDS = "benchmarks/families/records.csv";
  private static final String SEQUENCES = "benchmarks/families/sequences.csv";
  private static final int RECORDS_TO_BEAT = 10;

  private record Group(String name, List<int[]> members, MotifConstraints motifs, long record) {}

  @Override
  public void declare(Bench bench) {
    bench.row("34 groups of 16S genes against their records, 1 s each", () -> records(bench, 1));
    bench.longRow(
        "34 groups of 16S genes against their records, 60 s each", () -> records(bench, 60));
    ManySequencesRecords.declare(bench);
    bench.row("The 1,000 longest 16S genes, 10 s: heap", () -> thousand(bench, 10));
    bench.longRow("The 1,000 longest 16S genes, 60 s: heap", () -> thousand(bench, 60));
    bench.row("Proof for 5 random kinase domains with HRD, DFG and APE", () -> kinases(bench));
    bench.row(
        "Proof for 3 sequences with 20 substitutions each: 100 kb / 10 kb",
        () -> {
          double small = proof(bench, close(3, 10_000, 20), MotifConstraints.NONE).seconds();
          double large = proof(bench, close(3, 100_000, 20), MotifConstraints.NONE).seconds();
          return Figure.of(Figure.ratio(large, small));
        });
  }

  private static Figure records(Bench bench, int seconds) {
    List<RecordResult> results = new ArrayList<>();
    for (Group group : groups(bench.data())) {
      Solution solution =
          bench.onAllCores(seconds, budget -> solve(group.members, group.motifs, budget));
      RecordResult result =
          new RecordResult(
              "16s-groups", group.name, group.record, "", solution, word(solution, group.members));
      results.add(seconds > 1 ? bench.keep(result) : result);
    }
    return RecordResult.summary(results, results.size(), RECORDS_TO_BEAT);
  }

  static String word(Solution solution, List<int[]> members) {
    int[] letters =
        solution.positions().isEmpty()
            ? new int[0]
            : solution.positions().get(0).select(members.get(0));
    return new String(letters, 0, letters.length);
  }

  private static List<Group> groups(Data data) {
    List<String> names = data.column(RECORDS, "group");
    List<String> records = data.column(RECORDS, "record");
    List<String> motifs = data.column(RECORDS, "motifs");
    List<String> groupOf = data.column(SEQUENCES, "group");
    List<String> sequences = data.column(SEQUENCES, "sequence");
    List<Group> groups = new ArrayList<>();
    for (int k = 0; k < names.size(); k++) {
      String name = names.get(k);
      List<int[]> members =
          IntStream.range(0, sequences.size())
              .filter(row -> groupOf.get(row).equals(name))
              .mapToObj(row -> Data.letters(sequences.get(row)))
              .toList();
      MotifConstraints constraints =
          MotifConstraints.NONE.includeSubsequence(motifs(motifs.get(k)));
      groups.add(new Group(name, members, constraints, Long.parseLong(records.get(k))));
    }
    return groups;
  }

  private static Figure thousand(Bench bench, int seconds) {
    bench.endComparison("it runs to a time limit");
    List<String> longest =
        bench.data().column(SEQUENCES, "sequence").stream()
            .distinct()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .limit(1000)
            .toList();
    return bench
        .program(2048, Data.asFasta(longest), "family", "--time-limit", "" + seconds)
        .allAre("best found", "optimal");
  }

  private static Figure kinases(Bench bench) {
    List<int[]> domains =
        Data.sample(bench.data().fasta(KINASES), 5).stream().map(Data::letters).toList();
    MotifConstraints motifs = MotifConstraints.NONE.include(motifs("HRD DFG APE"));
    return Figure.of(describe(proof(bench, domains, motifs)));
  }

  private static Timed<Solution> proof(Bench bench, List<int[]> members, MotifConstraints motifs) {
    Timed<Solution> run =
        bench.warm(() -> solve(members, motifs, Budget.of(Duration.ofMinutes(1))));
    Bench.agree(run.result().status(), Status.OPTIMAL);
    return run;
  }

  /** Solves a family, and stops the benchmark unless the solution is one. */
  static Solution solve(List<int[]> members, MotifConstraints motifs, Budget budget) {
    Solution solution = FamilyLcs.solve(members, motifs, FamilyLcs.Method.AUTO, budget);
    if (solution.length().isPresent()) {
      int[] shared = solution.positions().get(0).select(members.get(0));
      for (int member = 1; member < members.size(); member++) {
        int[] spelled = solution.positions().get(member).select(members.get(member));
        Bench.agree(Arrays.mismatch(spelled, shared), -1);
      }
      Bench.agree(
          MotifPlace.find(members.get(0), solution.positions(), motifs).size(),
          motifs.included().size() + motifs.includedSubsequences().size());
    }
    return solution;
  }

  private static String describe(Timed<Solution> run) {
    Solution solution = run.result();
    return solution.length().orElse(0)
        + (solution.status() == Status.OPTIMAL
            ? ", proved in " + Figure.time(run.seconds())
            : ", upper bound " + solution.upperBound().orElse(0));
  }

  static List<int[]> close(int members, int length, int substitutions) {
    int[] ancestor = Data.letters(Data.randomDna(length, 1));
    Random random = new Random(2);
    List<int[]> family = new ArrayList<>();
    while (family.size() < members) {
      int[] member = ancestor.clone();
      for (int k = 0; k < substitutions; k++) {
        member[random.nextInt(length)] = ancestor[random.nextInt(length)];
      }
      family.add(member);
    }
    return family;
  }
}
