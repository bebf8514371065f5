package org.subseq.solver.runlength.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.runlength.Runs;

/**
 * A run-length encoded string: the arrays behind {@link Runs}, with what the methods ask of them.
 */
public final class RunLengthString {
  public static final RunLengthString EMPTY = new RunLengthString(new int[0], new long[1]);

  private final int[] symbols;

  /** Where each run starts, and at last the length. */
  private final long[] starts;

  /** Takes over the arrays, in which no two neighbouring runs have the same symbol. */
  public RunLengthString(int[] symbols, long[] starts) {
    this.symbols = symbols;
    this.starts = starts;
  }

  public int runs() {
    return symbols.length;
  }

  public long length() {
    return starts[symbols.length];
  }

  public int symbol(int run) {
    return symbols[run];
  }

  public long count(int run) {
    return end(run) - start(run);
  }

  public long start(int run) {
    return starts[run];
  }

  public long end(int run) {
    return starts[run + 1];
  }

  /** Returns the run that holds a position; for the position after the last, {@link #runs}. */
  public int runAt(long position) {
    int found = Arrays.binarySearch(starts, position);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns the symbol of each run; the caller must not change it. */
  public int[] symbols() {
    return symbols;
  }

  /** Writes out a stretch, with each symbol replaced by its code. */
  public int[] expand(long from, long to, IntUnaryOperator code, Meter meter) {
    int[] sequence = meter.ints(to - from);
    for (int run = runAt(from), filled = 0; filled < sequence.length; run++) {
      int end = (int) (Math.min(end(run), to) - from);
      Arrays.fill(sequence, filled, end, code.applyAsInt(symbols[run]));
      filled = end;
    }
    return sequence;
  }

  public RunLengthString reversed(Meter meter) {
    int[] mirroredSymbols = IntArrays.reversed(symbols, meter);
    long[] mirroredStarts = meter.longs(starts.length);

    Arrays.setAll(mirroredStarts, run -> length() - starts[runs() - run]);
    return new RunLengthString(mirroredSymbols, mirroredStarts);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RunLengthString string
        && Arrays.equals(symbols, string.symbols)
        && Arrays.equals(starts, string.starts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(symbols) + Arrays.hashCode(starts);
  }
}
