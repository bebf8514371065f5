package org.subseq.operation.nearest;

import java.util.function.IntFunction;
import org.subseq.operation.Output;
import org.subseq.operation.Result;
import org.subseq.operation.Trouble;
import org.subseq.operation.Values;
import org.subseq.operation.nearest.NeighbourScenes.Named;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.SequenceSolver;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.sequence.InvalidText;
import org.subseq.solver.internal.Meter;

/** Compares two columns of each row, whose second sequence is then the only reference. */
record RowPairSolver(NeighbourRows rows) implements SequenceSolver {
  @Override
  public Result solve(SequenceTask task, Instance pair, Meter meter) {
    if (pair.sequences().stream().anyMatch(sequence -> sequence.length() == 0)) {
      throw new InvalidText("A sequence is empty");
    }
    References second =
        References.of(
            pair.sequences().subList(1, 2),
            pair.alphabet(),
            rows.settings().strands(),
            meter.budget());
    IntFunction<Named> named =
        input -> new Named(task.captions().get(input), pair.sequences().get(input));
    return rows.search(
        named.apply(0), second, -1, only -> new Values(), only -> named.apply(1), meter);
  }

  /** The row keeps its place, unless rows are filtered. */
  @Override
  public Result unsolved(SequenceTask task, Trouble trouble) {
    return rows.settings().sequences().pairs().filters()
        ? rows.unmatched(trouble.note())
        : new Result().add(Output.RESULTS, trouble.row());
  }
}
