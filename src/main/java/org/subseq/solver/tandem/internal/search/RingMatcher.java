package org.subseq.solver.tandem.internal.search;

import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.internal.Bits;
import org.subseq.solver.tandem.internal.Unit;
import org.subseq.solver.tandem.internal.Window;
import org.subseq.solver.tandem.internal.wraparound.Anchor;

/**
 * Finds words that occur in endless copies of a unit, by Navarro and Raffinot's backward
 * bit-parallel matching. Bit j stands for "the letters read so far start in column j".
 */
final class RingMatcher {
  private static final int LONGEST_WORD = 64;

  private final Window window;
  private final Unit unit;
  private final Meter meter;
  private final int wordLength;

  /** For each letter, the columns that allow it, with the unit continued by one word. */
  private final long[][] columns;

  private final long[] alive;

  /** Takes words that have about the given surprisal, but no more than two copies. */
  RingMatcher(Window window, Unit unit, int surprisal, Meter meter) {
    this.window = window;
    this.unit = unit;
    this.meter = meter;
    int period = unit.period();
    double perColumn = 0;
    for (int column = 0; column < period; column++) {
      double chance = Long.bitCount(unit.set(column)) / (double) window.composition().distinct();
      perColumn -= (double) Bits.log(Math.max(0.01, Math.min(1, chance))) / period;
    }
    double length = Math.min(surprisal / Math.max(1, perColumn) - 1, Math.max(4, 2 * period));
    wordLength = (int) Math.max(2, Math.min(LONGEST_WORD, length));
    alive = new long[(period + wordLength + 63) / 64];
    columns = new long[Window.UNKNOWN + 1][alive.length];
    for (int column = 0; column < period + wordLength; column++) {
      for (long set = unit.set(column % period); set != 0; set &= set - 1) {
        columns[Long.numberOfTrailingZeros(set)][column / 64] |= 1L << column;
      }
    }
  }

  /** Returns the start of the first word from a position on, or null. */
  @Nullable Anchor next(int from) {
    for (int start = from; start <= window.to() - wordLength; ) {
      int at = start + wordLength - 1;
      System.arraycopy(columns[window.letter(at)], 0, alive, 0, alive.length);
      while (at > start && extendLeft(columns[window.letter(at - 1)])) {
        at--;
      }
      meter.spend((long) (start + wordLength - at) * (alive.length + 2));
      if (at == start) {
        int word = 0;
        while (alive[word] == 0) {
          word++;
        }
        return new Anchor(
            start, (64 * word + Long.numberOfTrailingZeros(alive[word])) % unit.period());
      }
      // No word holds the letters from at - 1 on.
      start = at;
    }
    return null;
  }

  private boolean extendLeft(long[] allowed) {
    long any = 0;
    for (int word = 0; word < alive.length; word++) {
      long carry = word + 1 < alive.length ? alive[word + 1] << 63 : 0;
      alive[word] = (alive[word] >>> 1 | carry) & allowed[word];
      any |= alive[word];
    }
    return any != 0;
  }
}
