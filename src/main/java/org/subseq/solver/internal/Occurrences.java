package org.subseq.solver.internal;

import java.util.Arrays;

/** The positions of each symbol in a sequence, in memory linear in its length. */
public final class Occurrences {
  /** In place of a position: the code does not occur again. */
  public static final int NONE = -1;

  private final int[] starts;
  private final int[] positions;

  /** Indexes a sequence of {@link DenseAlphabet} codes; negative ones are left out. */
  public Occurrences(int[] codes, int alphabetSize) {
    starts = new int[alphabetSize + 1];
    for (int code : codes) {
      if (code >= 0) {
        starts[code + 1]++;
      }
    }
    for (int code = 0; code < alphabetSize; code++) {
      starts[code + 1] += starts[code];
    }
    positions = new int[starts[alphabetSize]];
    int[] next = Arrays.copyOf(starts, alphabetSize);
    for (int i = 0; i < codes.length; i++) {
      if (codes[i] >= 0) {
        positions[next[codes[i]]++] = i;
      }
    }
  }

  /** Returns how often a code occurs. */
  public int count(int code) {
    return code < 0 ? 0 : starts[code + 1] - starts[code];
  }

  /** Returns the position of a code's occurrence, both counted from 0. */
  public int position(int code, int occurrence) {
    return positions[starts[code] + occurrence];
  }

  /** Returns how often a code occurs before a position, which numbers its next occurrence. */
  public int countBefore(int code, int position) {
    if (code < 0) {
      return 0;
    }
    int found = Arrays.binarySearch(positions, starts[code], starts[code + 1], position);
    return (found >= 0 ? found : -found - 1) - starts[code];
  }

  /** Returns a code's first position from a given one on, or {@link #NONE}. */
  public int next(int code, int from) {
    int passed = countBefore(code, from);
    return passed < count(code) ? position(code, passed) : NONE;
  }

  /** Returns every answer of {@link #next}, at from · alphabetSize + code; for a small alphabet. */
  public static int[] nextTable(int[] codes, int alphabetSize, Meter meter) {
    int[] table = meter.ints((codes.length + 1L) * alphabetSize);
    Arrays.fill(table, codes.length * alphabetSize, table.length, NONE);
    for (int from = codes.length - 1; from >= 0; from--) {
      int at = from * alphabetSize;
      System.arraycopy(table, at + alphabetSize, table, at, alphabetSize);
      if (codes[from] >= 0) {
        table[at + codes[from]] = from;
      }
    }
    return table;
  }
}
