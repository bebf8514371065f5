package org.subseq.operation.repeats;

import java.util.List;
import org.subseq.operation.Column;
import org.subseq.operation.sequences.Shuffles;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.Budget;
import org.subseq.solver.repeats.Decomposition;
import org.subseq.solver.repeats.Repeats;

/**
 * The longest subsequence made of repeated blocks, with a second table that has a row for each.
 *
 * @param allSymbols whether every symbol of the sequence must be in some block
 */
public record RepeatsOperation(
    SubsequenceSettings common, boolean allSymbols, Repeats.Method method, Shuffles shuffles)
    implements BlockOperation {
  @Override
  public List<Column> detailColumns() {
    return BlockReport.DETAIL_COLUMNS;
  }

  @Override
  public Decomposition decompose(int[] symbols, Alphabet alphabet, Budget budget) {
    return allSymbols
        ? Repeats.solveWithAllSymbols(symbols, alphabet::name, method, budget)
        : Repeats.solve(symbols, method, budget);
  }
}
