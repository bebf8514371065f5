package org.subseq.operation.sequences;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.subseq.operation.Merge;
import org.subseq.operation.Result;
import org.subseq.operation.Solved;

/**
 * Empties the results that have no score or too low a one, before another merge chooses among them.
 *
 * @param exempt outputs whose rows are passed on whatever becomes of their result
 */
record ScoreFilter(double least, List<String> exempt, Merge<SequenceTask> next)
    implements Merge<SequenceTask> {
  @Override
  public double threshold(SequenceTask task) {
    return Math.max(least, next.threshold(task));
  }

  @Override
  public void add(Solved<SequenceTask> solved, Consumer<Solved<SequenceTask>> kept) {
    OptionalDouble score = solved.result().score();
    boolean passes = score.isPresent() && score.getAsDouble() >= least;
    Result sure = new Result();
    Result candidate = passes ? new Result().score(score.getAsDouble()) : new Result();
    for (Result.Rows rows : solved.result().rows()) {
      if (exempt.contains(rows.output())) {
        sure.addAll(rows.output(), rows.columns(), rows.values());
      } else if (passes) {
        candidate.addAll(rows.output(), rows.columns(), rows.values());
      }
    }
    if (!sure.rows().isEmpty()) {
      kept.accept(new Solved<>(solved.order(), solved.task(), sure));
    }
    next.add(new Solved<>(solved.order(), solved.task(), candidate), kept);
  }

  @Override
  public void finish(Consumer<Solved<SequenceTask>> kept) {
    next.finish(kept);
  }

  @Override
  public List<Long> rankings(SequenceTask task) {
    return next.rankings(task);
  }

  @Override
  public int places() {
    return next.places();
  }
}
