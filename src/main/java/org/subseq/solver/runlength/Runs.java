package org.subseq.solver.runlength;

import java.util.Arrays;
import org.subseq.solver.Positions;
import org.subseq.solver.runlength.internal.RunLengthString;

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

  private final RunLengthString string;

  private Runs(RunLengthString string) {
    this.string = string;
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
    return string.runs();
  }

  /** Returns the number of symbols. */
  public long length() {
    return string.length();
  }

  /** Returns the symbol of a run, counted from 0. */
  public int symbol(int run) {
    return string.symbol(run);
  }

  /** Returns the number of symbols in a run. */
  public long count(int run) {
    return string.count(run);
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
      for (int run = string.runAt(from); from < positions.end(range); run++) {
        long to = Math.min(string.end(run), positions.end(range));
        selected.add(symbol(run), to - from);
        from = to;
      }
    }
    return selected.build();
  }

  RunLengthString string() {
    return string;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Runs runs && string.equals(runs.string);
  }

  @Override
  public int hashCode() {
    return string.hashCode();
  }

  /** Returns each run's symbol, as a number, and its count: {@code 67^12 72^5}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int run = 0; run < runs(); run++) {
      text.append(run == 0 ? "" : " ").append(symbol(run)).append('^').append(count(run));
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
      return new Runs(
          new RunLengthString(Arrays.copyOf(symbols, size), Arrays.copyOf(starts, size + 1)));
    }
  }
}
