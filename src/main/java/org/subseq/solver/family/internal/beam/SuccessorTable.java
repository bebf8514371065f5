package org.subseq.solver.family.internal.beam;

import java.util.Arrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Occurrences;

/**
 * Appends a symbol to a partial solution, which is given by how much of each member it has used.
 * That is one look-up for each member in a small alphabet, and a binary search in a large one.
 */
final class SuccessorTable {
  private static final int SMALL_ALPHABET = 32;
  private static final int MEMORY_SHARE = 6;
  private static final int STEPS_PER_SEARCH = 12;
  private static final int PIVOTS_TRIED = 4;

  private final int[][] members;
  private final int codes;
  private final Meter meter;

  /** By member, at position · codes + code: the next occurrence. */
  private final int[][] tables;

  /** In place of the tables, where those would be too large. */
  private final Occurrences[] occurrences;

  private final int[] everyCode;
  private final int[] someCodes;
  private final boolean[] listed;

  SuccessorTable(Family family, Meter meter) {
    this.meter = meter;
    members = family.members;
    codes = family.alphabet.size();
    boolean small =
        codes <= SMALL_ALPHABET
            && meter.fits(4.0 * MEMORY_SHARE * codes * (double) family.totalLength());
    tables = new int[small ? members.length : 0][];
    occurrences = new Occurrences[small ? 0 : members.length];
    for (int member = 0; member < tables.length; member++) {
      tables[member] = Occurrences.nextTable(members[member], codes, meter);
      meter.spend(tables[member].length);
    }
    for (int member = 0; member < occurrences.length; member++) {
      meter.reserveArray((long) members[member].length + codes, Integer.BYTES);
      meter.spend(4L * members[member].length);
      occurrences[member] = new Occurrences(members[member], codes);
    }
    everyCode = meter.ints(codes);
    Arrays.setAll(everyCode, code -> code);
    someCodes = meter.ints(codes);
    listed = new boolean[codes];
  }

  /** Writes the positions after a code, or returns false if some member has none left. */
  boolean advance(int[] from, int fromAt, int code, int[] to, int toAt) {
    meter.spend(2L * tables.length + (long) STEPS_PER_SEARCH * occurrences.length);
    for (int member = 0; member < tables.length; member++) {
      int next = tables[member][from[fromAt + member] * codes + code];
      if (next == Occurrences.NONE) {
        return false;
      }
      to[toAt + member] = next + 1;
    }
    for (int member = 0; member < occurrences.length; member++) {
      int next = occurrences[member].next(code, from[fromAt + member]);
      if (next == Occurrences.NONE) {
        return false;
      }
      to[toAt + member] = next + 1;
    }
    return true;
  }

  /**
   * Returns the codes that are worth appending; do not change them.
   *
   * @param insertable whether a solution stays one when any symbol is inserted. A code that comes
   *     after some other in every member is then never the best next step.
   */
  int[] choices(int[] from, int at, boolean insertable) {
    if (!insertable || codes <= SMALL_ALPHABET) {
      return everyCode;
    }
    int[] pivot = nearPivot(from, at);
    if (pivot.length == 0) {
      return everyCode;
    }
    int count = 0;
    for (int member = 0; member < members.length; member++) {
      for (int position = from[at + member]; position < pivot[member]; position++) {
        int code = members[member][position];
        if (!listed[code]) {
          listed[code] = true;
          someCodes[count++] = code;
        }
      }
      meter.spend(pivot[member] - from[at + member]);
    }
    for (int k = 0; k < count; k++) {
      listed[someCodes[k]] = false;
    }
    return Arrays.copyOf(someCodes, count);
  }

  /** Returns the positions after the nearest of the first member's next few codes, or none. */
  private int[] nearPivot(int[] from, int at) {
    int[] nearest = new int[0];
    long least = Long.MAX_VALUE;
    int[] next = new int[members.length];
    int end = Math.min(members[0].length, from[at] + PIVOTS_TRIED);
    for (int position = from[at]; position < end; position++) {
      if (advance(from, at, members[0][position], next, 0)) {
        long used = 0;
        for (int inMember : next) {
          used += inMember;
        }
        if (used < least) {
          least = used;
          nearest = next.clone();
        }
      }
    }
    return nearest;
  }
}
