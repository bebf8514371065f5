package org.subseq.operation.align;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.subseq.operation.Merge;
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
import org.subseq.solver.Scoring;
import org.subseq.solver.Status;
import org.subseq.solver.align.Aligner;
import org.subseq.solver.align.AlignmentAim;
import org.subseq.solver.align.PairwiseAlignment;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;

/** Aligns each pair, on one strand or both, and makes its rows. */
record AlignmentSolver(AlignOperation operation, ScoringSource scores, MotifSource motifs)
    implements SequenceSolver {
  @Override
  public Result solve(SequenceTask task, Instance instance, Meter meter) {
    ScoringSolver<AlignmentAnswer> one = (pair, own) -> align((AlignmentTask) task, pair, own);
    ScoringSolver<AlignmentAnswer> strands = operation.bothStrands() ? new BothStrands<>(one) : one;
    if (isRuledOut((AlignmentTask) task, instance, strands, meter)) {
      return new Result();
    }
    Predicate<AlignmentAnswer> wanted = found -> isWanted(task, found, instance.threshold());
    AlignmentAnswer answer =
        operation
            .shuffles()
            .solve(
                strands,
                instance.withScoreOnly(!needsColumns()),
                instance.isPairOfTracks(),
                wanted,
                meter);
    Result result =
        answer.score().isPresent() && !wanted.test(answer) ? new Result() : result(task, answer);
    return answer.isProved() ? result : result.remark(Tally.unfinished(answer.note()));
  }

  @Override
  public Result unsolved(SequenceTask task, Trouble trouble) {
    return new Result().add(Output.RESULTS, trouble.row());
  }

  private Result result(SequenceTask task, AlignmentAnswer answer) {
    Result result = new AlignmentColumns(operation, task, answer).result(needsColumns());
    answer.score().ifPresent(score -> result.score((double) score));
    return result;
  }

  /** Returns whether less work than the alignment proves that it is not wanted. */
  private boolean isRuledOut(
      AlignmentTask task, Instance pair, ScoringSolver<AlignmentAnswer> strands, Meter meter) {
    try (Meter.Scope stage = meter.stage(0, 0)) {
      if (leastIdentity() > 0) {
        Scoring scoring = scores.scoring(task.molecule(), pair.alphabet());
        IdentityBound bound =
            new IdentityBound(operation.mode(), scoring.matrix(), leastIdentity());
        if (bound.rulesOut(pair, meter)
            && (!operation.bothStrands() || bound.rulesOut(pair.onOtherStrand(), meter))) {
          return true;
        }
      }
      if (!scoresFirst() || pair.threshold() == Merge.NO_THRESHOLD) {
        return false;
      }
      AlignmentAnswer scored = strands.solve(pair.withScoreOnly(true), meter);
      return scored.isProved() && (double) scored.score().orElse(Long.MIN_VALUE) < pair.threshold();
    }
  }

  private boolean isWanted(SequenceTask task, AlignmentAnswer answer, double threshold) {
    return (double) answer.score().orElseThrow() >= threshold
        && (leastIdentity() == 0
            || AlignmentScenes.of(task, answer).identity().orElse(0) >= leastIdentity());
  }

  private double leastIdentity() {
    return operation.sequences().pairs().minSimilarity();
  }

  /** Where only the best pairs are kept, the score alone rules out most, in far less time. */
  private boolean scoresFirst() {
    return operation.sequences().pairs().best() > 0
        && operation.aim() == AlignmentAim.SCORE
        && needsColumns();
  }

  private AlignmentAnswer align(AlignmentTask task, Instance pair, Meter meter) {
    int[] first = pair.symbols(0, meter);
    int[] second = pair.symbols(1, meter);
    Scoring scoring = scores.scoring(task.molecule(), pair.alphabet());
    scores.requireKnown(pair, 0, first, scoring);
    scores.requireKnown(pair, 1, second, scoring);
    List<MotifPattern> included = motifs.anchors(pair);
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
    boolean together = included.isEmpty() && pair.scoreOnly() == (scoresFirst() || !needsColumns());
    PairwiseAlignment alignment =
        (together ? task.fromGroup(pair, second, align) : Optional.<PairwiseAlignment>empty())
            .filter(found -> found.status() == Status.OPTIMAL)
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
    return !operation.scoreOnly() || operation.picture() || leastIdentity() > 0;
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
