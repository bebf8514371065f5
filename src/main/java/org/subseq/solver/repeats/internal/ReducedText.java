package org.subseq.solver.repeats.internal;

import java.util.Arrays;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Occurrences;

/**
 * The part of a sequence that can be in a block: the symbols that occur at least twice, as dense
 * codes. Every method works on this, so none meets a symbol that matches nothing.
 */
public final class ReducedText {
  private static final int BYTES_PER_SYMBOL = 20;

  public final int[] codes;
  public final int length;
  public final Occurrences occurrences;
  public final DenseAlphabet alphabet;

  /** Where each code stands in the sequence. */
  public final int[] places;

  public ReducedText(int[] sequence, Meter meter) {
    meter.reserve((long) BYTES_PER_SYMBOL * sequence.length);
    places = repeatedPlaces(sequence);
    length = places.length;
    codes = new int[length];
    Arrays.setAll(codes, i -> sequence[places[i]]);
    alphabet = DenseAlphabet.of(codes);
    Arrays.setAll(codes, i -> alphabet.code(codes[i]));
    occurrences = new Occurrences(codes, alphabet.size());
    meter.spend(8L * sequence.length);
  }

  /** Reading takes linear time and is needed for any answer, so the clock does not stop it. */
  public static ReducedText read(int[] sequence, Meter meter) {
    try (Meter.Scope overtime = meter.overtime()) {
      return new ReducedText(sequence, meter);
    }
  }

  private static int[] repeatedPlaces(int[] sequence) {
    DenseAlphabet all = DenseAlphabet.of(sequence);
    int[] counts = new int[all.size()];
    for (int symbol : sequence) {
      if (symbol >= 0) {
        counts[all.code(symbol)]++;
      }
    }
    int[] places = new int[Arrays.stream(counts).filter(count -> count > 1).sum()];
    for (int place = 0, next = 0; place < sequence.length; place++) {
      if (sequence[place] >= 0 && counts[all.code(sequence[place])] > 1) {
        places[next++] = place;
      }
    }
    return places;
  }

  public int[] slice(int from, int to) {
    return Arrays.copyOfRange(codes, from, to);
  }

  /** Returns the first position from {@code from} on that holds a code, else the length. */
  public int next(int code, int from) {
    int next = occurrences.next(code, from);
    return next == Occurrences.NONE ? length : next;
  }

  /** Returns an incumbent for the unit of a square or cube, with what the symbols' counts tell. */
  public Incumbent<int[]> newUnitIncumbent(int copies) {
    Incumbent<int[]> best = Incumbent.ofWords(longestUnitByCounts(copies));
    best.offer(commonestSymbolUnit(copies));
    return best;
  }

  /** Returns the longest unit that the symbols' counts allow in so many copies. */
  private int longestUnitByCounts(int copies) {
    int unit = 0;
    for (int code = 0; code < alphabet.size(); code++) {
      unit += occurrences.count(code) / copies;
    }
    return unit;
  }

  /** Returns the longest unit of one repeated symbol that occurs in so many copies. */
  private int[] commonestSymbolUnit(int copies) {
    int commonest = 0;
    for (int code = 1; code < alphabet.size(); code++) {
      if (occurrences.count(code) > occurrences.count(commonest)) {
        commonest = code;
      }
    }
    int[] unit = new int[length == 0 ? 0 : occurrences.count(commonest) / copies];
    Arrays.fill(unit, commonest);
    return unit;
  }
}
