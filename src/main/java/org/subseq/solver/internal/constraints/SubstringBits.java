package org.subseq.solver.internal.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.motif.PatternVariant;

/**
 * The part of a {@link MotifMatcher}'s state that follows the substrings: the Shift-And method,
 * with optional places as in Navarro and Raffinot, "Fast and Simple Character Classes and Bounded
 * Gaps Pattern Matching".
 *
 * <p>Each place of each variant has a bit, set if the solution ends with the variant up to that
 * place. For plain motifs the bits say what an Aho–Corasick node and a subset of motifs say. An
 * included pattern has one more bit, which stays set once it has occurred; its other bits then stay
 * clear, so that later partial matches make no new states.
 */
final class SubstringBits {
  private static final int NO_BIT = -1;

  /**
   * A variant's bits.
   *
   * @param lastOpening the last place that can take an occurrence's first symbol
   */
  private record Lane(int first, int lastOpening, int last, boolean atStart, boolean atEnd) {}

  private final boolean ordered;
  private final Lane[][] included;
  private final int[] minLengths;
  private final int[] doneBits;

  /**
   * By included pattern: its bits with its done bit, if it is one variant within one word; else 0.
   * The highest of them that is set then tells its progress.
   */
  private final int[] compactBits;

  /** Set after the first symbol, if an anchor needs to know. */
  private final int begunBit;

  private final int words;

  /** By bit: how many places that are not optional follow it in its variant. */
  private final int[] placesLeft;

  /** By column: the places that allow the column's symbols. */
  private final int[][] allowed;

  // Masks, named for the bits that they hold.
  private final int[] advancing;
  private final int[] lasting;
  private final int[] optional;
  private final int[] excludedOpenings;
  private final int[] excludedFirstOpenings;
  private final int[] forbidden;
  private final int[] forbiddenAtEnd;
  private final int[] completing;
  private final int[] survivingGaps;
  private final boolean anyOptional;

  SubstringBits(PatternConstraints constraints, SymbolColumns columns, Meter meter) {
    ordered = constraints.ordered();
    List<PatternElement> places = new ArrayList<>();
    included = new Lane[constraints.included().size()][];
    minLengths = new int[included.length];
    doneBits = new int[included.length];
    for (int k = 0; k < included.length; k++) {
      included[k] = lanes(constraints.included().get(k), places);
      minLengths[k] = constraints.included().get(k).minLength();
      doneBits[k] = addFlag(places);
    }
    List<Lane> excluded = new ArrayList<>();
    constraints.excluded().forEach(pattern -> excluded.addAll(List.of(lanes(pattern, places))));
    List<Lane> all = new ArrayList<>(excluded);
    for (Lane[] lanes : included) {
      all.addAll(List.of(lanes));
    }
    begunBit = all.stream().anyMatch(Lane::atStart) ? addFlag(places) : NO_BIT;
    words = (places.size() + 31) >>> 5;
    allowed = columns.masks(places, meter);
    placesLeft = meter.ints(places.size());
    advancing = new int[words];
    optional = new int[words];
    for (Lane lane : all) {
      for (int bit = lane.last; bit > lane.first; bit--) {
        set(advancing, 0, bit - 1);
        placesLeft[bit - 1] = placesLeft[bit] + places.get(bit).min();
        if (places.get(bit).min() == 0) {
          set(optional, 0, bit);
        }
      }
    }
    anyOptional = Arrays.stream(optional).anyMatch(word -> word != 0);
    excludedOpenings = new int[words];
    excludedFirstOpenings = new int[words];
    forbidden = new int[words];
    forbiddenAtEnd = new int[words];
    for (Lane lane : excluded) {
      for (int bit = lane.first; bit <= lane.lastOpening; bit++) {
        set(excludedFirstOpenings, 0, bit);
        if (!lane.atStart) {
          set(excludedOpenings, 0, bit);
        }
      }
      set(lane.atEnd ? forbiddenAtEnd : forbidden, 0, lane.last);
    }
    lasting = new int[words];
    completing = new int[words];
    compactBits = new int[included.length];
    survivingGaps = new int[words];
    Arrays.fill(survivingGaps, -1);
    for (int k = 0; k < included.length; k++) {
      set(lasting, 0, doneBits[k]);
      for (Lane lane : included[k]) {
        clear(survivingGaps, 0, lane.first, lane.last);
        set(completing, 0, lane.last);
      }
      int first = included[k][0].first;
      if (included[k].length == 1 && first >>> 5 == doneBits[k] >>> 5) {
        compactBits[k] = (2 << doneBits[k]) - (1 << first);
      }
    }
  }

  private static Lane[] lanes(MotifPattern pattern, List<PatternElement> places) {
    Lane[] lanes = new Lane[pattern.variants().size()];
    for (int k = 0; k < lanes.length; k++) {
      PatternVariant variant = pattern.variants().get(k);
      int first = places.size();
      places.addAll(variant.places());
      int lastOpening = first;
      while (places.get(lastOpening).min() == 0) {
        lastOpening++;
      }
      lanes[k] =
          new Lane(first, lastOpening, places.size() - 1, variant.atStart(), variant.atEnd());
    }
    return lanes;
  }

  /** Adds a bit that no symbol sets. */
  private static int addFlag(List<PatternElement> places) {
    places.add(PatternElement.of());
    return places.size() - 1;
  }

  int words() {
    return words;
  }

