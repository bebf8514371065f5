package org.subseq.solver.internal.posterior;

/**
 * What the columns of an alignment hold, so that they can be aligned like residues.
 *
 * @param shares for each of the symbols, its share of each column's residues
 */
@SuppressWarnings("ArrayRecordComponent") // Only carries arrays to a model.
public record SymbolShares(int[] symbols, double[][] shares) {
  /** Stands for a plain sequence. */
  static final SymbolShares NONE = new SymbolShares(new int[0], new double[0][]);

  boolean isEmpty() {
    return symbols.length == 0;
  }
}
