package org.subseq.operation.lcs;

import java.util.List;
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
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.CircularLcs;
import org.subseq.solver.lcs.Lcs;

/**
 * The longest subsequence that two sequences share.
 *
 * @param circular whether the second may be cut anywhere
 */
public record LcsOperation(SubsequenceSettings common, Lcs.Method method, boolean circular)
    implements SubsequenceOperation {
  /** Compares linear sequences. */
  public LcsOperation(SubsequenceSettings common, Lcs.Method method) {
    this(common, method, false);
  }

  @Override
  public Shape shape() {
    return Shape.PAIR;
  }

  @Override
  public List<Column> columns() {
    return circular ? List.of(Answer.CUT) : List.of();
  }

  @Override
  public ScoringSolver<Answer> prepare(Context context, Alphabet alphabet, FrontEnd frontEnd) {
    return this::solve;
  }

  private Answer solve(Instance pair, Meter meter) {
    int[] first = pair.symbols(0, meter);
    int[] second = pair.symbols(1, meter);
    if (circular) {
      return Answer.of(
          pair,
          WholePlacement.of(
              CircularLcs.solve(first, second, method, meter.budget()), first, second));
    }
    return Answer.of(
        pair,
        pair.scoreOnly()
            ? Lcs.length(first, second, method, meter.budget())
            : WholePlacement.of(Lcs.solve(first, second, method, meter.budget()), first, second));
  }
}