  /** Writes the bits after a symbol, or returns false if no solution can go on from there. */
  boolean step(int[] from, int fromAt, int column, int[] to, int toAt) {
    int[] mask = allowed[column];
    boolean first = begunBit != NO_BIT && !get(from, fromAt, begunBit);
    int[] openings = first ? excludedFirstOpenings : excludedOpenings;
    for (int word = 0, carry = 0; word < words; word++) {
      int partial = from[fromAt + word] & advancing[word];
      to[toAt + word] =
          ((partial << 1 | carry | openings[word]) & mask[word])
              | (from[fromAt + word] & lasting[word]);
      carry = partial >>> 31;
    }
    for (int k = 0; k < included.length; k++) {
      if (!get(from, fromAt, doneBits[k])) {
        open(included[k], mask, first, to, toAt);
        if (ordered) {
          break;
        }
      }
    }
    if (anyOptional) {
      skipOptionalPlaces(to, toAt);
    }
    int completed = 0;
    for (int word = 0; word < words; word++) {
      if ((to[toAt + word] & forbidden[word]) != 0) {
        return false;
      }
      completed |= to[toAt + word] & completing[word];
    }
    for (int k = 0; completed != 0 && k < included.length; k++) {
      for (Lane lane : included[k]) {
        if (!lane.atEnd && get(to, toAt, lane.last)) {
          clear(to, toAt, included[k][0].first, doneBits[k]);
          set(to, toAt, doneBits[k]);
        }
      }
    }
    if (begunBit == NO_BIT) {
      return true;
    }
    set(to, toAt, begunBit);
    return !missedAStart(to, toAt);
  }

  private static void open(Lane[] lanes, int[] mask, boolean first, int[] to, int toAt) {
    for (Lane lane : lanes) {
      for (int bit = lane.first; bit <= lane.lastOpening && (first || !lane.atStart); bit++) {
        to[toAt + (bit >>> 5)] |= mask[bit >>> 5] & (1 << bit);
      }
    }
  }

  /** Sets each optional place that only optional places separate from a set one before it. */
  private void skipOptionalPlaces(int[] state, int at) {
    // Adding a bit to a run of ones flips the run from there up. The carry ends in a place that is
    // not optional, as a variant's first place never counts as such.
    long carry = 0;
    for (int word = 0, shifted = 0; word < words; word++) {
      int entered = (state[at + word] << 1 | shifted) & optional[word];
      shifted = state[at + word] >>> 31;
      long sum = Integer.toUnsignedLong(optional[word]) + Integer.toUnsignedLong(entered) + carry;
      state[at + word] |= entered | (~(int) sum & optional[word]);
      carry = sum >>> 32;
    }
  }

  /** Returns whether an included pattern could only have begun with the solution, and did not. */
  private boolean missedAStart(int[] state, int at) {
    for (int k = 0; k < included.length; k++) {
      boolean possible = get(state, at, doneBits[k]);
      for (Lane lane : included[k]) {
        possible |= !lane.atStart || highest(state, at, lane) != NO_BIT;
      }
      if (!possible) {
        return true;
      }
    }
    return false;
  }

  /** Forgets the partial matches of included patterns. */
  void interrupt(int[] state, int at) {
    for (int word = 0; word < words; word++) {
      state[at + word] &= survivingGaps[word];
    }
  }

  /** Returns whether an included pattern is partly matched. */
  boolean isInsidePattern(int[] state, int at) {
    for (int word = 0; word < words; word++) {
      if ((state[at + word] & ~survivingGaps[word]) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns how many places of an included pattern's outline need no further symbol. */
  int progress(int[] state, int at, int pattern) {
    if (compactBits[pattern] != 0) {
      int word = doneBits[pattern] >>> 5;
      int bits = state[at + word] & compactBits[pattern];
      int highest = 32 * word + 31 - Integer.numberOfLeadingZeros(bits);
      return bits == 0 ? 0 : minLengths[pattern] - placesLeft[highest];
    }
    int left = get(state, at, doneBits[pattern]) ? 0 : minLengths[pattern];
    for (int k = 0; left > 0 && k < included[pattern].length; k++) {
      int bit = highest(state, at, included[pattern][k]);
      left = bit == NO_BIT ? left : Math.min(left, placesLeft[bit]);
    }
    return minLengths[pattern] - left;
  }

  /** Returns whether the solution ends with a pattern that is excluded from its end. */
  boolean forbidsEnd(int[] state, int at) {
    for (int word = 0; word < words; word++) {
      if ((state[at + word] & forbiddenAtEnd[word]) != 0) {
        return true;
      }
    }
    return false;
  }

  private static int highest(int[] state, int at, Lane lane) {
    for (int bit = lane.last; bit >= lane.first; bit = (bit & ~31) - 1) {
      int upToBit = state[at + (bit >>> 5)] << (31 - (bit & 31));
      if (upToBit != 0) {
        int highest = bit - Integer.numberOfLeadingZeros(upToBit);
        return highest < lane.first ? NO_BIT : highest;
      }
    }
    return NO_BIT;
  }

  private static boolean get(int[] bits, int at, int bit) {
    return (bits[at + (bit >>> 5)] >>> bit & 1) != 0;
  }

  private static void set(int[] bits, int at, int bit) {
    bits[at + (bit >>> 5)] |= 1 << bit;
  }

  private static void clear(int[] bits, int at, int from, int to) {
    for (int bit = from; bit < to; bit++) {
      bits[at + (bit >>> 5)] &= ~(1 << bit);
    }
  }
}
