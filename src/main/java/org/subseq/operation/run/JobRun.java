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
  /** Unwinds the source, which would go on making tasks. */
  private static final class OutOfTime extends RuntimeException {
    OutOfTime() {
      super(null, null, false, false);
    }
  }

  private final Plan<T> plan;
  private final Listener listener;
  private final Merge<T> merge;
  private final Summary summary;
  private final Sinks sinks;
  private final Pulse pulse;
  private DoubleSupplier done = () -> 0;
  private OptionalLong total = OptionalLong.empty();
  private boolean warnedOfListing;

  JobRun(Plan<T> plan, Listener listener) {
    this.plan = plan;
    this.listener = listener;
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
      boolean fedAll = feed(context, workers, limits);
      OptionalLong all = fedAll ? OptionalLong.of(workers.submitted()) : total;
      total = OptionalLong.of(workers.submitted());
      workers.finish();
      if (!fedAll || workers.reached() < workers.submitted()) {
        summary.warn(Unreached.leftOut(workers.reached(), all, plan.source().unit()));
      }
    }
    merge.finish(this::write);
    sinks.finish();
    plan.warnings().forEach(summary::warn);
    return summary.messages();
  }

  /** Returns whether the source came to its end. */
  private boolean feed(Context context, Workers<T> workers, Limits limits) {
    try {
      plan.source().feed(context, feed(workers, limits));
      return true;
    } catch (OutOfTime stop) {
      return false;
    }
  }

  private TaskSource.Feed<T> feed(Workers<T> workers, Limits limits) {
    return new TaskSource.Feed<>() {
      @Override
      public void submit(T task) {
        if (limits.omitUnreached() && workers.isPastTotalLimit()) {
          throw new OutOfTime();
        }
        workers.submit(task, merge.threshold(task));
      }

      @Override
      public void expect(OptionalLong expected) {
        total = expected;
        if (!warnedOfListing && Unreached.takeLongToList(expected, limits)) {
          warnedOfListing = true;
          listener.warnOfListing(new Unreached(expected.getAsLong(), plan.source().unit()));
        }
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
