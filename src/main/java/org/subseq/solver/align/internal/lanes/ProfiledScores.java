package org.subseq.solver.align.internal.lanes;

import java.util.Arrays;
import org.subseq.solver.SubstitutionMatrix;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.Meter;

/**
 * Scores a small alphabet, such as the amino acids, from a profile: each symbol's scores with all
 * columns, one to a lane. A word of it serves a row for as many steps as there are lanes, and
 * transposing the rows' words gives those steps'.
 */
final class ProfiledScores implements StripScores {
  /** Trades the profile's memory and making against looking up each cell. */
  static final int MOST_SYMBOLS = 64;

  private final Subtable box;
  private final DenseAlphabet alphabet;
  private final SubstitutionMatrix matrix;
  private final Lanes lanes;
  private final AntiDiagonal cells;

  /** For each symbol, after one for all that never match: padding, the columns, and padding. */
  private final long[] profile;

  /** Where the profile of each of the strip's rows starts. */
  private final int[] starts;

  private final long[][] squares;
  private int left;
  private int width;

  ProfiledScores(
      Subtable box,
      DenseAlphabet alphabet,
      SubstitutionMatrix matrix,
      Lanes lanes,
      AntiDiagonal cells,
      Meter meter) {
    this.box = box;
    this.alphabet = alphabet;
    this.matrix = matrix;
    this.lanes = lanes;
    this.cells = cells;
    profile = meter.longs((alphabet.size() + 1L) * stride(box.columns()));
    starts = new int[cells.words * lanes.count()];
    squares = new long[lanes.count()][cells.words];
  }

  @Override
  public void start(int top, int rows, int newLeft, int right) {
    left = newLeft;
    width = right - left;
    int stride = stride(width);
    for (int code = 0; code <= alphabet.size(); code++) {
      spell(code == 0 ? -1 : alphabet.symbol(code - 1), code * stride, stride);
    }
    Arrays.setAll(
        starts, row -> row < rows ? (alphabet.code(box.first()[top + row]) + 1) * stride : 0);
  }

  @Override
  public void advance(int column) {
    int step = column - left;
    int phase = step & (squares.length - 1);
    if (phase == 0) {
      for (int lane = 0; lane < squares.length; lane++) {
        gather(squares[lane], lane * cells.words, step);
      }
      lanes.transpose(squares, cells.words);
    }
    System.arraycopy(squares[phase], 0, cells.scores, 0, cells.words);
  }

  private int stride(int columns) {
    return columns / lanes.count() + 3;
  }

  private void spell(int symbol, int start, int stride) {
    int[] second = box.second();
    int count = squares.length;
    long padding = lanes.all(lanes.guard());
    Arrays.fill(profile, start, start + stride, padding);
    for (int from = 0, word = start + 1; from < width; from += count, word++) {
      long scores = padding;
      for (int lane = Math.min(count, width - from) - 1; lane >= 0; lane--) {
        scores =
            scores << lanes.bits() | cells.biased(matrix.score(symbol, second[left + from + lane]));
      }
      profile[word] = scores;
    }
  }

  /** Gives each of some rows its scores from a step on, which may straddle two words. */
  private void gather(long[] into, int firstRow, int step) {
    int count = squares.length;
    int logarithm = Integer.numberOfTrailingZeros(count);
    int bits = lanes.bits();
    for (int k = 0; k < into.length; k++) {
      int place = step - firstRow - k + count;
      if (place < 0 || place > width + count) {
        place = 0;
      }
      int word = starts[firstRow + k] + (place >> logarithm);
      int shift = (place & (count - 1)) * bits;
      into[k] = profile[word] >>> shift | profile[word + 1] << 1 << (Long.SIZE - 1 - shift);
    }
  }
}
