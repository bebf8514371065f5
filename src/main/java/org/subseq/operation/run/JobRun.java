package org.subseq.operation.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.DoubleSupplier;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.operation.Context;
import org.subseq.operation.FileAccess;
import org.subseq.operation.Inputs;
import org.subseq.operation.Limits;
import org.subseq.operation.Merge;
import org.subseq.operation.Plan;
import org.subseq.operation.Solved;
import org.subseq.operation.Summary;
import org.subseq.operation.Task;
import org.subseq.operation.TaskSolver;
import org.subseq.operation.TaskSource;

/** One run of a {@link Job}: it connects the source, the workers, the merge and the outputs. */
final class JobRun<T extends Task> {
  private final Plan<T> plan;
  private final Merge<T> merge;
  private final Summary summary;
  private final Sinks sinks;
  private final Pulse pulse;
  private DoubleSupplier done = () -> 0;
  private OptionalLong total = OptionalLong.empty();

  JobRun(Plan<T> plan, Listener listener) {
    this.plan = plan;
    merge = plan.merge().get();
    summary = new Summary(plan.source().unit());
    sinks = new Sinks(plan.outputs(), listener);
    pulse = new Pulse(listener, plan.source().unit());
  }

  List<String> run(Inputs<Table> tables, FileAccess files, Limits limits) {
    Context context = new Context(tables.map(this::watched), files, summary::warn, this::beat);
    TaskSolver<T> solver = plan.prepare(context);
    try (Workers<T> workers = new Workers<>(solver, limits, this::receive, this::beat)) {
      done = workers::done;
      plan.source().feed(context, feed(workers));
      total = OptionalLong.of(workers.submitted());
      workers.finish();
    }
    merge.finish(this::write);
    sinks.finish();
    plan.warnings().forEach(summary::warn);
    return summary.messages();
  }

  private TaskSource.Feed<T> feed(Workers<T> workers) {
    return new TaskSource.Feed<>() {
      @Override
      public void submit(T task) {
        workers.submit(task, merge.threshold(task));
      }

      @Override
      public void expect(OptionalLong expected) {
        total = expected;
      }
    };
  }

  private void receive(Solved<T> solved) {
    beat();
    summary.add(solved);
    merge.add(solved, this::write);
  }

  private void write(Solved<T> solved) {
    // Rows can take the listener long, as when it draws a picture of each.
    sinks.write(solved, this::beat);
  }

  private void beat() {
    pulse.beat(done, total);
  }

  private Table watched(Table table) {
    return new Table() {
      @Override
      public Header header() {
        return table.header();
      }

      @Override
      public Optional<Row> next() {
        beat();
        return table.next();
      }

      @Override
      public OptionalLong size() {
        return table.size();
      }
    };
  }
}
