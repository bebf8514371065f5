package org.subseq.solver.repeats.internal;

import java.util.Arrays;
import org.subseq.solver.internal.BitRows;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.MatchMasks;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.CommonUnit.Span;

/**
 * The LCS length of every suffix of one span with every suffix of another, bit-parallel, in a fifth
 * of a byte for each pair. One instance is filled many times.
 */
public final class SuffixLcs {
  private static final int BYTES_PER_WORD = Long.BYTES + Integer.BYTES;

  private final ReducedText text;
  private final MatchMasks masks;
  private final Meter meter;
  private final long[] row;
  private long[] words = new long[0];

  /** The rises in a row before each word. */
  private int[] rises = new int[0];

  private int rowsEnd;
  private int width;

  /** A column's bit is this origin less its position, since suffixes grow to the left. */
  private int origin;

  public SuffixLcs(ReducedText text, MatchMasks masks, Meter meter) {
    this.text = text;
    this.masks = masks;
    this.meter = meter;
    row = meter.longs(masks.words() + 1L);
  }

  public static MatchMasks masks(ReducedText text, Meter meter) {
    return new MatchMasks(IntArrays.reversed(text.codes), text.alphabet.size(), meter);
  }

  public void fill(Span rows, Span columns) {
    int firstWord = (text.length - columns.to()) / MatchMasks.BITS;
    int unusedBits = (text.length - columns.to()) % MatchMasks.BITS;
    origin = columns.to() + unusedBits;
    width = (origin - columns.from()) / MatchMasks.BITS + 1;
    rowsEnd = rows.to();
    long cells = (rows.to() - rows.from() + 1L) * width;
    if (cells > words.length) {
      meter.release((long) BYTES_PER_WORD * words.length);
      int capacity = meter.reserveArray(cells + cells / 4, BYTES_PER_WORD);
      words = new long[capacity];
      rises = new int[capacity];
    }
    Arrays.fill(row, firstWord, firstWord + width, BitRows.FLAT);
    // The columns beyond the span start as rises, which no match can move.
    row[firstWord] = BitRows.FLAT >> unusedBits << unusedBits;
    int lastWord = Math.min(firstWord + width, masks.words());
    for (int j = rows.to(), cell = 0; j >= rows.from(); j--, cell += width) {
      if (j < rows.to()) {
        BitRows.advance(row, firstWord, lastWord, masks.mask(text.codes[j], 0));
      }
      BitRows.store(row, firstWord, firstWord + width, -unusedBits, words, rises, cell);
      meter.spend(3L * width);
    }
  }

  /** Returns the LCS length of the rows from one position on and the columns from another. */
  public int length(int rowFrom, int columnFrom) {
    int bits = origin - columnFrom;
    int word = bits / MatchMasks.BITS;
    int cell = (rowsEnd - rowFrom) * width + word;
    return rises[cell] + BitRows.rises(words[cell], bits - word * MatchMasks.BITS);
  }
}
