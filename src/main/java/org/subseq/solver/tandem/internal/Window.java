package org.subseq.solver.tandem.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.subseq.solver.tandem.Symbols;

/**
 * A stretch of the sequence in memory, with each letter's surprisal under the local composition.
 * Positions are those of the whole sequence. A surprisal depends on the position alone, not on the
 * window, so scores from different windows and of different units can be compared.
 */
public final class Window {
  /** The code of an unknown letter. */
  public static final int UNKNOWN = Symbols.LIMIT;

  /** The greatest surprisal, just under 8 bits. */
  public static final int MOST_SURPRISAL = 255;

  private static final int BLOCK = 256;

  /**
   * The composition is that of so many blocks on either side. Fewer would follow AT-rich patches
   * more closely, but add noise to the scores, and let a locus be more of its own background.
   */
  private static final int BLOCKS_AROUND = 4;

  /**
   * A letter counts as at least this share of its frequency on either side alone. Else, beside a
   * satellite, the letters that it lacks would seem rare, and chance matches of them significant.
   */
  private static final double SIDE_SHARE = 0.9;

  private static final double PSEUDOCOUNT = 2;

  /** No letter counts as more common, or a long run of one letter would be its own background. */
  private static final double GREATEST_FREQUENCY = 0.75;

  private static final double[] FREQUENCIES =
      IntStream.rangeClosed(0, MOST_SURPRISAL)
          .mapToDouble(surprisal -> Bits.ratio(-surprisal))
          .toArray();

  private final int from;
  private final int to;
  private final int origin;
  private final Composition composition;
  private final byte[] letters;
  private final byte[] surprisals;
  private final byte[][] blockSurprisals;

  /** Reads the positions from {@code from} to before {@code to}, and the blocks around them. */
  public Window(Symbols sequence, Composition composition, int from, int to) {
    this.from = from;
    this.to = to;
    this.composition = composition;
    origin = Math.max(0, from / BLOCK - BLOCKS_AROUND) * BLOCK;
    int end = (int) Math.min(sequence.length(), (to / BLOCK + BLOCKS_AROUND + 1L) * BLOCK);
    letters = new byte[end - origin];
    surprisals = new byte[letters.length];
    int blocks = (letters.length + BLOCK - 1) / BLOCK;
    blockSurprisals = new byte[blocks][];
    int[][] countsBefore = new int[blocks + 1][];
    countsBefore[0] = new int[UNKNOWN + 1];
    for (int block = 0; block < blocks; block++) {
      int[] counts = countsBefore[block].clone();
      int at = block * BLOCK;
      int stop = Math.min(letters.length, at + BLOCK);
      for (int symbol : sequence.between(origin + at, origin + stop)) {
        int letter = symbol < 0 ? UNKNOWN : symbol;
        letters[at++] = (byte) letter;
        counts[letter]++;
      }
      countsBefore[block + 1] = counts;
    }
    for (int block = 0; block < blocks; block++) {
      byte[] table = surprisalsAround(countsBefore, block);
      blockSurprisals[block] = table;
      for (int i = block * BLOCK, stop = Math.min(letters.length, i + BLOCK); i < stop; i++) {
        surprisals[i] = table[letters[i]];
      }
    }
  }

  private byte[] surprisalsAround(int[][] countsBefore, int block) {
    int[] first = countsBefore[Math.max(0, block - BLOCKS_AROUND)];
    int[] last = countsBefore[Math.min(countsBefore.length - 1, block + BLOCKS_AROUND + 1)];
    double[] both = frequencies(first, last);
    double[] left = frequencies(first, countsBefore[block + 1]);
    double[] right = frequencies(countsBefore[block], last);
    byte[] table = new byte[UNKNOWN + 1];
    for (int letter = 0; letter < both.length; letter++) {
      double frequency = Math.max(both[letter], SIDE_SHARE * Math.max(left[letter], right[letter]));
      table[letter] =
          (byte) Math.min(MOST_SURPRISAL, -Bits.log(Math.min(frequency, GREATEST_FREQUENCY)));
    }
    return table;
  }

  /** Returns the frequencies between two counts. */
  private double[] frequencies(int[] before, int[] after) {
    double[] frequencies = new double[composition.alphabet()];
    double total = PSEUDOCOUNT * composition.distinct();
    for (int letter = 0; letter < frequencies.length; letter++) {
      total += after[letter] - before[letter];
    }
    for (int letter = 0; letter < frequencies.length; letter++) {
      frequencies[letter] = (after[letter] - before[letter] + PSEUDOCOUNT) / total;
    }
    return frequencies;
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  public Composition composition() {
    return composition;
  }

  /** Returns the letter at a position, or {@link #UNKNOWN}. */
  public int letter(int position) {
    return letters[position - origin];
  }

  /** Returns whether two positions hold the same known letter. */
  public boolean same(int first, int second) {
    int letter = letters[first - origin];
    return letter == letters[second - origin] && letter != UNKNOWN;
  }

  /** Returns the letters from {@code start} to before {@code end}. */
  public byte[] letters(int start, int end) {
    return Arrays.copyOfRange(letters, start - origin, end - origin);
  }

  /** Returns the score that stating the letter at a position costs; 0 for an unknown letter. */
  public int surprisal(int position) {
    return surprisals[position - origin] & 0xff;
  }

  /** Returns the score that stating any of a set of letters, one bit for each, would cost there. */
  public int surprisal(int position, long set) {
    byte[] table = blockSurprisals[(position - origin) / BLOCK];
    double frequency = 0;
    for (int letter = 0; letter < composition.alphabet(); letter++) {
      frequency += (set >>> letter & 1) * FREQUENCIES[table[letter] & 0xff];
    }
    return frequency >= 1 ? 0 : Math.min(MOST_SURPRISAL, -Bits.log(frequency));
  }

  /** Returns the frequency that a surprisal stands for. */
  public static double frequency(int surprisal) {
    return FREQUENCIES[surprisal];
  }
}
