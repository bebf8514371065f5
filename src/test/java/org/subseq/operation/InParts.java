package org.subseq.operation;

import static org.subseq.operation.Fixtures.shipped;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.operation.parts.Account;
import org.subseq.operation.parts.Assignment;
import org.subseq.operation.parts.Candidate;
import org.subseq.operation.parts.Grid;
import org.subseq.operation.parts.Kept;
import org.subseq.operation.parts.PartRun;
import org.subseq.operation.parts.Survey;
import org.subseq.solver.internal.Cores;

/** A run in parts, as a cluster does it: every piece is shipped, and the last part comes first. */
final class InParts {
  private final Map<Input, List<Row>> inputs = new HashMap<>();
  private final Assignment assignment;
  private final Survey.Outcome survey;
  private final Account account;
  private final List<List<?>> rows = new ArrayList<>();
  private final Map<Long, List<Candidate<List<?>>>> rankings = new HashMap<>();

  InParts(Operation operation, Inputs<Table> tables, Limits limits, int tiles) {
    assignment =
        shipped(
            new Assignment(operation, tables.map(Table::header).supplied(), limits, Instant.now()));
    Map<Input, Table> copies = new HashMap<>();
    tables.supplied().forEach((input, table) -> copies.put(input, copy(input, table)));
    List<Survey.Batch> batches = new ArrayList<>();
    survey =
        Survey.of(
            assignment,
            new Inputs<>(copies),
            FileAccess.LOCAL,
            batch -> batches.add(0, shipped(batch)));
    account = shipped(survey.findings()).account();
    batches.forEach(batch -> keep(part().solve(List.of(batch).iterator(), this::add)));
    if (isTiled()) {
      solveTiles(inputs.get(Input.MAIN), inputs.get(survey.findings().tiledWith()), tiles);
    }
    Map<Long, List<List<?>>> winners = new HashMap<>();
    rankings.values().forEach(best -> best.forEach(one -> winners.put(one.order(), one.rows())));
    winners.values().forEach(rows::addAll);
  }

  /** Returns the rows of a job in the form of {@link #rows}. */
  static List<List<?>> rowsOf(Collected job, Plan<?> plan) {
    List<List<?>> rows = new ArrayList<>();
    for (int index = 0; index < plan.outputs().size(); index++) {
      Output output = plan.outputs().get(index);
      job.rows(index).forEach(row -> rows.add(form(output, row)));
    }
    return rows;
  }

  boolean isTiled() {
    return survey.findings().tiledWith() != null;
  }

  List<List<?>> rows() {
    return rows;
  }

  List<String> warnings() {
    return account.messages();
  }

  private Table copy(Input input, Table table) {
    List<Row> all = new ArrayList<>();
    table.rows().forEach(all::add);
    inputs.put(input, all);
    return Table.of(table.header(), all);
  }

  private void solveTiles(List<Row> firsts, List<Row> seconds, int tiles) {
    Grid grid = Grid.of(new Grid.Size(firsts.size(), 0), new Grid.Size(seconds.size(), 0), tiles);
    for (int first = grid.firsts() - 1; first >= 0; first--) {
      for (int second = grid.seconds() - 1; second >= 0; second--) {
        Portion.Block one = block(firsts, first, grid.firsts());
        keep(part().solve(one, block(seconds, second, grid.seconds()), this::add));
      }
    }
  }

  private static Portion.Block block(List<Row> table, int start, int stride) {
    IntStream numbers = IntStream.iterate(start, at -> at < table.size(), at -> at + stride);
    return shipped(new Portion.Block(numbers.mapToObj(table::get).toList(), start, stride));
  }

  private PartRun<?> part() {
    Set<String> outputs =
        assignment.plan().outputs().stream().map(Output::name).collect(Collectors.toSet());
    return PartRun.of(assignment, shipped(survey.setup()), outputs, Cores.ONE, () -> {});
  }

  private void add(Account part) {
    account.add(shipped(part));
  }

  private void keep(Iterator<Kept> results) {
    int places = assignment.plan().merge().get().places();
    results.forEachRemaining(
        kept -> {
          if (kept.rankings().isEmpty()) {
            kept.rows(InParts::form).forEachRemaining(rows::add);
          }
          for (long ranking : kept.rankings()) {
            rankings.merge(
                ranking,
                List.of(kept.candidate(InParts::form)),
                (some, others) -> Candidate.best(some, others, places));
          }
        });
  }

  private static List<?> form(Output output, OutputRow row) {
    return List.of(output.name(), row.sources(), row.values());
  }
}
