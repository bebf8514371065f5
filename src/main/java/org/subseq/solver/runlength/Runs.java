package org.subseq.solver.runlength;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;

/**
 * A sequence kept as runs of equal symbols. It is immutable, and no two neighbouring runs have the
 * same symbol.
 *
 * <pre>{@code
 * Runs helix = new Runs.Builder().add('C', 12).add('H', 5_000_000_000L).build();
 * Runs turn = Runs.of("HHCCHH".codePoints().toArray());
 * }</pre>
 */
public final class Runs {
  /** The sequence of no symbols; as a motif, it demands nothing. */
  public static final Runs EMPTY = new Builder().build();

  private final int[] symbols;

  /** Where each run starts, and at last the length. */
  private final long[] starts;

  private Runs(int[] symbols, long[] starts) {
    this.symbols = symbols;
    this.starts = starts;
  }

  /** Returns the runs of a sequence that is written out. */
  public static Runs of(int... sequence) {
    Builder builder = new Builder();
    for (int symbol : sequence) {
      builder.add(symbol, 1);
    }
    return builder.build();
  }

  /** Returns the number of runs. */
  public int runs() {
    return symbols.length;
  }

  /** Returns the number of symbols. */
  public long length() {
    return starts[symbols.length];
  }

  /** Returns the symbol of a run, counted from 0. */
  public int symbol(int run) {
    return symbols[run];
  }

  /** Returns the number of symbols in a run. */
  public long count(int run) {
    return end(run) - start(run);
  }

  /**
   * Returns the symbols at some positions, such as those of a solution.
   *
   * @throws IllegalArgumentException if a position lies past the end
   */
  public Runs select(Positions positions) {
    long last = positions.ranges() == 0 ? 0 : positions.end(positions.ranges() - 1);
    if (last > length()) {
      throw new IllegalArgumentException(
          "Position " + last + " lies past a sequence of " + length() + " symbols");
    }
    Builder selected = new Builder();
    for (int range = 0; range < positions.ranges(); range++) {
      long from = positions.start(range);
      for (int run = runAt(from); from < positions.end(range); run++) {
        long to = Math.min(end(run), positions.end(range));
        selected.add(symbols[run], to - from);
        from = to;
      }
    }
    return selected.build();
  }

  long start(int run) {
    return starts[run];
  }

  long end(int run) {
    return starts[run + 1];
  }

  /** Returns the run that holds a position; for the position after the last, {@link #runs}. */
  int runAt(long position) {
    int found = Arrays.binarySearch(starts, position);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns the symbol of each run; the caller must not change it. */
  int[] symbols() {
    return symbols;
  }

  /** Writes out a stretch, with each symbol replaced by its code. */
  int[] expand(long from, long to, IntUnaryOperator code, Meter meter) {
    int[] sequence = meter.ints(to - from);
    for (int run = runAt(from), filled = 0; filled < sequence.length; run++) {
      int end = (int) (Math.min(end(run), to) - from);
      Arrays.fill(sequence, filled, end, code.applyAsInt(symbols[run]));
      filled = end;
    }
    return sequence;
  }

  Runs reversed(Meter meter) {
    int[] mirroredSymbols = IntArrays.reversed(symbols, meter);
    long[] mirroredStarts = meter.longs(starts.length);

    Arrays.setAll(mirroredStarts, run -> length() - starts[runs() - run]);
    return new Runs(mirroredSymbols, mirroredStarts);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Runs runs
        && Arrays.equals(symbols, runs.symbols)
        && Arrays.equals(starts, runs.starts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(symbols) + Arrays.hashCode(starts);
  }

  /** Returns each run's symbol, as a number, and its count: {@code 67^12 72^5}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int run = 0; run < runs(); run++) {
      text.append(run == 0 ? "" : " ").append(symbols[run]).append('^').append(count(run));
    }
    return text.toString();
  }

  /** Collects runs from left to right, and joins neighbours that have the same symbol. */
  public static final class Builder {
    private int[] symbols = new int[15];
    private long[] starts = new long[16];
    private int size;

    /** Starts with no runs. */
    public Builder() {}

    /**
     * Appends copies of a symbol.
     *
     * @throws IllegalArgumentException if the count is negative, or the sequence would be longer
     *     than {@link Long#MAX_VALUE}
     */
    public Builder add(int symbol, long count) {
      long length = starts[size];
      if (count < 0 || count > Long.MAX_VALUE - length) {
        throw new IllegalArgumentException(
            "A run of " + count + " symbols cannot follow " + length + " others");
      }
      if (count > 0 && (size == 0 || symbols[size - 1] != symbol)) {
        if (size == symbols.length) {
          symbols = Arrays.copyOf(symbols, 2 * size);
          starts = Arrays.copyOf(starts, 2 * size + 1);
        }
        symbols[size++] = symbol;
      }
      starts[size] = length + count;
      return this;
    }

    /** Returns the runs added so far. */
    public Runs build() {
      return new Runs(Arrays.copyOf(symbols, size), Arrays.copyOf(starts, size + 1));
    }
  }
}
