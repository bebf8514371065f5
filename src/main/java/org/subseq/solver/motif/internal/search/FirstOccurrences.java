package org.subseq.solver.motif.internal.search;

import java.util.Arrays;
import org.subseq.solver.internal.Meter;

/** Lists, from any position on, where each code first occurs; in linear memory for any alphabet. */
final class FirstOccurrences {
  /** The previous position of the same code: -1 if there is none, and huge for a negative code. */
  private final int[] previous;

  /** The next position whose {@link #previous} is smaller. */
  private final int[] skip;

  FirstOccurrences(int[] codes, int alphabetSize, Meter meter) {
    int end = codes.length;
    previous = meter.ints(end + 1L);
    skip = meter.ints(end);
    int[] last = new int[alphabetSize];
    Arrays.fill(last, -1);
    for (int at = 0; at < end; at++) {
      previous[at] = codes[at] < 0 ? Integer.MAX_VALUE : last[codes[at]];
      if (codes[at] >= 0) {
        last[codes[at]] = at;
      }
    }
    previous[end] = Integer.MIN_VALUE;
    for (int at = end - 1; at >= 0; at--) {
      int next = at + 1;
      while (previous[next] >= previous[at]) {
        next = skip[next];
      }
      skip[at] = next;
    }
  }

  /**
   * Returns the first position from {@code at} on whose code has not occurred since {@code start},
   * or the sequence's length.
   */
  int next(int start, int at) {
    int position = at;
    while (previous[position] >= start) {
      position = skip[position];
    }
    return position;
  }
}
