package org.subseq.operation.lcs;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.LaneTask;
import org.subseq.operation.sequences.ScoringSolver;
import org.subseq.operation.subsequence.Answer;
import org.subseq.operation.subsequence.WholePlacement;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.CircularLcs;
import org.subseq.solver.lcs.Lcs;

/** Solves a pair, alone or with the group of a task. */
record PairSolver(LcsOperation operation, @Nullable LaneTask task)
    implements ScoringSolver<Answer> {
  @Override
  public ScoringSolver<Answer> inGroupOf(LaneTask other) {
    return new PairSolver(operation, other);
  }

  @Override
  public Answer solve(Instance pair, Meter meter) {
    int[] first = pair.symbols(0, meter);
    int[] second = pair.symbols(1, meter);
    Lcs.Method method = operation.method();
    if (operation.circular()) {
      return Answer.of(
          pair,
          WholePlacement.of(
              CircularLcs.solve(first, second, method, meter.budget()), first, second));
    }
    if (!pair.scoreOnly()) {
      return Answer.of(
          pair, WholePlacement.of(Lcs.solve(first, second, method, meter.budget()), first, second));
    }
    Optional<Solution> inLane =
        task == null
            ? Optional.empty()
            : task.fromGroup(pair, second, seconds -> Lcs.lengths(first, seconds, meter.budget()));
    return Answer.of(
        pair,
        inLane
            .filter(found -> found.status() == Status.OPTIMAL)
            .orElseGet(() -> Lcs.length(first, second, method, meter.budget())));
  }
}
