package org.subseq.solver.nearest.internal.words;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.nearest.internal.MyersFit;

/**
 * For each short word, a bit for each bin of each reference that has it. A word of a read that lies
 * in a known bin can only be found near there, which short words are seldom by chance. So this
 * bounds reads that are too far from everything for {@link WordPresence}, at some thirty times its
 * cost: up to a fifth of the bases, where that ends at a seventh.
 */
final class BinnedWords implements Serializable {
  static final int BINS = 32;

  /** A path that can drift over more bins meets too many words by chance. */
  private static final int WIDEST_DRIFT = 3;

  /** Where a read can lie within the limit that was given, or a lower one. */
  final class Places {
    private final int[] absent;

    private Places(int[] absent) {
      this.absent = absent;
    }

    MyersFit.Starts starts(int reference, int limit) {
      int first = BINS;
      int last = -1;
      for (int bin = 0; bin < BINS; bin++) {
        if (absent[bin * width * Long.SIZE + reference] <= limit) {
          first = Math.min(first, bin);
          last = bin;
        }
      }
      return new MyersFit.Starts(first * binLength, (last + 1) * binLength - 1);
    }
  }

  private final WordShape shape;
  private final int width;
  private final int binLength;

  /** By word; then by bin, and within that by reference. */
  private final long[][] rows;

  BinnedWords(char[][] references, WordShape shape, Meter meter) {
    this.shape = shape;
    width = (references.length + Long.SIZE - 1) / Long.SIZE;
    binLength = Stream.of(references).mapToInt(codes -> codes.length).max().orElse(0) / BINS + 1;
    meter.reserve(((long) BINS * width * Long.BYTES) << shape.bits);
    rows = new long[1 << shape.bits][BINS * width];
    long[] column = meter.longs((long) BINS * rows.length);
    int[] words = {};
    for (int lane = 0; lane < width; lane++) {
      int end = Math.min(references.length, (lane + 1) * Long.SIZE);
      for (int reference = lane * Long.SIZE; reference < end; reference++) {
        words = shape.words(references[reference], words);
        mark(words, shape.count(references[reference]), 1L << reference, column);
        meter.spend(references[reference].length);
      }
      empty(column, lane);
    }
  }

  /** Returns whether {@link #places} can rule anything out, and fits the memory. */
  boolean helps(char[] read, int limit, Meter meter) {
    return limit < read.length / shape.length
        && limit <= WIDEST_DRIFT * binLength
        && meter.fits(2.0 * (double) bytesOfPlaces());
  }

  Places places(char[] read, int limit, Meter meter) {
    meter.reserve(bytesOfPlaces());
    int[] words = shape.words(read, new int[0]);
    long[] near = new long[BINS * width];
    IntFunction<long[]> present =
        start -> {
          // The read starts anywhere in its bin, and each difference shifts a word by at most one.
          Arrays.fill(near, 0);
          int last = (binLength - 1 + start + limit) / binLength;
          for (int ahead = Math.floorDiv(start - limit, binLength); ahead <= last; ahead++) {
            gather(rows[words[start]], ahead * width, near);
          }
          return near;
        };
    return new Places(AbsentWords.count(words.length, shape.length, near.length, present, meter));
  }

  private long bytesOfPlaces() {
    return (long) BINS * width * Long.SIZE * Integer.BYTES;
  }

  private void mark(int[] words, int count, long bit, long[] column) {
    for (int bin = 0; bin < BINS; bin++) {
      int offset = bin * rows.length;
      for (int start = bin * binLength, end = Math.min(count, start + binLength);
          start < end;
          start++) {
        column[offset + words[start]] |= bit;
      }
    }
  }

  private void empty(long[] column, int lane) {
    for (int word = 0; word < rows.length; word++) {
      for (int bin = 0; bin < BINS; bin++) {
        rows[word][bin * width + lane] = column[bin * rows.length + word];
      }
    }
    Arrays.fill(column, 0);
  }

  private static void gather(long[] row, int shift, long[] near) {
    for (int at = Math.max(0, -shift), end = near.length - Math.max(0, shift); at < end; at++) {
      near[at] |= row[at + shift];
    }
  }
}
