package org.subseq.solver.align.internal.lanes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.subseq.solver.SubstitutionMatrix;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.IntArrays;

/**
 * Scores plain symbols, such as the four bases, which have one score if equal and another if not,
 * by comparing a word at a time. The lanes of special symbols, such as N, are looked up one by one.
 */
final class ComparedScores implements StripScores {
  /** The codes of what equals nothing, in the first sequence and in the second. */
  private static final int LONE_ROW = 0;

  private static final int LONE_COLUMN = 1;
  private static final int SPECIAL = -1;

  private final Subtable box;
  private final SubstitutionMatrix matrix;
  private final Lanes lanes;
  private final AntiDiagonal cells;
  private final int words;
  private final int[] rowCodes;
  private final int[] columnCodes;
  private final int[] specialRows;
  private final int[] specialColumns;
  private final boolean mostlySpecial;
  private final long[] rowWords;
  private final long[] columnWords;
  private final long guards;
  private final long matches;
  private final long mismatches;
  private int top;
  private int rows;
  private int left;
  private int right;

  ComparedScores(Subtable box, SubstitutionMatrix matrix, Lanes lanes, AntiDiagonal cells) {
    this.box = box;
    this.matrix = matrix;
    this.lanes = lanes;
    this.cells = cells;
    words = cells.words;
    DenseAlphabet alphabet =
        DenseAlphabet.of(
            IntStream.concat(Arrays.stream(box.first()), Arrays.stream(box.second())).toArray());
    int[] plain = plainCodes(alphabet);
    rowCodes = encode(box.first(), alphabet, plain, LONE_ROW);
    columnCodes = encode(box.second(), alphabet, plain, LONE_COLUMN);
    specialRows = special(rowCodes);
    specialColumns = special(columnCodes);
    mostlySpecial = specialShare() > 0.25;
    rowWords = new long[words];
    columnWords = new long[words];
    guards = lanes.all(lanes.guard());
    matches = lanes.all(cells.biased(Math.max(0, matrix.highest())));
    mismatches = lanes.all(cells.biased(Math.min(0, matrix.lowest())));
  }

  /** Returns the share of special symbols in the sequence that has more. */
  double specialShare() {
    return Math.max(
        (double) specialRows.length / box.rows(), (double) specialColumns.length / box.columns());
  }

  @Override
  public void start(int newTop, int newRows, int newLeft, int newRight) {
    top = newTop;
    rows = newRows;
    left = newLeft;
    right = newRight;
    Arrays.fill(rowWords, lanes.all(LONE_ROW));
    Arrays.fill(columnWords, lanes.all(LONE_COLUMN));
    for (int row = 0; row < rows; row++) {
      set(rowWords, row, Math.max(LONE_ROW, rowCodes[top + row]));
    }
  }

  @Override
  public void advance(int column) {
    if (mostlySpecial) {
      lookUpAll(column);
      return;
    }
    int code = column < right ? Math.max(LONE_COLUMN, columnCodes[column]) : LONE_COLUMN;
    StripSweep.passDown(columnWords, words, code, lanes);
    compare(rowWords, columnWords, cells.scores, guards, lanes.bits() - 1, mismatches, matches);
    int fromRow = Math.max(0, column - right + 1);
    int toRow = Math.min(rows, column - left + 1);
    for (int k = IntArrays.countBelow(specialRows, top + fromRow);
        k < specialRows.length && specialRows[k] < top + toRow;
        k++) {
      set(cells.scores, specialRows[k] - top, score(specialRows[k] - top, column));
    }
    for (int k = IntArrays.countBelow(specialColumns, column - toRow + 1);
        k < specialColumns.length && specialColumns[k] <= column - fromRow;
        k++) {
      set(cells.scores, column - specialColumns[k], score(column - specialColumns[k], column));
    }
  }

  private static void compare(
      long[] rows, long[] columns, long[] scores, long guards, int bit, long low, long high) {
    long bonus = high - low;
    for (int k = 0; k < rows.length; k++) {
      long equal = (guards - (rows[k] ^ columns[k])) & guards;
      scores[k] = low + (bonus & (equal - (equal >>> bit)));
    }
  }

  private void lookUpAll(int column) {
    long[] scores = cells.scores;
    Arrays.fill(scores, guards);
    for (int lane = 0; lane < lanes.count(); lane++) {
      int firstRow = lane * words;
      int to = Math.min(firstRow + words, Math.min(rows, column - left + 1));
      int shift = lane * lanes.bits();
      for (int row = Math.max(firstRow, column - right + 1); row < to; row++) {
        scores[row - firstRow] |= score(row, column) << shift;
      }
    }
  }

  private long score(int row, int topColumn) {
    return cells.biased(matrix.score(box.first()[top + row], box.second()[topColumn - row]));
  }

  private void set(long[] array, int row, long value) {
    array[row % words] = lanes.with(array[row % words], row / words, value);
  }

  /** Gives symbols a common code where they match (T and U), and all others different ones. */
  private int[] plainCodes(DenseAlphabet alphabet) {
    int[] codes = new int[alphabet.size()];
    Arrays.fill(codes, SPECIAL);
    int next = LONE_COLUMN + 1;
    for (int k = 0; k < codes.length && next < lanes.guard(); k++) {
      int symbol = alphabet.symbol(k);
      int code = next;
      int rivals = matrix.isIdentity() ? 0 : k;
      for (int other = 0; other < rivals; other++) {
        if (codes[other] != SPECIAL && scoresAs(true, symbol, alphabet.symbol(other))) {
          code = codes[other];
        }
      }
      boolean plain = matrix.lowest() <= 0 && scoresAs(true, symbol, symbol);
      for (int other = 0; other < rivals && plain; other++) {
        plain =
            codes[other] == SPECIAL
                || scoresAs(codes[other] == code, symbol, alphabet.symbol(other));
      }
      if (plain) {
        codes[k] = code;
        next = Math.max(next, code + 1);
      }
    }
    return codes;
  }

  private boolean scoresAs(boolean match, int symbol, int other) {
    int score = match ? Math.max(0, matrix.highest()) : matrix.lowest();
    return matrix.score(symbol, other) == score && matrix.score(other, symbol) == score;
  }

  private int[] encode(int[] sequence, DenseAlphabet alphabet, int[] plain, int lone) {
    int[] codes = alphabet.encode(sequence);
    int neverMatching = matrix.lowest() <= 0 ? lone : SPECIAL;
    Arrays.setAll(codes, k -> codes[k] == DenseAlphabet.NONE ? neverMatching : plain[codes[k]]);
    return codes;
  }

  private static int[] special(int[] codes) {
    return IntStream.range(0, codes.length).filter(k -> codes[k] == SPECIAL).toArray();
  }
}
