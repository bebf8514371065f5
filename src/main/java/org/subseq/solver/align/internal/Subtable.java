package org.subseq.solver.align.internal;

import java.util.Arrays;
import org.subseq.solver.internal.IntArrays;

/**
 * Two stretches that are to be aligned from end to end, as a part of a longer alignment. A gap that
 * continues the column before the box, or leads into the one after it, is not charged for opening.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Subtable(int[] first, int[] second, Move before, Move after) {
  /** Returns the box of two whole sequences. */
  public static Subtable of(int[] first, int[] second) {
    return new Subtable(first, second, Move.PAIR, Move.PAIR);
  }

  public int rows() {
    return first.length;
  }

  public int columns() {
    return second.length;
  }

  /** Returns the point after both stretches. */
  public TablePoint corner() {
    return new TablePoint(first.length, second.length);
  }

  public long cells() {
    return (long) first.length * second.length;
  }

  /** Returns the part between two points, with pairs before and after it. */
  public Subtable part(int top, int left, int bottom, int right) {
    return of(Arrays.copyOfRange(first, top, bottom), Arrays.copyOfRange(second, left, right));
  }

  public Subtable between(Move newBefore, Move newAfter) {
    return new Subtable(first, second, newBefore, newAfter);
  }

  public Subtable reversed() {
    return new Subtable(IntArrays.reversed(first), IntArrays.reversed(second), after, before);
  }
}
