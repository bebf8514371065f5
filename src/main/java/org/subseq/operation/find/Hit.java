package org.subseq.operation.find;

import java.util.Comparator;

/**
 * A stretch that a motif matches, in the positions of the sequence as given.
 *
 * @param start counted from 0
 * @param end the position after it
 * @param reverse whether it is the other strand that reads as the motif
 */
record Hit(int motif, long start, long end, int mismatches, boolean reverse) {
  static final Comparator<Hit> ORDER =
      Comparator.comparingLong(Hit::start)
          .thenComparingLong(Hit::end)
          .thenComparingInt(Hit::motif)
          .thenComparing(Hit::reverse);
}
