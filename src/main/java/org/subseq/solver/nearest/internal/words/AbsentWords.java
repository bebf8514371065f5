package org.subseq.solver.nearest.internal.words;

import java.util.function.IntFunction;
import org.subseq.solver.internal.Meter;

/**
 * Counts the most words of a query that are absent and do not overlap, for 64 references in each
 * machine word. Taking each absent word that overlaps none taken before gives the most.
 */
final class AbsentWords {
  private static final long LOW_BIT_OF_EACH_BYTE = 0x0101010101010101L;
  private static final int FULL_BYTE = 0xFF;

  private AbsentWords() {}

  /**
   * Returns the count for each bit.
   *
   * @param present for each of the query's words in turn, {@code width} machine words with a bit
   *     for each reference that has it
   */
  static int[] count(int words, int length, int width, IntFunction<long[]> present, Meter meter) {
    int reach = length - 1;
    // The references that took a word at each of the last positions, and at any of them. No
    // reference takes two within that reach, so one bit counts what it took there.
    long[][] taken = new long[reach][width];
    long[] blocked = new long[width];
    long[][] tallies = new long[Byte.SIZE][width];
    int[] counts = new int[width * Long.SIZE];
    for (int start = 0, rounds = 1; start < words; start += reach, rounds++) {
      for (int offset = 0; offset < reach; offset++) {
        if (start + offset < words) {
          take(present.apply(start + offset), taken[offset], blocked);
        } else {
          forget(taken[offset], blocked);
        }
      }
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        tally(blocked, bit, tallies[bit]);
      }
      if (rounds % FULL_BYTE == 0 || start + reach >= words) {
        empty(tallies, counts);
      }
      meter.spend((long) reach * width);
    }
    return counts;
  }

  private static void take(long[] present, long[] oldest, long[] blocked) {
    for (int lane = 0; lane < blocked.length; lane++) {
      long taking = ~(present[lane] | blocked[lane]);
      blocked[lane] ^= taking ^ oldest[lane];
      oldest[lane] = taking;
    }
  }

  private static void forget(long[] oldest, long[] blocked) {
    for (int lane = 0; lane < blocked.length; lane++) {
      blocked[lane] ^= oldest[lane];
    }
  }

  /** Each byte of a tally counts for the reference at one bit of that byte. */
  private static void tally(long[] taken, int bit, long[] tally) {
    for (int lane = 0; lane < tally.length; lane++) {
      tally[lane] += taken[lane] >>> bit & LOW_BIT_OF_EACH_BYTE;
    }
  }

  private static void empty(long[][] tallies, int[] counts) {
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      long[] tally = tallies[bit];
      for (int lane = 0; lane < tally.length; lane++) {
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
          counts[lane * Long.SIZE + shift + bit] += (int) (tally[lane] >>> shift) & FULL_BYTE;
        }
        tally[lane] = 0;
      }
    }
  }
}
