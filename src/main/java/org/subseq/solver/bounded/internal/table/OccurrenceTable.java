package org.subseq.solver.bounded.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.subseq.solver.bounded.RepetitionBoundedLcs.Method;
import org.subseq.solver.bounded.internal.AnytimeMethod;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

/**
 * The LCS table with one more dimension: the vector of how often each symbol has been used. Only
 * symbols that can exceed their bound, or are required, are counted.
 *
 * <p>Time is O(V·n·m), where V is the product of (bound + 1) over those symbols; that is at most
 * 1.44225^n, and 1.41422^n if all bounds are 1. The solution is traced from every √n-th row, so
 * memory is O(V·m·√n).
 *
 * <p>Asahiro, Jansson, Lin, Miyano, Ono and Utashima, "Exact algorithms for the repetition-bounded
 * longest common subsequence problem", section 4.
 */
public final class OccurrenceTable implements AnytimeMethod {
  private static final int IMPOSSIBLE = Integer.MIN_VALUE / 2;
  private static final int STEPS_PER_CELL = 10;

  private final BoundedInstance instance;
  private final Incumbent<int[]> best;
  private final Meter meter;
  private final int blockRows;

  /** What one more of a symbol adds to the number of a vector. */
  private final int[] strides;

  private int vectors = 1;

  public OccurrenceTable(BoundedInstance instance, Incumbent<int[]> best, Meter meter) {
    this.instance = instance;
    this.best = best;
    this.meter = meter;
    blockRows = (int) Math.sqrt(instance.first.length) + 1;
    strides = new int[instance.symbols];
  }

  @Override
  public Method method() {
    return Method.TABLE;
  }

  /** Returns the highest count that is told apart: 1 for a symbol that is only required. */
  private int highestCount(int symbol) {
    return instance.scarce(symbol) ? instance.limit(symbol) : instance.required(symbol) ? 1 : 0;
  }

  @Override
  public double estimatedSteps() {
    double count = 1;
    for (int symbol = 0; symbol < instance.symbols; symbol++) {
      count *= highestCount(symbol) + 1;
    }
    double columns = instance.second.length + 1.0;
    return meter.fits(count * columns * (2.0 * blockRows + 2) * Integer.BYTES)
        ? 2 * (count + STEPS_PER_CELL) * columns * instance.first.length
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public void advance() {
    for (int symbol = 0; symbol < instance.symbols; symbol++) {
      strides[symbol] = vectors;
      vectors = Math.multiplyExact(vectors, highestCount(symbol) + 1);
    }
    try (Meter.Scope scope = meter.scope()) {
      int n = instance.first.length;
      int[][] rows = new int[n + 1][];
      int[][] block = new int[blockRows][];
      Arrays.setAll(block, k -> newRow());
      for (int i = 0; i <= n; i++) {
        rows[i] = i % blockRows == 0 || i == n ? newRow() : block[i % blockRows];
      }
      fillLastRow(rows[n]);
      // Between the kept rows, two of the block take turns, so that they stay in the cache.
      int[][] turns = {block[0], block[blockRows - 1]};
      int[] below = rows[n];
      for (int i = n - 1; i >= 0; i--) {
        int[] row = i % blockRows == 0 ? rows[i] : turns[i % 2];
        fill(row, below, instance.first[i], 0);
        below = row;
        meter.progress(0.5 * (n - i) / n);
      }
      best.limitTo(Math.max(-1, rows[0][0]));
      if (rows[0][0] >= 0) {
        best.offer(trace(rows));
      }
    }
  }

  private int[] newRow() {
    return meter.ints((instance.second.length + 1L) * vectors);
  }

  private void fillLastRow(int[] row) {
    for (int symbol = 0; symbol < instance.symbols; symbol++) {
      for (int vector = 0; instance.required(symbol) && vector < vectors; vector++) {
        row[vector] = count(vector, symbol) == 0 ? IMPOSSIBLE : row[vector];
      }
    }
    for (int start = vectors; start < row.length; start += vectors) {
      System.arraycopy(row, 0, row, start, vectors);
    }
  }

  private int count(int vector, int symbol) {
    return vector / strides[symbol] % (highestCount(symbol) + 1);
  }

  /** Entry j·V + v is the longest continuation in the suffixes from this row and j, after v. */
  private void fill(int[] row, int[] below, int symbol, int firstColumn) {
    int end = instance.second.length * vectors;
    System.arraycopy(below, end, row, end, vectors);
    int stride = highestCount(symbol) == 0 ? vectors : strides[symbol];
    int period = stride * (highestCount(symbol) + 1);
    int gainAtHighest = instance.scarce(symbol) ? 0 : 1;
    for (int j = instance.second.length - 1, cell = j * vectors;
        j >= firstColumn;
        j--, cell -= vectors) {
      if (instance.second[j] != symbol) {
        for (int v = cell; v < cell + vectors; v++) {
          row[v] = Math.max(below[v], row[v + vectors]);
        }
      } else {
        // A match is taken whenever its symbol is still allowed, since no later one is better.
        for (int start = cell; start < cell + vectors; start += period) {
          int highest = start + period - stride;
          for (int v = start; v < highest; v++) {
            row[v] = below[v + vectors + stride] + 1;
          }
          for (int v = highest; v < start + period; v++) {
            row[v] = below[v + vectors] + gainAtHighest;
          }
        }
      }
      meter.spend(vectors / 2 + STEPS_PER_CELL);
    }
  }

  private int[] trace(int[][] rows) {
    IntStream.Builder word = IntStream.builder();
    int n = instance.first.length;
    int vector = 0;
    int j = 0;
    for (int i = 0; i < n && j < instance.second.length; i++) {
      if (i % blockRows == 0) {
        for (int row = Math.min(n, i + blockRows) - 1; row > i; row--) {
          fill(rows[row], rows[row + 1], instance.first[row], j);
        }
        meter.progress(0.5 + 0.5 * i / n);
      }
      int symbol = instance.first[i];
      int length = rows[i][j * vectors + vector];
      if (rows[i + 1][j * vectors + vector] < length) {
        while (instance.second[j] != symbol) {
          j++;
        }
        j++;
        word.add(symbol);
        vector += count(vector, symbol) < highestCount(symbol) ? strides[symbol] : 0;
      }
    }
    return word.build().toArray();
  }
}
