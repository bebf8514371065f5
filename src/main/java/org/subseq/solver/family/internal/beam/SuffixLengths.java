package org.subseq.solver.family.internal.beam;

import static org.subseq.solver.internal.MatchMasks.BITS;

import java.util.Arrays;
import org.subseq.solver.internal.BitRows;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.MatchMasks;
import org.subseq.solver.internal.Meter;

/**
 * The plain LCS lengths of all suffixes of two members, which limit how far a partial solution can
 * still grow. Only the band that a solution of a target length can touch is kept, at 12 bytes for
 * 63 cells; along any such solution the values are no less than what remains of it.
 */
final class SuffixLengths {
  private final int rowMember;
  private final int columnMember;
  private final int rows;
  private final int columns;
  private final int rowSlack;
  private final int bandWords;
  private final long[] bits;

  /** The value at the left edge of each word of {@link #bits}. */
  private final int[] values;

  SuffixLengths(Family family, int rowMember, int columnMember, int target, Meter meter) {
    this.rowMember = rowMember;
    this.columnMember = columnMember;
    int[] rowCodes = family.members[rowMember];
    rows = rowCodes.length;
    columns = family.members[columnMember].length;
    rowSlack = rows - target;
    bandWords = bandWords(rows, columns, target);
    bits = meter.longs((rows + 1L) * bandWords);
    values = meter.ints(bits.length);
    try (Meter.Scope scope = meter.scope()) {
      MatchMasks masks =
          new MatchMasks(
              IntArrays.reversed(family.members[columnMember]), family.alphabet.size(), meter);
      long[] row = meter.longs((long) masks.words() + bandWords + 1);
      Arrays.fill(row, BitRows.FLAT);
      int from = 0;
      int leftValue = 0;
      for (int suffix = 0; suffix <= rows; suffix++) {
        if (suffix > 0) {
          int to = Math.min(masks.words(), firstWord(suffix) + bandWords);
          BitRows.advance(row, from, to, masks.mask(rowCodes[rows - suffix], 0));
        }
        while (from < firstWord(suffix)) {
          leftValue += BitRows.rises(row[from++]);
        }
        BitRows.store(row, from, from + bandWords, leftValue, bits, values, suffix * bandWords);
        meter.spend(4L * bandWords);
      }
    }
  }

  /** Returns the memory for members of two lengths. */
  static long bytes(int rows, int columns, int target) {
    return (Long.BYTES + Integer.BYTES) * (rows + 1L) * bandWords(rows, columns, target);
  }

  private static int bandWords(int rows, int columns, int target) {
    long diagonals = (long) rows + columns - 2L * target;
    return (int) Math.min(columns / BITS + 1, diagonals / BITS + 2);
  }

  private int firstWord(int suffix) {
    return Math.max(0, suffix - rowSlack) / BITS;
  }

  /** Returns the LCS of what the positions leave of the two members, or 0 outside the band. */
  int after(int[] positions) {
    int suffix = rows - positions[rowMember];
    int column = columns - positions[columnMember];
    int word = column / BITS - firstWord(suffix);
    if (word < 0 || word >= bandWords) {
      return 0;
    }
    int at = suffix * bandWords + word;
    return values[at] + BitRows.rises(bits[at], column % BITS);
  }
}
