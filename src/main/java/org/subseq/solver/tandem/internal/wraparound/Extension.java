package org.subseq.solver.tandem.internal.wraparound;

import java.util.function.IntUnaryOperator;
import org.subseq.solver.tandem.internal.Bits;
import org.subseq.solver.tandem.internal.Divergence;
import org.subseq.solver.tandem.internal.Unit;

/**
 * How to grow an alignment.
 *
 * @param band the number of diagonals that are followed around the best
 * @param leastDrop it ends this far below its best score, plus a quarter of that score,
 * @param mostDrop or this far, whichever is less
 * @param rent what a position earns in another locus, and so has to be beaten there
 */
public record Extension(
    Unit unit,
    Divergence divergence,
    int band,
    int leastDrop,
    int mostDrop,
    IntUnaryOperator rent) {

  public static final IntUnaryOperator NO_RENT = position -> 0;

  /** Trades the longest gap within a locus, half of this, against the time for long units. */
  private static final int BAND = 24;

  /** Returns the usual way. A long unit may cross a longer interruption than a short one. */
  public static Extension of(Unit unit, Divergence divergence, IntUnaryOperator rent) {
    int mostBits = 32 + Math.min(unit.period(), 200) / 4;
    return new Extension(unit, divergence, BAND, 16 * Bits.ONE, mostBits * Bits.ONE, rent);
  }
}
