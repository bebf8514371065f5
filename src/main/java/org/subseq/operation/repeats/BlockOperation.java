package org.subseq.operation.repeats;

import java.util.List;
import org.subseq.operation.Column;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.ScoringSolver;
import org.subseq.operation.sequences.Shape;
import org.subseq.operation.subsequence.Answer;
import org.subseq.operation.subsequence.SubsequenceOperation;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.Budget;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.Decomposition;

/** What the three repeat problems share: one sequence in, its blocks out. */
public sealed interface BlockOperation extends SubsequenceOperation
    permits RepeatsOperation, PowerOperation, LetterRepeatsOperation {
  /** Solves the problem for a row's sequence, or for a shuffled copy of it. */
  Decomposition decompose(int[] symbols, Alphabet alphabet, Budget budget);

  /** Solves it where only the length is wanted. */
  default Solution measure(int[] symbols, Alphabet alphabet, Budget budget) {
    return decompose(symbols, alphabet, budget).solution();
  }

  @Override
  default Shape shape() {
    return Shape.SINGLE;
  }

  @Override
  default List<Column> columns() {
    return common().lengthOnly() ? List.of() : List.of(BlockReport.BLOCKS);
  }

  @Override
  default ScoringSolver<Answer> prepare(Context context, Alphabet alphabet, FrontEnd frontEnd) {
    return this::solve;
  }

  private Answer solve(Instance row, Meter meter) {
    if (row.scoreOnly()) {
      return Answer.of(row, measure(row.symbols(0, meter), row.alphabet(), meter.budget()));
    }
    Decomposition found = decompose(row.symbols(0, meter), row.alphabet(), meter.budget());
    Answer answer = Answer.of(row, found.solution());
    if (found.solution().length().isEmpty()) {
      return answer;
    }
    BlockReport report = new BlockReport(row.sequences().get(0), found.blocks());
    return answer
        .withValues(new Values().set(BlockReport.BLOCKS, report.text()))
        .withDetails(detailColumns().isEmpty() ? List.of() : report.details())
        .withMarks(report::marks);
  }
}
