package org.subseq.solver.motif.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.subseq.solver.internal.constraints.SymbolColumns;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.motif.internal.FinderLanes.FinderLane;

/**
 * Finds where some variants end, leaving their anchors aside: the Shift-And method, with a row of
 * bits for each number of mismatches (Wu and Manber) and optional places (Navarro and Raffinot).
 *
 * <p>A place's bit in row k is set if the text ends with the variant up to that place, with at most
 * k mismatches. The rows are the caller's, so the automaton itself never changes.
 */
final class ShiftAnd {
  /** Symbols below this find their column without a search. */
  private static final int DIRECT = 128;

  private static final int ROWS_IN_REGISTERS = 4;

  private final List<FinderLane> lanes;
  private final int[] lastBits;
  private final int rows;
  private final int words;
  private final SymbolColumns columns;

  /** At column · words + word; the columns of {@link #columns} follow the direct ones. */
  private final long[] allowed;

  // Masks of the places that can take the first symbol, hand on to a next place, be skipped, end.
  private final long[] opening;
  private final long[] advancing;
  private final long[] optional;
  private final long[] ending;

  ShiftAnd(List<FinderLane> lanes, int mismatches) {
    this.lanes = List.copyOf(lanes);
    rows = mismatches + 1;
    List<PatternElement> places = new ArrayList<>();
    lanes.forEach(lane -> places.addAll(lane.places()));
    words = (places.size() + Long.SIZE - 1) / Long.SIZE;
    opening = new long[words];
    advancing = new long[words];
    optional = new long[words];
    ending = new long[words];
    lastBits = new int[lanes.size()];
    for (int k = 0, bit = 0; k < lastBits.length; k++) {
      boolean opens = true;
      for (int place = 0, size = lanes.get(k).places().size(); place < size; place++, bit++) {
        boolean skippable = places.get(bit).min() == 0;
        opening[bit >>> 6] |= opens ? 1L << bit : 0;
        optional[bit >>> 6] |= skippable && place > 0 ? 1L << bit : 0;
        (place == size - 1 ? ending : advancing)[bit >>> 6] |= 1L << bit;
        opens &= skippable;
      }
      lastBits[k] = bit - 1;
    }
    columns =
        new SymbolColumns(
            lanes.stream().map(lane -> MotifPattern.anyOf(List.of(lane.variant()))).toList());
    // One more column, of zeros, is for the symbols that match nothing.
    allowed = new long[(DIRECT + columns.size() + 1) * words];
    for (int bit = 0; bit < places.size(); bit++) {
      PatternElement place = places.get(bit);
      for (int column = 0; place.negated() && column < DIRECT + columns.size(); column++) {
        allowed[column * words + (bit >>> 6)] |= 1L << bit;
      }
      for (int symbol : place.listed()) {
        allowed[column(symbol) * words + (bit >>> 6)] ^= 1L << bit;
      }
    }
  }

  private int column(int symbol) {
    if (symbol >= 0 && symbol < DIRECT) {
      return symbol;
    }
    return DIRECT + (symbol < 0 ? columns.size() : columns.of(symbol));
  }

  /** Returns the rows of the empty text. */
  long[] newState() {
    return new long[rows * words];
  }

  /** Reads a stretch of text, and reports each lane with the index after a symbol that ends it. */
  void read(long[] state, int[] text, int from, int to, ObjIntConsumer<FinderLane> ends) {
    for (int at = from; at < to; ) {
      if (words > 1 || rows > (optional[0] == 0 ? ROWS_IN_REGISTERS : 1)) {
        at = nextEnd(state, text, at, to);
      } else if (rows == 1 && (optional[0] | (opening[0] & advancing[0] << 1)) != 0) {
        at = nextFlexibleEnd(state, text, at, to);
      } else {
        at = rows == 1 ? nextExactEnd(state, text, at, to) : nextRigidEnd(state, text, at, to);
      }
      for (int k = 0; k < lastBits.length; k++) {
        if ((state[(rows - 1) * words + (lastBits[k] >>> 6)] >>> lastBits[k] & 1) != 0) {
          ends.accept(lanes.get(k), at);
        }
      }
    }
  }

