package org.subseq.operation.trial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.operation.Column;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.operation.Operation;
import org.subseq.operation.Output;
import org.subseq.operation.Plan;
import org.subseq.operation.Result;
import org.subseq.operation.Task;
import org.subseq.operation.TaskSolver;
import org.subseq.operation.TaskSource;
import org.subseq.operation.Trouble;
import org.subseq.operation.Values;
import org.subseq.solver.internal.Meter;

/**
 * One result for a whole table, which holds no sequences: it counts the links between the names in
 * its first two columns. The second output is their square matrix, whose columns only the run
 * knows.
 */
public record MatrixOperation()
    implements Operation, TaskSource<MatrixOperation.Links>, TaskSolver<MatrixOperation.Links> {
  public static final String MATRIX = "matrix";

  private static final Column NAMES = Column.list("Names");
  private static final Column LINKS = Column.integer("Links");
  private static final Column NAME = Column.text("Name");

  /** The whole table. */
  public record Links(List<List<String>> pairs) implements Task {
    @Override
    public String place() {
      return "the table";
    }

    @Override
    public long weight() {
      return pairs.size();
    }
  }

  @Override
  public Plan<Links> plan(Inputs<Header> headers, FrontEnd frontEnd) {
    if (headers.main().fields().size() < 2) {
      throw new BadInput("Links need two columns in " + headers.main().source());
    }
    List<Output> outputs =
        List.of(
            Output.of(Output.RESULTS, List.of(NAMES, LINKS)),
            Output.of(MATRIX, List.of(NAME)).opened());
    return new Plan<>(outputs, this, context -> this);
  }

  @Override
  public String unit() {
    return "table";
  }

  @Override
  public void feed(Context context, Feed<Links> feed) {
    List<List<String>> pairs = new ArrayList<>();
    for (Row row : context.tables().main().rows()) {
      pairs.add(List.of(row.cell(0).text(), row.cell(1).text()));
    }
    feed.submit(new Links(pairs));
  }

  @Override
  public Result solve(Links links, double threshold, Meter meter) {
    List<String> names = links.pairs.stream().flatMap(List::stream).distinct().toList();
    if (names.contains("")) {
      throw new BadInput("A link lacks a name");
    }
    List<Column> columns = names.stream().map(MatrixOperation::column).toList();
    List<Values> matrix = new ArrayList<>();
    for (String from : names) {
      Values row = new Values().set(NAME, from);
      names.forEach(
          to -> row.set(column(to), Collections.frequency(links.pairs, List.of(from, to))));
      matrix.add(row);
    }
    return new Result()
        .add(Output.RESULTS, new Values().set(NAMES, names).set(LINKS, links.pairs.size()))
        .addAll(MATRIX, columns, matrix);
  }

  @Override
  public Result unsolved(Links links, Trouble trouble) {
    throw new BadInput(trouble.note());
  }

  private static Column column(String name) {
    return Column.integer("to " + name).named(name);
  }
}
