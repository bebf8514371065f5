package org.subseq.operation.lcs;

import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.ScoringSolver;
import org.subseq.operation.sequences.Shape;
import org.subseq.operation.subsequence.Answer;
import org.subseq.operation.subsequence.SubsequenceOperation;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.Lcs;

/** The longest subsequence that two sequences share. */
public record LcsOperation(SubsequenceSettings common, Lcs.Method method)
    implements SubsequenceOperation {
  @Override
  public Shape shape() {
    return Shape.PAIR;
  }

  @Override
  public ScoringSolver<Answer> prepare(Context context, Alphabet alphabet, FrontEnd frontEnd) {
    return this::solve;
  }

  private Answer solve(Instance pair, Meter meter) {
    int[] first = pair.symbols(0, meter);
    int[] second = pair.symbols(1, meter);
    return Answer.of(
        pair,
        pair.scoreOnly()
            ? Lcs.length(first, second, method, meter.budget())
            : Lcs.solve(first, second, method, meter.budget()));
  }
}
