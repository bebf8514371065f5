package org.subseq.operation.parts;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.subseq.io.Table;
import org.subseq.operation.Context;
import org.subseq.operation.FileAccess;
import org.subseq.operation.Input;
import org.subseq.operation.Inputs;
import org.subseq.operation.Plan;
import org.subseq.operation.Portion;
import org.subseq.operation.Task;
import org.subseq.operation.TaskSolver;

/**
 * The one pass over a run's tables, in their order. It solves nothing, but gives the hints about
 * whole tables, and all that the parts need.
 */
public final class Survey {
  /**
   * What each part needs.
   *
   * @param opening the first task of a run that has tiles
   */
  public record Setup(TaskSolver<?> solver, @Nullable Task opening) implements Serializable {}

  /**
   * Tasks that follow each other.
   *
   * @param firstOrder how many come before them
   */
  public record Batch(long firstOrder, List<Task> tasks) implements Serializable {}

  /**
   * How the run goes on. It is small, whatever the tables' size.
   *
   * @param tiledWith the table that gives the tiles' second rows; null if there are no tiles
   * @param tasks how many are in the batches
   */
  public record Findings(@Nullable Input tiledWith, long tasks, Account account)
      implements Serializable {}

  /** The findings, and the setup, which may be as large as an index of a table. */
  public record Outcome(Findings findings, Setup setup) {}

  /** Unwinds a source of pairs at its first task. */
  private static final class Opened extends RuntimeException {
    Opened() {
      super(null, null, false, false);
    }
  }

  /** Batches grow with the table: few tasks must spread, and many must travel cheaply. */
  private static final int TASKS_PER_GROWTH = 1024;

  private static final int LARGEST_BATCH = 256;
  private static final long HEAVIEST_BATCH = 1 << 20;

  private final Consumer<Batch> batches;
  private final List<Task> filling = new ArrayList<>();
  private long weight;
  private long tasks;
  private @Nullable Input tiledWith;
  private @Nullable Task opening;

  private Survey(Consumer<Batch> batches) {
    this.batches = batches;
  }

  /**
   * Reads the tables, and passes on the tasks unless they are pairs of rows.
   *
   * @throws org.subseq.io.BadInput if an input cannot be read
   */
  public static Outcome of(
      Assignment assignment, Inputs<Table> tables, FileAccess files, Consumer<Batch> batches) {
    return new Survey(batches).run(assignment.plan(), tables, files);
  }

  private Outcome run(Plan<?> plan, Inputs<Table> tables, FileAccess files) {
    Account account = new Account(plan.source().unit());
    Portion portion = new Portion.Opening(second -> tiledWith = second);
    Context context = new Context(tables, files, account::warn, () -> {}, portion);
    TaskSolver<?> solver = plan.prepare(context);
    try {
      plan.source().feed(context, this::take);
      flush();
    } catch (Opened first) {
      // The other pairs are made in their tiles.
    }
    plan.warnings().forEach(account::warn);
    Findings findings = new Findings(opening == null ? null : tiledWith, tasks, account);
    return new Outcome(findings, new Setup(solver, opening));
  }

  private void take(Task task) {
    if (tiledWith != null) {
      opening = task;
      throw new Opened();
    }
    filling.add(task);
    weight += task.weight();
    if (filling.size() > Math.min(LARGEST_BATCH, tasks / TASKS_PER_GROWTH)
        || weight >= HEAVIEST_BATCH) {
      flush();
    }
  }

  private void flush() {
    if (!filling.isEmpty()) {
      batches.accept(new Batch(tasks, List.copyOf(filling)));
      tasks += filling.size();
      filling.clear();
      weight = 0;
    }
  }
}
