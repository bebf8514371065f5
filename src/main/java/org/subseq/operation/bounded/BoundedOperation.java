package org.subseq.operation.bounded;

import java.util.List;
import java.util.stream.Stream;
import org.subseq.operation.Column;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.ScoringSolver;
import org.subseq.operation.sequences.Shape;
import org.subseq.operation.subsequence.Answer;
import org.subseq.operation.subsequence.SubsequenceOperation;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.operation.subsequence.WholePlacement;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.Budget;
import org.subseq.solver.Status;
import org.subseq.solver.bounded.CircularBoundedLcs;
import org.subseq.solver.bounded.RepetitionBoundedLcs;
import org.subseq.solver.internal.Meter;

/**
 * The longest subsequence that two sequences share with no symbol more often than its bound. A
 * symbol that has a bound from the settings and another from its row obeys both.
 *
 * @param circular whether the second sequence may be cut anywhere
 */
public record BoundedOperation(
    SubsequenceSettings common,
    BoundedSettings bounds,
    RepetitionBoundedLcs.Method method,
    boolean circular)
    implements SubsequenceOperation {

  @Override
  public Shape shape() {
    return Shape.PAIR;
  }

  @Override
  public List<String> constraintColumns() {
    return Stream.ofNullable(bounds.column()).toList();
  }

  @Override
  public List<Column> columns() {
    return circular ? List.of(Answer.CUT) : List.of();
  }

  @Override
  public ScoringSolver<Answer> prepare(Context context, Alphabet alphabet, FrontEnd frontEnd) {
    BoundSource source = BoundSource.read(bounds, context, alphabet, frontEnd);
    if (source.isEmpty()) {
      context.warn("No bound was given, so the result is a plain longest common subsequence");
    }
    source.doubt(alphabet).ifPresent(context::warn);
    return (pair, meter) -> solve(source.of(pair), pair, meter);
  }

  @Override
  public List<String> doubts(Context context, Alphabet alphabet, FrontEnd frontEnd) {
    return BoundSource.read(bounds, context, alphabet, frontEnd).doubt(alphabet).stream().toList();
  }

  private Answer solve(TaskBounds own, Instance pair, Meter meter) {
    int[] first = pair.symbols(0, meter);
    int[] second = pair.symbols(1, meter);
    List<int[]> sequences = List.of(first, second);
    Budget budget = meter.budget();
    Answer found =
        circular
            ? Answer.of(
                pair,
                WholePlacement.of(
                    CircularBoundedLcs.solve(first, second, own.bounds(), method, budget),
                    first,
                    second))
            : Answer.of(
                pair,
                WholePlacement.of(
                    RepetitionBoundedLcs.solve(first, second, own.bounds(), method, budget),
                    first,
                    second));
    Answer answer = found.withRemarks(own.remarks(sequences));
    return answer.solution().status() == Status.INFEASIBLE
        ? own.obstacle(sequences, List.of(pair.label(0), pair.label(1)))
            .map(answer::withNote)
            .orElse(answer)
        : answer;
  }
}
