package org.subseq.operation.subsequence;

import org.subseq.operation.Output;
import org.subseq.operation.Result;
import org.subseq.operation.Tally;
import org.subseq.operation.Trouble;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.LaneTask;
import org.subseq.operation.sequences.ScoringSolver;
import org.subseq.operation.sequences.SequenceSolver;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.solver.internal.Meter;

/** Turns each answer into its result row, its details, its scene and its remarks. */
record SubsequenceSolver(SubsequenceColumns columns, ScoringSolver<Answer> solver)
    implements SequenceSolver {

  @Override
  public Result solve(SequenceTask task, Instance instance, Meter meter) {
    SubsequenceOperation operation = columns.operation();
    ScoringSolver<Answer> own = solver;
    if (task instanceof LaneTask lane && lane.isGrouped()) {
      // A lane costs less than a bound would.
      own = solver.inGroupOf(lane);
    } else if (instance.threshold() > 0
        && new SimilarityBound(operation, meter).rulesOut(instance)) {
      return new Result();
    }
    boolean positions = operation.common().needsPositions();
    Answer answer =
        operation
            .shuffles()
            .solve(
                own,
                instance.withScoreOnly(!positions),
                operation.readsRuns() || instance.isPairOfTracks(),
                found -> found.share(task.shape()).orElseThrow() >= instance.threshold(),
                meter);
    Values row = columns.values(answer);
    if (positions) {
      columns.show(() -> Scenes.of(task, answer), row);
    }
    Result result = new Result().add(Output.RESULTS, row);
    if (!answer.details().isEmpty()) {
      result.addAll(Output.DETAILS, answer.details());
    }
    answer.share(task.shape()).ifPresent(result::score);
    answer.remarks().forEach(result::remark);
    if (answer.isProved()) {
      return result;
    }
    return result.remark(
        answer.score().isPresent()
            ? Tally.unproved(answer.note())
            : Tally.unfinished(answer.note()));
  }

  @Override
  public Result unsolved(SequenceTask task, Trouble trouble) {
    return new Result().add(Output.RESULTS, trouble.row());
  }
}
