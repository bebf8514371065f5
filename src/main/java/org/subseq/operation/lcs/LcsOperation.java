package org.subseq.operation.lcs;

import java.util.List;
import org.subseq.operation.Column;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.sequences.ScoringSolver;
import org.subseq.operation.sequences.Shape;
import org.subseq.operation.subsequence.Answer;
import org.subseq.operation.subsequence.SubsequenceOperation;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.lcs.Lcs;

/**
 * The longest subsequence that two sequences share.
 *
 * @param circular whether the second may be cut anywhere
 */
public record LcsOperation(SubsequenceSettings common, Lcs.Method method, boolean circular)
    implements SubsequenceOperation {
  private static final int LANES = 256;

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
    return new PairSolver(this, null);
  }

  /** Close pairs alone, as a least similarity wants them, are cheaper to tell one by one. */
  @Override
  public int lanes() {
    boolean filtered = common.sequences().pairs().minSimilarity() > 0;
    return method == Lcs.Method.AUTO && !circular && !filtered ? LANES : 1;
  }
}
