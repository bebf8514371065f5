package org.subseq.solver.motif.internal;

import java.util.Arrays;
import java.util.Optional;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.constraints.Deadlines;
import org.subseq.solver.internal.constraints.MotifMatcher;
import org.subseq.solver.motif.PatternConstraints;

/** Two sequences, both as given and as dense codes. Row i and column j follow i and j symbols. */
public final class MotifPair {
  public final int[] firstSymbols;
  public final int[] secondSymbols;
  public final DenseAlphabet alphabet;
  public final int[] first;
  public final int[] second;

  /** Encodes both by the first one's alphabet. */
  public MotifPair(int[] firstSymbols, int[] secondSymbols, Meter meter) {
    meter.reserve(4L * firstSymbols.length + 4L * secondSymbols.length);
    this.firstSymbols = firstSymbols;
    this.secondSymbols = secondSymbols;
    alphabet = DenseAlphabet.of(firstSymbols);
    first = alphabet.encode(firstSymbols);
    second = alphabet.encode(secondSymbols);
  }

  /** Returns why one of the sequences alone rules out every solution, if one does. */
  public Optional<String> obstacle(PatternConstraints constraints, Meter meter) {
    return new Deadlines(constraints, firstSymbols, meter)
        .obstacle("the first sequence")
        .or(() -> new Deadlines(constraints, secondSymbols, meter).obstacle("the second sequence"));
  }

  public boolean matches(int row, int column) {
    return row < first.length
        && column < second.length
        && first[row] >= 0
        && first[row] == second[column];
  }

  /** Returns the matcher's column for each code. */
  public int[] columnsOf(MotifMatcher matcher) {
    int[] columns = new int[alphabet.size()];
    Arrays.setAll(columns, code -> matcher.column(alphabet.symbol(code)));
    return columns;
  }
}
