package org.subseq.operation.align;

import java.util.List;
import java.util.function.Function;
import org.subseq.operation.Output;
import org.subseq.operation.Result;
import org.subseq.operation.Tally;
import org.subseq.operation.Trouble;
import org.subseq.operation.Values;
import org.subseq.operation.motif.MotifSource;
import org.subseq.operation.sequences.BothStrands;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.ScoringSolver;
import org.subseq.operation.sequences.SequenceSolver;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.sequence.InvalidText;
import org.subseq.solver.Scoring;
import org.subseq.solver.align.Aligner;
import org.subseq.solver.align.PairwiseAlignment;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;

/** Aligns each pair, on one strand or both, and makes its rows. */
record AlignmentSolver(AlignOperation operation, ScoringSource scores, MotifSource motifs)
    implements SequenceSolver {
  @Override
  public Result solve(SequenceTask task, Instance instance, Meter meter) {
    ScoringSolver<AlignmentAnswer> one = (pair, own) -> align((AlignmentTask) task, pair, own);
    ScoringSolver<AlignmentAnswer> all =
        operation.shuffles().around(operation.bothStrands() ? new BothStrands<>(one) : one);
    AlignmentAnswer answer = all.solve(instance.withScoreOnly(!needsColumns()), meter);
    Result result = new AlignmentColumns(operation, task, answer).result(needsColumns());
    answer.score().ifPresent(score -> result.score((double) score));
    return answer.isProved() ? result : result.remark(Tally.unfinished(answer.note()));
  }

  @Override
  public Result unsolved(SequenceTask task, Trouble trouble) {
    return new Result().add(Output.RESULTS, trouble.row());
  }

  private AlignmentAnswer align(AlignmentTask task, Instance pair, Meter meter) {
    int[] first = pair.symbols(0, meter);
    int[] second = pair.symbols(1, meter);
    Scoring scoring = scores.scoring(task.molecule(), pair.alphabet());
    scores.requireKnown(pair, 0, first, scoring);
    scores.requireKnown(pair, 1, second, scoring);
    List<MotifPattern> included = included(pair);
    Aligner aligner =
        Aligner.of(scoring)
            .withMode(operation.mode())
            .withAim(operation.aim())
            .withMotifs(included, operation.motifs().ordered());
    Function<List<int[]>, List<PairwiseAlignment>> align =
        seconds ->
            pair.scoreOnly()
                ? aligner.score(first, seconds, meter.budget())
                : aligner.align(first, seconds, meter.budget());
    PairwiseAlignment alignment =
        task.group()
            .filter(group -> included.isEmpty() && pair.scoreOnly() != needsColumns())
            .flatMap(group -> group.find(pair, second, align))
            .orElseGet(() -> align.apply(List.of(second)).get(0));
    return new AlignmentAnswer(
        pair,
        scoring,
        included,
        alignment,
        alignment.status(),
        note(task, alignment),
        new Values());
  }

  private boolean needsColumns() {
    return !operation.scoreOnly() || operation.picture();
  }

  private List<MotifPattern> included(Instance pair) {
    PatternConstraints constraints = motifs.read(pair);
    if (!constraints.excluded().isEmpty()
        || !constraints.includedSubsequences().isEmpty()
        || !constraints.excludedSubsequences().isEmpty()) {
      throw new InvalidText("An alignment can only include motifs, and only unbroken ones");
    }
    return constraints.included();
  }

  /** Names a sequence that lacks a motif by its id or column as well. */
  private static String note(SequenceTask task, PairwiseAlignment alignment) {
    if (alignment.absentMotifs(0).isEmpty() && alignment.absentMotifs(1).isEmpty()) {
      return alignment.note();
    }
    return alignment
        .note()
        .replace("The second sequence", "The second sequence (" + task.captions().get(1) + ")")
        .replace("The first sequence", "The first sequence (" + task.captions().get(0) + ")");
  }
}
