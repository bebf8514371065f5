package org.subseq.operation.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Column;
import org.subseq.operation.Output;
import org.subseq.operation.OutputRow;
import org.subseq.operation.Task;
import org.subseq.picture.view.Figure;
import org.subseq.picture.view.Heading;
import org.subseq.picture.view.Results;

/**
 * Lists a run's rows for the viewer. A row without a scene, such as a motif's place or a family's
 * further member, shows that of its task.
 */
public final class ViewFeed {
  private final Results results;

  /** The present task's last figure in each table. */
  private final Map<Integer, Figure> latest = new HashMap<>();

  private @Nullable Task task;
  private int resultFigures;

  public ViewFeed(Results results) {
    this.results = results;
  }

  /** Starts an output, and returns what takes each row with its RowID, which may be empty. */
  public BiConsumer<String, OutputRow> open(int table, Output output) {
    List<Heading> headings = new ArrayList<>();
    output.columns().stream().filter(ViewFeed::isListed).forEach(own -> headings.add(heading(own)));
    headings.addAll(
        output.keptAt(),
        output.kept().stream()
            .map(kept -> new Heading(kept.name(), "", Heading.Type.TEXT))
            .toList());
    results.start(table, output.name(), headings);
    return (key, row) -> results.add(table, key, cells(output, row), figure(table, key, row));
  }

  @SuppressWarnings("ReferenceEquality") // Equal tasks may be different rows, and slow to compare.
  private Optional<Figure> figure(int table, String key, OutputRow row) {
    if (row.task() != task) {
      task = row.task();
      latest.clear();
      resultFigures = 0;
    }
    if (row.scene().isPresent()) {
      latest.put(table, results.figure(table, key, row.scene().get()));
      resultFigures += table == 0 ? 1 : 0;
    }
    // Of a task with several results, nothing tells which one a row of details belongs to.
    return Optional.ofNullable(
        latest.get(latest.containsKey(table) || resultFigures > 1 ? table : 0));
  }

  private static List<String> cells(Output output, OutputRow row) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < output.columns().size(); column++) {
      if (isListed(output.columns().get(column))) {
        cells.add(row.values().get(column).map(ViewFeed::text).orElse(""));
      }
    }
    int at = output.keptAt();
    for (Output.Kept kept : output.kept()) {
      cells.add(at++, row.source(kept).cell(kept.column()).text());
    }
    return cells;
  }

  private static String text(Object value) {
    return value instanceof List<?> names
        ? names.stream().map(Object::toString).collect(Collectors.joining(" "))
        : value.toString();
  }

  private static boolean isListed(Column column) {
    return column.type() != Column.Type.IMAGE;
  }

  private static Heading heading(Column column) {
    Heading.Type type =
        switch (column.type()) {
          case INTEGER -> Heading.Type.INTEGER;
          case DECIMAL -> Heading.Type.DECIMAL;
          default -> Heading.Type.TEXT;
        };
    return new Heading(column.name(), column.key(), type);
  }
}
