package org.subseq.operation.repeats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.subseq.operation.Answer;
import org.subseq.operation.Column;
import org.subseq.operation.Operation;
import org.subseq.operation.Shape;
import org.subseq.operation.Task;
import org.subseq.operation.Values;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.Budget;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.Decomposition;

/** What the three repeat problems share: one sequence in, its blocks out. */
public sealed interface BlockOperation extends Operation
    permits RepeatsOperation, PowerOperation, LetterRepeatsOperation {
  Shuffles shuffles();

  /** Solves the problem for a row's sequence, or for a shuffled copy of it. */
  Decomposition decompose(int[] symbols, Alphabet alphabet, Budget budget);

  @Override
  default Shape shape() {
    return Shape.SINGLE;
  }

  @Override
  default List<Column> columns(boolean lengthOnly) {
    List<Column> columns = new ArrayList<>();
    if (!lengthOnly) {
      columns.add(BlockReport.BLOCKS);
    }
    columns.addAll(shuffles().columns());
    return columns;
  }

  @Override
  default Answer solve(Task task, Budget budget) {
    int[] symbols = task.symbols(0, budget);
    Function<int[], Decomposition> solver = input -> decompose(input, task.alphabet(), budget);
    Decomposition found;
    try (Meter.Scope stage = Meter.of(budget).stage(0, 1.0 / (shuffles().count() + 1))) {
      found = solver.apply(symbols);
    }
    Values values = new Values();
    Solution solution =
        shuffles()
            .compare(
                found.solution(), symbols, solver.andThen(Decomposition::solution), values, budget);
    if (task.lengthOnly() || solution.length().isEmpty()) {
      return new Answer(solution, values, List.of(), List.of());
    }
    BlockReport report = new BlockReport(task.sequences().get(0), found.blocks());
    values.set(BlockReport.BLOCKS, report.text());
    List<Values> details = detailColumns().isEmpty() ? List.of() : report.details();
    return new Answer(solution, values, details, report.marks());
  }
}
