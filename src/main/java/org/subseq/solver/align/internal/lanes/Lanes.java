package org.subseq.solver.align.internal.lanes;

import java.util.Optional;
import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;

/**
 * The division of a {@code long} into lanes of 8, 16 or 32 bits. A lane holds a number that is not
 * negative; its top bit, the guard, stays free to take the borrow of a comparison.
 */
public record Lanes(int bits) {
  /** The lower half of every 2, 4 and 8 bytes. */
  private static final long[] LOW_HALVES = {0x00ff00ff00ff00ffL, 0x0000ffff0000ffffL, 0xffffffffL};

  /**
   * Returns the narrowest lanes that no number can overflow. There are none if opening a gap costs
   * less than extending it, or if a local score can pass 31 bits.
   *
   * @param pairs the most pairs that an alignment can have
   */
  public static Optional<Lanes> fitting(Scoring scoring, AlignmentMode mode, int pairs) {
    long surcharge = (long) scoring.gapOpen() - scoring.gapExtend();
    long highest = Math.max(0, scoring.matrix().highest());
    // A diagonal step gains at most the highest score, and a surcharge for each edge of a band.
    long largest = highest + 2L * scoring.gapOpen() + 3 * surcharge;
    largest += mode == AlignmentMode.LOCAL ? highest * pairs : 0;
    for (int bits = 8; bits <= 32 && surcharge >= 0; bits *= 2) {
      if (largest < 1L << (bits - 1)) {
        return Optional.of(new Lanes(bits));
      }
    }
    return Optional.empty();
  }

  /** Returns the number of lanes in a word. */
  public int count() {
    return Long.SIZE >> Integer.numberOfTrailingZeros(bits);
  }

  long guard() {
    return 1L << (bits - 1);
  }

  int guardBit(int lane) {
    return (lane + 1) * bits - 1;
  }

  /** Returns the word with one number in every lane. */
  long all(long value) {
    return value * Long.divideUnsigned(-1, mask());
  }

  int get(long word, int lane) {
    return (int) (word >>> (lane * bits) & mask());
  }

  long with(long word, int lane, long value) {
    return (word & ~(mask() << (lane * bits))) | (value << (lane * bits));
  }

  /**
   * Swaps lane b of {@code squares[a][k]} with lane a of {@code squares[b][k]}, for each k below a
   * size. It swaps ever smaller quarters across the diagonal, in all those squares at once.
   */
  void transpose(long[][] squares, int size) {
    for (int half = squares.length / 2; half > 0; half /= 2) {
      int shift = half * bits;
      long lowHalves = LOW_HALVES[Integer.numberOfTrailingZeros(shift / Byte.SIZE)];
      for (int upper = 0; upper < squares.length; upper++) {
        if ((upper & half) == 0) {
          swap(squares[upper], squares[upper + half], size, shift, lowHalves);
        }
      }
    }
  }

  private static void swap(long[] upper, long[] lower, int size, int shift, long lowHalves) {
    for (int k = 0; k < size; k++) {
      long a = upper[k];
      long b = lower[k];
      long difference = ((a >>> shift) ^ b) & lowHalves;
      upper[k] = a ^ (difference << shift);
      lower[k] = b ^ difference;
    }
  }

  private long mask() {
    return (1L << bits) - 1;
  }
}
