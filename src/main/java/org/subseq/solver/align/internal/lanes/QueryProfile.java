package org.subseq.solver.align.internal.lanes;

import java.util.Arrays;
import java.util.List;
import org.subseq.solver.SubstitutionMatrix;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.Meter;

/** The scores of each symbol of one sequence with each column of several others, one to a lane. */
final class QueryProfile {
  private static final int ASCII = 128;
  private static final int MOST_LANES = 8;

  private final SubstitutionMatrix matrix;
  private final AntiDiagonal cells;
  private final Lanes lanes;
  private final DenseAlphabet alphabet;

  /** For each lane and ASCII symbol seen there, its scores with the first sequence's symbols. */
  private final long[][] rows = new long[MOST_LANES * ASCII][];

  /** For each lane, what fills it after its sequence's end; that never raises a score. */
  private final long[][] padding = new long[MOST_LANES][];

  /** For each symbol of the first sequence, a word for each column. */
  private final long[] words;

  private final int stride;

  /** Row i's word of column j is at {@code offsets[i] + i + j}. */
  private final int[] offsets;

  QueryProfile(
      int[] first,
      int columns,
      SubstitutionMatrix matrix,
      AntiDiagonal cells,
      Lanes lanes,
      Meter meter) {
    this.matrix = matrix;
    this.cells = cells;
    this.lanes = lanes;
    alphabet = DenseAlphabet.of(first);
    // An odd stride spreads the symbols over the cache's sets.
    stride = columns | 1;
    for (int lane = 0; lane < MOST_LANES; lane++) {
      long lowest = cells.biased(-SubstitutionMatrix.LIMIT);
      padding[lane] = new long[alphabet.size() + 1];
      Arrays.fill(padding[lane], lane < lanes.count() ? lanes.with(0, lane, lowest) : 0);
    }
    words = meter.longs((alphabet.size() + 1L) * stride);
    offsets = new int[first.length];
    Arrays.setAll(offsets, i -> (alphabet.code(first[i]) + 1) * stride - i);
  }

  /** Takes the sequences of the lanes, the longest of which has so many columns. */
  void load(List<int[]> seconds, int columns) {
    int[][] sequences = seconds.toArray(int[][]::new);
    long[][] column = padding.clone();
    for (int j = 0; j < columns; j++) {
      for (int lane = 0; lane < sequences.length; lane++) {
        column[lane] = j < sequences[lane].length ? row(lane, sequences[lane][j]) : padding[lane];
      }
      join(column, j);
    }
  }

  /** All lanes are joined in one loop, since one for each takes three times as long. */
  private void join(long[][] column, int j) {
    long[] a = column[0];
    long[] b = column[1];
    long[] c = column[2];
    long[] d = column[3];
    long[] e = column[4];
    long[] f = column[5];
    long[] g = column[6];
    long[] h = column[7];
    for (int k = 0; k < a.length; k++) {
      words[k * stride + j] = a[k] | b[k] | c[k] | d[k] | e[k] | f[k] | g[k] | h[k];
    }
  }

  /** Gives a range of rows their scores on the anti-diagonal where row and column have a sum. */
  void gather(int sum, int from, int to) {
    long[] scores = cells.scores;
    for (int i = from; i < to; i++) {
      scores[i] = words[offsets[i] + sum];
    }
  }

  private long[] row(int lane, int symbol) {
    if (symbol < 0 || symbol >= ASCII) {
      return scoresWith(symbol, lane);
    }
    int slot = symbol * MOST_LANES + lane;
    if (rows[slot] == null) {
      rows[slot] = scoresWith(symbol, lane);
    }
    return rows[slot];
  }

  private long[] scoresWith(int symbol, int lane) {
    long[] row = new long[alphabet.size() + 1];
    for (int code = 0; code < row.length; code++) {
      int score = matrix.score(code == 0 ? -1 : alphabet.symbol(code - 1), symbol);
      row[code] = lanes.with(0, lane, cells.biased(score));
    }
    return row;
  }
}
