package org.subseq.solver.align.internal.lanes;

import java.util.Arrays;
import java.util.List;
import org.subseq.solver.SubstitutionMatrix;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.Meter;

/** The scores of each symbol of one sequence with each column of several others, one to a lane. */
final class QueryProfile {
  /** The words in a row of a wide batch. It trades longer loops against the cache. */
  static final int WIDE = 4;

  private static final int ASCII = 128;

  private final SubstitutionMatrix matrix;
  private final AntiDiagonal cells;
  private final RowLayout layout;

  /** The first sequence's symbols, after one for all that never match. */
  private final int[] symbols;

  /** For each word's worth of those symbols, their scores with each ASCII symbol; 0 until seen. */
  private final long[][] known;

  /** What fills a lane after its sequence's end; it never raises a score. */
  private final long padding;

  /** For each column, a square of lanes: first a word for each pair, then for each symbol. */
  private final long[][] squares;

  /** For each symbol of the first sequence, a row's words for each column. */
  private final long[] words;

  private final int stride;

  /** Row i's words of column j start at {@code offsets[i] + (i + j) * layout.words()}. */
  private final int[] offsets;

  QueryProfile(
      int[] first,
      int columns,
      SubstitutionMatrix matrix,
      AntiDiagonal cells,
      RowLayout layout,
      Meter meter) {
    this.matrix = matrix;
    this.cells = cells;
    this.layout = layout;
    DenseAlphabet alphabet = DenseAlphabet.of(first);
    symbols = new int[alphabet.size() + 1];
    Arrays.setAll(symbols, code -> code == 0 ? -1 : alphabet.symbol(code - 1));
    padding = layout.lanes().all(cells.biased(-SubstitutionMatrix.LIMIT));
    // An odd number of columns spreads the symbols over the cache's sets.
    stride = (columns | 1) * layout.words();
    words = meter.longs((alphabet.size() + 1L) * stride);
    squares = new long[layout.lanes().count()][];
    Arrays.setAll(squares, lane -> meter.longs(stride));
    known = new long[(symbols.length - 1) / squares.length + 1][ASCII];
    offsets = new int[first.length];
    Arrays.setAll(offsets, i -> (alphabet.code(first[i]) + 1) * stride - i * layout.words());
  }

  /** Takes the sequences of the lanes, the longest of which has so many columns. */
  void load(List<int[]> seconds, int columns) {
    int count = squares.length;
    int size = columns * layout.words();
    for (int code = 0; code < symbols.length; code += count) {
      for (int pair = 0; pair < layout.pairs(); pair++) {
        int[] second = pair < seconds.size() ? seconds.get(pair) : new int[0];
        spell(second, code / count, squares[layout.lane(pair)], layout.word(pair), columns);
      }
      layout.lanes().transpose(squares, size);
      for (int lane = 0; lane < count && code + lane < symbols.length; lane++) {
        System.arraycopy(squares[lane], 0, words, (code + lane) * stride, size);
      }
    }
  }

  /** Gives a range of rows their scores on the anti-diagonal where row and column have a sum. */
  void gather(int sum, int from, int to) {
    long[] scores = cells.scores;
    if (layout.words() == 1) {
      for (int i = from; i < to; i++) {
        scores[i] = words[offsets[i] + sum];
      }
      return;
    }
    for (int i = from; i < to; i++) {
      System.arraycopy(words, offsets[i] + sum * WIDE, scores, i * WIDE, WIDE);
    }
  }

  /** Writes for each column of a sequence its scores with one word's worth of symbols. */
  private void spell(int[] second, int block, long[] into, int word, int columns) {
    int step = layout.words();
    long[] seen = known[block];
    for (int j = 0; j < second.length; j++) {
      int symbol = second[j];
      long scores = symbol >= 0 && symbol < seen.length ? seen[symbol] : 0;
      into[j * step + word] = scores != 0 ? scores : lookUp(symbol, block);
    }
    for (int j = second.length; j < columns; j++) {
      into[j * step + word] = padding;
    }
  }

  private long lookUp(int symbol, int block) {
    long word = 0;
    int first = block * squares.length;
    for (int lane = 0; lane < squares.length && first + lane < symbols.length; lane++) {
      word =
          layout
              .lanes()
              .with(word, lane, cells.biased(matrix.score(symbols[first + lane], symbol)));
    }
    if (symbol >= 0 && symbol < ASCII) {
      known[block][symbol] = word;
    }
    return word;
  }
}
