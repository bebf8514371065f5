package org.subseq.solver.internal.constraints;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.Motif;
import org.subseq.solver.motif.MotifConstraints;

/**
 * Follows any number of motifs along a growing solution. A state is {@link #width} ints in the
 * caller's array, all zero for the empty solution, so a beam can keep and drop states as it likes.
 * {@link MotifAutomaton} numbers these states and remembers their steps.
 *
 * <p>A state has a bit for each place of each substring motif, set if the solution ends with the
 * motif up to that place, and then the number of matched places of each subsequence motif. Without
 * classes, the bits say what an Aho–Corasick node and a subset of motifs say. An included motif
 * that is complete keeps its last bit and no other, so its later partial matches make no new
 * states.
 *
 * <p>The <em>required</em> motifs are the included substrings followed by the included
 * subsequences. A step takes time linear in the number of motifs and in the width.
 */
public final class MotifMatcher {
  private final MotifConstraints constraints;
  private final List<Motif> required;

  /** The symbols that any motif names, sorted. Column 0 stands for all other symbols. */
  private final int[] symbols;

  /** By column: a bit for each place that allows the column's symbol. */
  private final int[][] allowed;

  /** The first bit of each motif, in the order included, excluded, and both as subsequences. */
  private final int[] firstBit;

  private final int[] startBits;
  private final int[] lastBits;
  private final int[] forbiddenBits;
  private final int included;
  private final int substrings;
  private final int includedSubsequences;
  private final int words;
  private final int width;

  /** Prepares the motifs as they are; see {@link Redundancy} for dropping implied ones first. */
  public MotifMatcher(MotifConstraints constraints, Meter meter) {
    this.constraints = constraints;
    required =
        Stream.concat(constraints.included().stream(), constraints.includedSubsequences().stream())
            .toList();
    List<Motif> motifs =
        Stream.of(
                constraints.included(),
                constraints.excluded(),
                constraints.includedSubsequences(),
                constraints.excludedSubsequences())
            .flatMap(List::stream)
            .toList();
    included = constraints.included().size();
    substrings = included + constraints.excluded().size();
    includedSubsequences = constraints.includedSubsequences().size();
    firstBit = new int[motifs.size() + 1];
    for (int k = 0; k < motifs.size(); k++) {
      firstBit[k + 1] = firstBit[k] + motifs.get(k).length();
    }
    words = (firstBit[substrings] + 31) >>> 5;
    width = words + motifs.size() - substrings;
    symbols = motifs.stream().flatMapToInt(MotifMatcher::symbols).distinct().sorted().toArray();
    allowed = new int[symbols.length + 1][];
    Arrays.setAll(allowed, column -> meter.ints((firstBit[motifs.size()] + 31) >>> 5));
    startBits = new int[words];
    lastBits = new int[words];
    forbiddenBits = new int[words];
    for (int k = 0; k < motifs.size(); k++) {
      for (int place = 0; place < motifs.get(k).length(); place++) {
        for (int symbol : motifs.get(k).symbols(place)) {
          set(allowed[column(symbol)], 0, firstBit[k] + place);
        }
      }
    }
    for (int k = 0; k < substrings; k++) {
      set(lastBits, 0, firstBit[k + 1] - 1);
      if (k >= included) {
        set(startBits, 0, firstBit[k]);
        set(forbiddenBits, 0, firstBit[k + 1] - 1);
      }
    }
  }

  private static IntStream symbols(Motif motif) {
    return IntStream.range(0, motif.length()).flatMap(place -> IntStream.of(motif.symbols(place)));
  }

  /** Returns the constraints that this matcher follows. */
  public MotifConstraints constraints() {
    return constraints;
  }

  /** Returns the included substrings followed by the included subsequences. */
  public List<Motif> required() {
    return required;
  }

  /** Returns the number of ints in a state; 0 without motifs. */
  public int width() {
    return width;
  }

  /** Returns the number of columns. */
  public int columns() {
    return allowed.length;
  }

  /** Returns the column by which a symbol steps; symbols that no motif names share one. */
  public int column(int symbol) {
    return Math.max(0, Arrays.binarySearch(symbols, symbol) + 1);
  }

  /**
   * Writes the state that follows when a symbol is appended. The two states must not overlap.
   *
   * @return false if the symbol completes an excluded motif; the new state is then meaningless
   */
  public boolean step(int[] from, int fromAt, int column, int[] to, int toAt) {
    int[] mask = allowed[column];
    int carry = 0;
    for (int word = 0; word < words; word++) {
      // Without the last bits, no match runs over into the next motif.
      int partial = from[fromAt + word] & ~lastBits[word];
      int next = (partial << 1 | carry | startBits[word]) & mask[word];
      if ((next & forbiddenBits[word]) != 0) {
        return false;
      }
      to[toAt + word] = next | (from[fromAt + word] & lastBits[word]);
      carry = partial >>> 31;
    }
    for (int k = 0; k < included; k++) {
      int last = firstBit[k + 1] - 1;
      if (!get(from, fromAt, last)) {
        if (get(mask, 0, firstBit[k])) {
          set(to, toAt, firstBit[k]);
        }
        if (get(to, toAt, last)) {
          clearPartial(to, toAt, k);
        }
        if (constraints.ordered()) {
          break;
        }
      }
    }
    for (int counter = 0; counter < width - words; counter++) {
      int k = substrings + counter;
      int bit = firstBit[k] + from[fromAt + words + counter];
      if (bit < firstBit[k + 1] && get(mask, 0, bit)) {
        bit++;
      }
      if (bit == firstBit[k + 1] && counter >= includedSubsequences) {
        return false;
      }
      to[toAt + words + counter] = bit - firstBit[k];
    }
    return true;
  }

  /** Forgets the partial matches of included substrings, as a gap in an unbroken motif demands. */
  void interrupt(int[] state, int at) {
    for (int k = 0; k < included; k++) {
      clearPartial(state, at, k);
    }
  }

  /**
   * Returns how many places of a required motif are matched: its length once it is complete, and
   * for a substring otherwise its longest partial match.
   */
  public int progress(int[] state, int at, int motif) {
    if (motif >= included) {
      return state[at + words + motif - included];
    }
    int bit = firstBit[motif + 1] - 1;
    while (bit >= firstBit[motif]) {
      int upToBit = state[at + (bit >>> 5)] << (31 - (bit & 31));
      if (upToBit != 0) {
        return Math.max(0, bit - Integer.numberOfLeadingZeros(upToBit) + 1 - firstBit[motif]);
      }
      bit = (bit & ~31) - 1;
    }
    return 0;
  }

  /** Returns the sum of the required motifs' unmatched places; a state accepts if that is 0. */
  public int owed(int[] state, int at) {
    int owed = 0;
    for (int motif = 0; motif < required.size(); motif++) {
      owed += required.get(motif).length() - progress(state, at, motif);
    }
    return owed;
  }

  private void clearPartial(int[] state, int at, int motif) {
    for (int bit = firstBit[motif]; bit < firstBit[motif + 1] - 1; bit++) {
      state[at + (bit >>> 5)] &= ~(1 << bit);
    }
  }

  private static boolean get(int[] bits, int at, int bit) {
    return (bits[at + (bit >>> 5)] >>> bit & 1) != 0;
  }

  private static void set(int[] bits, int at, int bit) {
    bits[at + (bit >>> 5)] |= 1 << bit;
  }
}
