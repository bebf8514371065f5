package org.subseq.solver.motif.internal;

import java.util.Arrays;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Occurrences;
import org.subseq.solver.motif.Motif;
import org.subseq.solver.motif.MotifPattern;

/** The strings that a motif with classes stands for, and where one fits into a sequence. */
public final class Spellings {
  /** In place of an interval's end: no minimal interval starts here. */
  public static final int NO_INTERVAL = 0;

  private Spellings() {}

  /** Returns their number; infinity for a pattern that is no plain motif. */
  public static double count(MotifPattern pattern) {
    return pattern.asMotif().map(Spellings::count).orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns their number. */
  public static double count(Motif motif) {
    double spellings = 1;
    for (int place = 0; place < motif.length(); place++) {
      spellings *= motif.symbols(place).length;
    }
    return spellings;
  }

  /** Returns one of them, in which a symbol that the alphabet lacks has a negative code. */
  public static int[] codes(Motif motif, int number, DenseAlphabet alphabet) {
    int[] codes = new int[motif.length()];
    for (int place = 0, rest = number; place < codes.length; place++) {
      int[] symbols = motif.symbols(place);
      codes[place] = alphabet.code(symbols[rest % symbols.length]);
      rest /= symbols.length;
    }
    return codes;
  }

  /**
   * Writes, for each start of a minimal interval that holds a spelling, the interval's end.
   *
   * @param unbroken whether the interval must hold nothing else
   */
  public static void findIntervals(
      int[] sequence, int[] spelling, int alphabetSize, boolean unbroken, int[] ends, Meter meter) {
    Arrays.fill(ends, NO_INTERVAL);
    // latestStart[p]: the last start from which the places up to p fit into what has been read.
    int[] latestStart = new int[spelling.length];
    Arrays.fill(latestStart, -1);
    Occurrences places = new Occurrences(spelling, alphabetSize);
    for (int at = 0; at < sequence.length; at++) {
      for (int k = places.count(sequence[at]) - 1; k >= 0; k--) {
        int place = places.position(sequence[at], k);
        latestStart[place] = place == 0 ? at : latestStart[place - 1];
      }
      int start = latestStart[spelling.length - 1];
      if (start >= 0
          && ends[start] == NO_INTERVAL
          && (!unbroken || at + 1 - start == spelling.length)) {
        ends[start] = at + 1;
      }
      meter.spend(spelling.length);
    }
  }
}
