package org.subseq.solver.nearest.internal.words;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Gives each word of a fixed length a number. Rare symbols, such as N, stand in for common ones,
 * and many words may share a number: either can only make an absent word seem present, which
 * weakens a bound but keeps it true.
 */
public final class WordShape implements Serializable {
  /**
   * There are 8 to 16 numbers for each word of a reference. Shorter words would bound more tightly,
   * but be present by chance too often.
   */
  private static final int SPARE_BITS = 4;

  /** Trades the memory for a few genomes against the bounds' use for them. */
  private static final int MOST_BITS = 20;

  /** The symbols that make up this share of the references are told apart. */
  private static final double COMMON = 0.98;

  /** So many references, spread over all, tell their symbols and their length. */
  private static final int SAMPLE = 256;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** At least 2. */
  final int length;

  /** The bits of a word's number. */
  final int bits;

  private final int[] digits;
  private final int digitBits;
  private final long multiplier;

  private final int common;

  /** Words are as long as their numbers can tell apart. */
  private WordShape(int bits, int[] digits, int common) {
    this.bits = bits;
    this.digits = digits;
    this.common = common;
    length = (int) Math.max(2, Math.round(bits * Math.log(2) / Math.log(common)));
    digitBits = log2(common - 1) + 1;
    multiplier = length * digitBits <= bits ? 1L << (Long.SIZE - bits) : GOLDEN_RATIO;
  }

  /** Returns the shape that suits some references: for 16S genes, words of 7 bases. */
  public static WordShape of(char[][] references, int codes) {
    long[] counts = new long[codes];
    int sampled = 0;
    for (int at = 0; at < references.length; at += references.length / SAMPLE + 1, sampled++) {
      for (char code : references[at]) {
        counts[code]++;
      }
    }
    long total = LongStream.of(counts).sum();
    List<Integer> ranking =
        IntStream.range(0, codes)
            .boxed()
            .sorted(Comparator.comparingLong(code -> -counts[code]))
            .toList();
    int common = 0;
    for (long covered = 0; covered < COMMON * (double) total; common++) {
      covered += counts[ranking.get(common)];
    }
    common = Math.max(2, common);
    int[] digits = new int[codes];
    for (int rank = 0; rank < codes; rank++) {
      digits[ranking.get(rank)] = rank % common;
    }
    int bits = Math.min(MOST_BITS, log2(1 + total / Math.max(1, sampled)) + SPARE_BITS);
    return new WordShape(bits, digits, common);
  }

  /** Returns the shape with a sixteenth of the numbers, for parts of a reference: 5 bases for 7. */
  WordShape shorter() {
    return new WordShape(Math.max(1, bits - SPARE_BITS), digits, common);
  }

  /** Returns how many words a sequence has. */
  int count(char[] codes) {
    return Math.max(0, codes.length - length + 1);
  }

  /**
   * Returns the number of the word that starts at each position, in the buffer if that has room.
   */
  int[] words(char[] codes, int[] buffer) {
    int count = count(codes);
    int[] words = buffer.length >= count ? buffer : new int[count];
    long mask = (1L << (length * digitBits)) - 1;
    long word = 0;
    for (int at = 0; at < length - 1 && at < codes.length; at++) {
      word = word << digitBits | digits[codes[at]];
    }
    for (int start = 0; start < count; start++) {
      word = word << digitBits | digits[codes[start + length - 1]];
      words[start] = (int) (((word & mask) * multiplier) >>> (Long.SIZE - bits));
    }
    return words;
  }

  private static int log2(long number) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(number);
  }
}
