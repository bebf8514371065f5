package org.subseq.solver.runlength.internal;

import java.util.Arrays;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.Meter;

/**
 * The runs of one sequence, sorted by symbol. It counts and finds the copies of a symbol in O(log
 * n) time, and takes O(n) memory.
 *
 * <p>A <em>slot</em> is a run's place in that order, so the runs of one symbol have consecutive
 * slots. Runs of negative symbols have none.
 */
public final class RunIndex {
  private final RunLengthString runs;
  private final DenseAlphabet alphabet;

  /** The first slot of each code, and at last the number of slots. */
  private final int[] firstSlots;

  private final long[] starts;
  private final long[] ends;

  /** The number of symbols in all earlier slots. */
  private final long[] before;

  public RunIndex(RunLengthString runs, Meter meter) {
    this.runs = runs;
    alphabet = DenseAlphabet.of(runs.symbols());
    int[] codes = alphabet.encode(runs.symbols());
    firstSlots = meter.ints(alphabet.size() + 1L);
    for (int code : codes) {
      if (code >= 0) {
        firstSlots[code + 1]++;
      }
    }
    for (int code = 0; code < alphabet.size(); code++) {
      firstSlots[code + 1] += firstSlots[code];
    }
    int slots = firstSlots[alphabet.size()];
    starts = meter.longs(slots);
    ends = meter.longs(slots);
    before = meter.longs(slots + 1L);
    int[] next = firstSlots.clone();
    for (int run = 0; run < codes.length; run++) {
      if (codes[run] >= 0) {
        int slot = next[codes[run]]++;
        starts[slot] = runs.start(run);
        ends[slot] = runs.end(run);
      }
    }
    for (int slot = 0; slot < slots; slot++) {
      before[slot + 1] = before[slot] + (ends[slot] - starts[slot]);
    }
  }

  public RunLengthString runs() {
    return runs;
  }

  public long start(int slot) {
    return starts[slot];
  }

  public long end(int slot) {
    return ends[slot];
  }

  /** Returns the slot of the first run of a symbol that ends after a position. */
  public int slotFrom(int symbol, long position) {
    int code = alphabet.code(symbol);
    if (code < 0) {
      return 0;
    }
    int found = Arrays.binarySearch(ends, firstSlots[code], firstSlots[code + 1], position);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns the slot after the last run of a symbol that starts before a position. */
  public int slotTo(int symbol, long position) {
    int code = alphabet.code(symbol);
    if (code < 0) {
      return 0;
    }
    int found = Arrays.binarySearch(starts, firstSlots[code], firstSlots[code + 1], position);
    return found >= 0 ? found : -found - 1;
  }

  /** Returns how often a symbol occurs. */
  long count(int symbol) {
    int code = alphabet.code(symbol);
    return code < 0 ? 0 : before[firstSlots[code + 1]] - before[firstSlots[code]];
  }

  /** Returns how often a symbol occurs before a position. */
  long countBefore(int symbol, long position) {
    int code = alphabet.code(symbol);
    int slot = slotTo(symbol, position);
    if (code < 0 || slot == firstSlots[code]) {
      return 0;
    }
    return before[slot] - before[firstSlots[code]] - Math.max(0, ends[slot - 1] - position);
  }

  /** Returns the position of a symbol's copy, counted from 0, which must exist. */
  long position(int symbol, long copy) {
    long rank = before[firstSlots[alphabet.code(symbol)]] + copy;
    int found = Arrays.binarySearch(before, rank);
    int slot = found >= 0 ? found : -found - 2;
    return starts[slot] + (rank - before[slot]);
  }

  /**
   * Adds the first copies of a symbol from a position on, which must exist, and returns the
   * position after them.
   */
  long take(int symbol, long copies, long from, Positions.Builder taken) {
    long position = from;
    long missing = copies;
    for (int slot = slotFrom(symbol, from); missing > 0; slot++) {
      long start = Math.max(from, starts[slot]);
      long length = Math.min(missing, ends[slot] - start);
      taken.add(start, length);
      missing -= length;
      position = start + length;
    }
    return position;
  }

  /** Returns how many symbols two sequences share when their order is ignored. */
  long sharedSymbols(RunIndex other) {
    long shared = 0;
    for (int code = 0; code < alphabet.size(); code++) {
      int symbol = alphabet.symbol(code);
      shared += Math.min(count(symbol), other.count(symbol));
    }
    return shared;
  }
}
