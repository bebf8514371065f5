package org.subseq.operation;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.sequence.InvalidText;

/**
 * What an operation will do with inputs that have certain columns.
 *
 * @param outputs in the order of the node's ports; a command prints the first
 * @param preparation makes the solver, once in a run. It may read the side tables, such as motifs
 *     or references to index, and throw {@link BadInput}.
 * @param merge starts the choice among a run's results
 * @param warnings what the user should hear even before the run
 */
public record Plan<T extends Task>(
    List<Output> outputs,
    TaskSource<T> source,
    Function<Context, TaskSolver<T>> preparation,
    Supplier<Merge<T>> merge,
    List<String> warnings) {

  /** Plans to keep every result. */
  public Plan(
      List<Output> outputs, TaskSource<T> source, Function<Context, TaskSolver<T>> preparation) {
    this(outputs, source, preparation, Merge::keepAll, source.warnings());
  }

  public Plan<T> withMerge(Supplier<Merge<T>> other) {
    return new Plan<>(outputs, source, preparation, other, warnings);
  }

  public Plan<T> withWarning(String warning) {
    return withWarnings(List.of(warning));
  }

  public Plan<T> withWarnings(List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
    return new Plan<>(outputs, source, preparation, merge, all);
  }

  /** Returns the solver, or throws {@link BadInput}. */
  public TaskSolver<T> prepare(Context context) {
    try {
      return preparation.apply(context);
    } catch (InvalidText fault) {
      throw new BadInput(fault.getMessage(), fault);
    }
  }

  /**
   * Prepares once with tables that have no rows, and returns this plan. Where preparing is cheap,
   * that finds every fault in the settings before the run, with no second list of checks.
   */
  public Plan<T> rehearsed(Inputs<Header> headers) {
    prepare(Context.withoutRows(headers));
    return this;
  }
}
