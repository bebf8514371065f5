package org.subseq.operation.run;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Column;
import org.subseq.operation.Output;
import org.subseq.operation.OutputRow;
import org.subseq.operation.Result;
import org.subseq.operation.Solved;

/** Takes the rows of results to their outputs, each of which is opened when it is first needed. */
final class Sinks {
  private record Opened(Output output, List<Column> lastColumns, Consumer<OutputRow> sink) {}

  private final List<Output> outputs;
  private final List<String> names;
  private final Listener listener;
  private final @Nullable Opened[] opened;

  Sinks(List<Output> outputs, Listener listener) {
    this.outputs = outputs;
    this.listener = listener;
    names = outputs.stream().map(Output::name).toList();
    opened = new Opened[outputs.size()];
  }

  /** Writes a result's rows, and calls {@code tick} after each. */
  void write(Solved<?> solved, Runnable tick) {
    for (Result.Rows rows : solved.result().rows()) {
      int index = names.indexOf(rows.output());
      if (index < 0) {
        throw new IllegalArgumentException("The plan has no output " + rows.output());
      }
      if (listener.wants(index)) {
        Opened target = open(index, rows.columns());
        if (!target.lastColumns.equals(rows.columns())) {
          throw new IllegalArgumentException("Results differ in the columns of " + rows.output());
        }
        target.output.write(solved.task(), rows.values(), target.sink.andThen(row -> tick.run()));
      }
    }
  }

  /** Opens the outputs that got no row. */
  void finish() {
    IntStream.range(0, outputs.size())
        .filter(listener::wants)
        .forEach(index -> open(index, List.of()));
  }

  private Opened open(int index, List<Column> lastColumns) {
    Opened target = opened[index];
    if (target == null) {
      Output planned = outputs.get(index);
      if (!planned.open() && !lastColumns.isEmpty()) {
        throw new IllegalArgumentException("The columns of " + planned.name() + " are not open");
      }
      Output output = planned.closedWith(lastColumns);
      target = new Opened(output, lastColumns, listener.open(index, output));
      opened[index] = target;
    }
    return target;
  }
}
