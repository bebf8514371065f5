package org.subseq.solver.internal;

/**
 * For each symbol, the columns of a sequence that hold it, as bits. A word holds {@link #BITS}
 * columns, which leaves its top bit for a carry.
 *
 * <p>Memory is linear in the sequence for any alphabet: in a large one only frequent symbols keep a
 * mask, and a rare symbol's is written on demand.
 */
public final class MatchMasks {
  /** Columns in a word. */
  public static final int BITS = 63;

  /** Masks that can be in use at once. */
  private static final int SLOTS = 2;

  private static final int SMALL_ALPHABET = 128;

  private final int columns;
  private final long[] empty;

  /** The mask of each code, or {@link #empty} if the code is rare. */
  private final long[][] masks;

  private final Occurrences rare;
  private final long[][] slots;
  private final int[] slotCodes;

  /** Builds the masks of a sequence of {@link DenseAlphabet} codes. */
  public MatchMasks(int[] codes, int alphabetSize, Meter meter) {
    columns = codes.length;
    int words = wordsFor(columns);
    boolean small = alphabetSize <= SMALL_ALPHABET;
    meter.reserve(small ? 0 : 4L * columns + 12L * alphabetSize);
    rare = small ? new Occurrences(new int[0], 0) : new Occurrences(codes, alphabetSize);
    empty = meter.longs(words);
    masks = new long[alphabetSize][];
    for (int code = 0; code < alphabetSize; code++) {
      masks[code] = small || 2L * rare.count(code) >= words ? meter.longs(words) : empty;
    }
    for (int word = 0; word < words; word++) {
      int start = word * BITS;
      for (int bit = 0, bits = Math.min(BITS, columns - start); bit < bits; bit++) {
        int code = codes[start + bit];
        if (code >= 0 && masks[code] != empty) {
          masks[code][word] |= 1L << bit;
        }
      }
    }
    slots = new long[small ? 0 : SLOTS][];
    slotCodes = new int[slots.length];
    for (int slot = 0; slot < slots.length; slot++) {
      slots[slot] = meter.longs(words);
      slotCodes[slot] = DenseAlphabet.NONE;
    }
  }

  /** Returns the number of words that hold so many columns. */
  public static int wordsFor(long columns) {
    return (int) ((columns + BITS - 1) / BITS);
  }

  /** Returns the sequence's length. */
  public int columns() {
    return columns;
  }

  /** Returns the number of words in a mask. */
  public int words() {
    return empty.length;
  }

  /** Returns whether no mask has to be written on demand. */
  boolean allStored() {
    return slots.length == 0;
  }

  /** Returns a code's mask, which is valid until the slot is used again. Do not change it. */
  public long[] mask(int code, int slot) {
    if (code < 0) {
      return empty;
    }
    long[] mask = masks[code];
    return mask != empty || allStored() ? mask : write(code, slot);
  }

  private long[] write(int code, int slot) {
    long[] mask = slots[slot];
    for (int k = rare.count(slotCodes[slot]) - 1; k >= 0; k--) {
      mask[rare.position(slotCodes[slot], k) / BITS] = 0;
    }
    for (int k = rare.count(code) - 1; k >= 0; k--) {
      int column = rare.position(code, k);
      mask[column / BITS] |= 1L << (column % BITS);
    }
    slotCodes[slot] = code;
    return mask;
  }
}
