package org.subseq.operation.parts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.subseq.operation.Context;
import org.subseq.operation.Inputs;
import org.subseq.operation.Merge;
import org.subseq.operation.Output;
import org.subseq.operation.Plan;
import org.subseq.operation.Portion;
import org.subseq.operation.Result;
import org.subseq.operation.Solved;
import org.subseq.operation.Task;
import org.subseq.operation.TaskSolver;
import org.subseq.operation.run.GuardedSolver;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.solver.internal.Cores;

/**
 * Solves a share of a run's tasks on the calling thread, one whenever a result is asked for. Its
 * own merge sets the thresholds, so pairs are pruned without a word from other parts.
 */
public final class PartRun<T extends Task> {
  /** Trades the memory of a tile's waiting tasks against how often its second rows are read. */
  private static final int ROWS_PER_SLICE = 128;

  private record Work<T>(long order, T task) {}

  private final Assignment assignment;
  private final Plan<T> plan;
  private final Survey.Setup setup;
  private final Merge<T> merge;
  private final GuardedSolver<T> solver;
  private final Map<String, Output> wanted;
  private final Account account;
  private final Runnable pulse;
  private final Queue<Work<T>> works = new ArrayDeque<>();

  @SuppressWarnings("unchecked") // The setup comes from a plan of the same assignment.
  private PartRun(
      Assignment assignment,
      Plan<T> plan,
      Survey.Setup setup,
      Set<String> outputs,
      Cores cores,
      Runnable pulse) {
    this.pulse = pulse;
    this.assignment = assignment;
    this.plan = plan;
    this.setup = setup;
    merge = plan.merge().get();
    solver = new GuardedSolver<>((TaskSolver<T>) setup.solver(), assignment.limitsFromNow(), cores);
    wanted =
        plan.outputs().stream()
            .filter(output -> outputs.contains(output.name()))
            .collect(Collectors.toMap(Output::name, output -> output));
    account = new Account(plan.source().unit());
  }

  /**
   * Returns a part, for one use, that gives the rows of the named outputs.
   *
   * @param pulse is called often, and throws {@link java.util.concurrent.CancellationException} if
   *     the part is no longer wanted
   */
  public static PartRun<?> of(
      Assignment assignment, Survey.Setup setup, Set<String> outputs, Cores cores, Runnable pulse) {
    return new PartRun<>(assignment, assignment.plan(), setup, outputs, cores, pulse);
  }

  /** Solves a tile, and after its last result passes on the account. */
  public Iterator<Kept> solve(Portion.Block firsts, Portion.Block seconds, Consumer<Account> done) {
    return solve(firsts.slices(ROWS_PER_SLICE).iterator(), slice -> queue(slice, seconds), done);
  }

  /** Solves batches, and after their last result passes on the account. */
  public Iterator<Kept> solve(Iterator<Survey.Batch> batches, Consumer<Account> done) {
    return solve(batches, this::queue, done);
  }

  private <B> Iterator<Kept> solve(Iterator<B> batches, Consumer<B> queue, Consumer<Account> done) {
    return new Refilled<>() {
      private void keep(Solved<T> solved) {
        add(kept(solved));
      }

      @Override
      boolean refill() {
        if (!works.isEmpty()) {
          solveOne(works.remove(), this::keep);
        } else if (batches.hasNext()) {
          queue.accept(batches.next());
        } else {
          merge.finish(this::keep);
          account.countOmitted(solver.omitted());
          done.accept(account);
          return false;
        }
        return true;
      }
    };
  }

  private void queue(Portion.Block firsts, Portion.Block seconds) {
    Portion tile = new Portion.Tile(firsts, seconds, Objects.requireNonNull(setup.opening()));
    plan.source()
        .feed(
            Context.withoutRows(new Inputs<>(assignment.headers())).with(tile),
            task -> works.add(new Work<>(orderOfPair(task), task)));
  }

  private static long orderOfPair(Task task) {
    return ((SequenceTask) task).pair().orElseThrow().order();
  }

  @SuppressWarnings("unchecked") // As for the solver.
  private void queue(Survey.Batch batch) {
    batch
        .tasks()
        .forEach(task -> works.add(new Work<>(batch.firstOrder() + works.size(), (T) task)));
  }

  private void solveOne(Work<T> work, Consumer<Solved<T>> kept) {
    pulse.run();
    Result result = solver.solve(work.task, merge.threshold(work.task), fraction -> pulse.run());
    Solved<T> solved = new Solved<>(work.order, work.task, result);
    account.count(solved);
    merge.add(solved, kept);
  }

  private Kept kept(Solved<T> solved) {
    List<Kept.Share> shares = new ArrayList<>(1);
    for (Result.Rows rows : solved.result().rows()) {
      Output output = wanted.get(rows.output());
      if (output != null) {
        if (output.open()) {
          account.close(output.name(), rows.columns());
          output = output.closedWith(rows.columns());
        }
        shares.add(new Kept.Share(output, rows.values()));
      }
    }
    boolean competes = solved.result().score().isPresent();
    return new Kept(solved, shares, competes ? merge.rankings(solved.task()) : List.of());
  }
}
