package org.subseq.solver.motif.internal.search;

import java.util.Arrays;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;

/** Sorts indexes by two non-negative keys, in time linear in their number and the keys' range. */
final class RadixSort {
  private static final int MOST_FOR_INSERTION = 20;
  private static final int DIGIT_BITS = 11;

  private final Meter meter;
  private int[] counts = new int[0];
  private int[] order = new int[0];
  private int[] spare = new int[0];

  RadixSort(Meter meter) {
    this.meter = meter;
  }

  /**
   * Returns 0 to size − 1 by rising major, then minor key. The array is reused by the next call.
   */
  int[] by(int[] major, int[] minor, int size) {
    order = IntArrays.atLeast(order, size, meter);
    if (size <= MOST_FOR_INSERTION) {
      for (int next = 0; next < size; next++) {
        long key = (long) major[next] << 32 | minor[next];
        int at = next;
        for (; at > 0 && ((long) major[order[at - 1]] << 32 | minor[order[at - 1]]) > key; at--) {
          order[at] = order[at - 1];
        }
        order[at] = next;
      }
    } else {
      spare = IntArrays.atLeast(spare, size, meter);
      for (int index = 0; index < size; index++) {
        order[index] = index;
      }
      radixSort(minor, size);
      radixSort(major, size);
    }
    meter.spend(12L * size);
    return order;
  }

  private void radixSort(int[] keys, int size) {
    int least = Integer.MAX_VALUE;
    int greatest = 0;
    for (int index = 0; index < size; index++) {
      least = Math.min(least, keys[index]);
      greatest = Math.max(greatest, keys[index]);
    }
    int mask = (1 << DIGIT_BITS) - 1;
    for (int shift = 0; (long) (greatest - least) >> shift > 0; shift += DIGIT_BITS) {
      int digits = Math.min(mask, (greatest - least) >> shift) + 1;
      counts = IntArrays.atLeast(counts, digits + 1L, meter);
      Arrays.fill(counts, 0, digits + 1, 0);
      for (int index = 0; index < size; index++) {
        counts[((keys[index] - least) >> shift & mask) + 1]++;
      }
      for (int digit = 1; digit < digits; digit++) {
        counts[digit] += counts[digit - 1];
      }
      int[] sorted = spare;
      for (int k = 0; k < size; k++) {
        sorted[counts[(keys[order[k]] - least) >> shift & mask]++] = order[k];
      }
      spare = order;
      order = sorted;
    }
  }
}
