package org.subseq.solver.lcs.internal.banded;

import static org.subseq.solver.internal.BitRows.FLAT;
import static org.subseq.solver.internal.MatchMasks.BITS;

import java.util.Arrays;
import java.util.List;
import org.subseq.solver.internal.BitRows;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.MatchMasks;
import org.subseq.solver.internal.Meter;

/**
 * The bit-parallel rows of several tables that have the same sequence down their side. A lane holds
 * one table's columns, or if all fit a word, those of several with a bit between them that stops
 * the carry. Lanes do not depend on each other, so the compiler vectorises the loop across them.
 */
final class LaneRows {
  private final List<int[]> seconds;
  private final int words;
  private final int[] laneOf;

  /** The bit at which each sequence starts. */
  private final int[] offsets;

  /** By word and lane. */
  private final long[][] bits;

  /** By code, word and lane. */
  private final long[][][] masks;

  /** By lane: between words the carry; in a lone word the bits that hold columns. */
  private final long[] extra;

  private final Meter meter;

  LaneRows(DenseAlphabet alphabet, List<int[]> seconds, Meter meter) {
    this.seconds = seconds;
    this.meter = meter;
    int longest = seconds.stream().mapToInt(second -> second.length).max().orElse(0);
    words = Math.max(1, MatchMasks.wordsFor(longest));
    laneOf = new int[seconds.size()];
    offsets = new int[seconds.size()];
    int lanes = 0;
    for (int k = 0, used = Long.SIZE; k < laneOf.length; k++) {
      if (words > 1 || used + seconds.get(k).length > BITS) {
        lanes++;
        used = 0;
      }
      laneOf[k] = lanes - 1;
      offsets[k] = used;
      used += seconds.get(k).length + 1;
    }
    meter.reserve((alphabet.size() + 2L) * words * (lanes + 3) * Long.BYTES);
    bits = new long[words][lanes];
    masks = new long[alphabet.size()][words][lanes];
    extra = new long[lanes];
    long[] ofWord = new long[alphabet.size() + 1];
    for (int k = 0; k < laneOf.length; k++) {
      mark(k, alphabet, ofWord);
      extra[laneOf[k]] |= words == 1 ? columnsOf(k) : 0;
    }
    for (long[] word : bits) {
      Arrays.setAll(word, lane -> words == 1 ? extra[lane] : FLAT);
    }
  }

  private long columnsOf(int k) {
    return ((1L << seconds.get(k).length) - 1) << offsets[k];
  }

  private void mark(int k, DenseAlphabet alphabet, long[] ofWord) {
    int[] second = seconds.get(k);
    for (int word = 0, start = 0; start < second.length; word++, start += BITS) {
      long bit = 1L << offsets[k];
      for (int at = start; at < Math.min(second.length, start + BITS); at++, bit <<= 1) {
        ofWord[alphabet.code(second[at]) + 1] |= bit;
      }
      for (int code = 0; code < masks.length; code++) {
        masks[code][word][laneOf[k]] |= ofWord[code + 1];
        ofWord[code + 1] = 0;
      }
    }
    meter.spend(second.length);
  }

  /** Computes the cells from so many columns left of the main diagonal to so many right of it. */
  void sweep(int[] codes, int left, int right) {
    for (int row = 0; row < codes.length; row++) {
      if (codes[row] == DenseAlphabet.NONE) {
        continue;
      }
      long[][] mask = masks[codes[row]];
      if (words == 1) {
        advanceAlone(bits[0], mask[0], extra);
        continue;
      }
      int from = Math.max(0, row - left) / BITS;
      int to = Math.min(words, (row + right) / BITS + 1);
      Arrays.fill(extra, 0);
      for (int word = from; word < to; word++) {
        advance(bits[word], mask[word], extra);
      }
      meter.spend((long) Math.max(0, to - from) * extra.length / 4);
    }
  }

  private static void advance(long[] row, long[] mask, long[] carries) {
    for (int lane = 0; lane < row.length; lane++) {
      long flat = row[lane];
      long matches = flat & mask[lane];
      long sum = flat + matches + carries[lane];
      carries[lane] = sum >>> 63;
      row[lane] = (sum | (flat ^ matches)) & FLAT;
    }
  }

  private static void advanceAlone(long[] row, long[] mask, long[] columns) {
    for (int lane = 0; lane < row.length; lane++) {
      long flat = row[lane];
      long matches = flat & mask[lane];
      row[lane] = ((flat + matches) | (flat ^ matches)) & columns[lane];
    }
  }

  /** Returns the longest path that the sweep has seen in a sequence's table. */
  int length(int k) {
    if (words == 1) {
      return Long.bitCount(~bits[0][laneOf[k]] & columnsOf(k));
    }
    int length = 0;
    for (long[] word : bits) {
      length += BitRows.rises(word[laneOf[k]]);
    }
    return length;
  }
}