  /** As {@link #nextEnd}, for one word without optional places or mismatches. */
  private int nextExactEnd(long[] state, int[] text, int from, int to) {
    long bits = state[0] & advancing[0];
    long opens = opening[0];
    long ends = ending[0];
    for (int at = from; at < to; at++) {
      // No last place is set, so no bit falls on a first one, and the sum is a quicker "or".
      bits = (2 * bits + opens) & allowed[column(text[at])];
      if ((bits & ends) != 0) {
        state[0] = bits;
        return at + 1;
      }
    }
    state[0] = bits;
    return to;
  }

  /** As {@link #nextEnd}, for one word without mismatches. */
  private int nextFlexibleEnd(long[] state, int[] text, int from, int to) {
    long bits = state[0] & advancing[0];
    long opens = opening[0];
    long ends = ending[0];
    long skippable = optional[0];
    for (int at = from; at < to; at++) {
      bits = (bits << 1 | opens) & allowed[column(text[at])];
      long entered = bits << 1 & skippable;
      if (entered != 0) {
        bits |= entered | (skippable & ~(skippable + entered));
      }
      if ((bits & ends) != 0) {
        state[0] = bits;
        return at + 1;
      }
    }
    state[0] = bits;
    return to;
  }

  /** As {@link #nextEnd}, for one word without optional places, and two to four rows. */
  private int nextRigidEnd(long[] state, int[] text, int from, int to) {
    long opens = opening[0];
    long ends = ending[0];
    // Counted from the row with the most mismatches. One that does not exist never opens.
    long fourthOpens = rows > 3 ? opens : 0;
    long thirdOpens = rows > 2 ? opens : 0;
    long fourth = rows > 3 ? state[rows - 4] : 0;
    long third = rows > 2 ? state[rows - 3] : 0;
    long second = state[rows - 2];
    long first = state[rows - 1];
    int at = from;
    do {
      long mask = allowed[column(text[at++])];
      fourth = fourth << 1 | fourthOpens;
      third = third << 1 | thirdOpens;
      second = second << 1 | opens;
      first = ((first << 1 | opens) & mask) | second;
      second = (second & mask) | third;
      third = (third & mask) | fourth;
      fourth &= mask;
    } while ((first & ends) == 0 && at < to);
    state[Math.max(0, rows - 4)] = fourth;
    state[Math.max(0, rows - 3)] = third;
    state[rows - 2] = second;
    state[rows - 1] = first;
    return at;
  }

  /** Reads at least one symbol, and returns the index after the first that ends a lane, if any. */
  private int nextEnd(long[] state, int[] text, int from, int to) {
    int at = from;
    long ended;
    do {
      int mask = column(text[at++]) * words;
      ended = 0;
      // Falling rows, so that the row with one mismatch less is still the old one.
      for (int row = (rows - 1) * words; row >= 0; row -= words) {
        long carry = 0;
        long entering = 0;
        long adding = 0;
        long fewerCarry = 0;
        for (int word = 0; word < words; word++) {
          long partial = state[row + word] & advancing[word];
          long bits = (partial << 1 | carry | opening[word]) & allowed[mask + word];
          carry = partial >>> 63;
          if (row > 0) {
            long fewer = state[row - words + word] & advancing[word];
            bits |= fewer << 1 | fewerCarry | opening[word];
            fewerCarry = fewer >>> 63;
          }
          // Adding a bit to a run of optional places flips the run from there up.
          long skippable = optional[word];
          long entered = (bits << 1 | entering) & skippable;
          long sum = skippable + entered + adding;
          entering = bits >>> 63;
          adding = (entered | (skippable & ~sum)) >>> 63;
          bits |= entered | (skippable & ~sum);
          state[row + word] = bits;
          ended |= bits & ending[word];
        }
      }
    } while (ended == 0 && at < to);
    return at;
  }
}
