package org.subseq.solver.tandem.internal.wraparound;

import java.util.function.IntUnaryOperator;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.internal.Unit;

/** Exact copies of a unit in a row, counted in the letters and not in an alignment. */
public record PureRun(int start, int copies) {
  /** Returns the first of the longest runs between two positions, of a rotation of a unit. */
  public static PureRun longest(
      IntUnaryOperator letters, int from, int to, Unit unit, int rotation, Meter meter) {
    int period = unit.period();
    // The number of copies in a row that end before the next position with the same remainder.
    int[] runs = new int[period];
    int best = 0;
    int bestStart = from;
    for (int start = from, slot = 0; start <= to - period; start++) {
      int matched = 0;
      int column = rotation;
      while (matched < period && unit.allows(column, letters.applyAsInt(start + matched))) {
        matched++;
        column = column + 1 == period ? 0 : column + 1;
      }
      runs[slot] = matched == period ? runs[slot] + 1 : 0;
      if (runs[slot] > best) {
        best = runs[slot];
        bestStart = start - (best - 1) * period;
      }
      slot = slot + 1 == period ? 0 : slot + 1;
      meter.spend(matched + 1);
    }
    return new PureRun(bestStart, best);
  }
}
