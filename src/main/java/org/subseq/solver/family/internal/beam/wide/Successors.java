package org.subseq.solver.family.internal.beam.wide;

import java.util.Arrays;
import org.subseq.solver.internal.Meter;

/** For each member, position and code, the position after the code's next occurrence. */
final class Successors {
  /** Positions are chars, which halves the memory of a beam. */
  static final int LONGEST_MEMBER = Character.MAX_VALUE;

  /** In place of a position, where the code does not occur again. No symbol ends there. */
  static final char NONE = 0;

  final int[][] members;
  final int codes;

  /** By member, the number of its position 0 among the positions of all; last, their count. */
  final int[] starts;

  /** By code, at start + position. */
  final char[][] after;

  Successors(int[][] members, int codes, Meter meter) {
    this.members = members;
    this.codes = codes;
    starts = new int[members.length + 1];
    for (int member = 0; member < members.length; member++) {
      starts[member + 1] = starts[member] + members[member].length + 1;
    }
    after = new char[codes][];
    Arrays.setAll(after, code -> table(code, meter));
  }

  int positions() {
    return starts[members.length];
  }

  private char[] table(int code, Meter meter) {
    char[] table = new char[meter.reserveArray(positions(), Character.BYTES)];
    for (int member = 0; member < members.length; member++) {
      char next = NONE;
      for (int position = members[member].length - 1; position >= 0; position--) {
        next = members[member][position] == code ? (char) (position + 1) : next;
        table[starts[member] + position] = next;
      }
    }
    meter.spend(table.length);
    return table;
  }
}
