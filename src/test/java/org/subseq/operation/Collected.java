package org.subseq.operation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.subseq.io.Table;
import org.subseq.operation.run.Job;
import org.subseq.operation.run.Listener;

/** A front end that keeps a run's tables in memory. */
public class Collected implements Listener {
  private final Map<Integer, Output> outputs = new HashMap<>();
  private final Map<Integer, List<OutputRow>> rows = new HashMap<>();
  private List<String> warnings = List.of();

  /** Plans and runs an operation. */
  public static Collected of(Operation operation, Table main) {
    return new Collected().run(operation, Inputs.of(main), Limits.DEFAULT);
  }

  public final Collected run(Operation operation, Inputs<Table> tables, Limits limits) {
    return run(operation, tables, limits, FileAccess.LOCAL);
  }

  public final Collected run(
      Operation operation, Inputs<Table> tables, Limits limits, FileAccess files) {
    Plan<?> plan = operation.plan(tables.map(Table::header), FrontEnd.COMMAND);
    warnings = new Job(plan, limits).run(tables, files, this);
    return this;
  }

  @Override
  public Consumer<OutputRow> open(int index, Output output) {
    outputs.put(index, output);
    return rows(index)::add;
  }

  public final List<String> warnings() {
    return warnings;
  }

  public final List<OutputRow> rows(int output) {
    return rows.computeIfAbsent(output, none -> new ArrayList<>());
  }

  /** Returns the values of an output's own columns, with a question mark for a missing one. */
  public final List<List<Object>> values(int output) {
    return rows(output).stream()
        .map(row -> row.values().stream().map(value -> value.orElse("?")).toList())
        .toList();
  }

  /** Returns one of the first output's own columns. */
  public final List<Object> column(String name) {
    int index = outputs.get(0).columns().stream().map(Column::name).toList().indexOf(name);
    return values(0).stream().map(row -> row.get(index)).toList();
  }
}
