package org.subseq.solver.internal;

import java.util.Arrays;

/** Reverses, rotates, selects from, searches and grows arrays. */
public final class IntArrays {
  private IntArrays() {}

  /** Returns a copy in the opposite order. */
  public static int[] reversed(int[] array) {
    int[] reversed = new int[array.length];
    Arrays.setAll(reversed, k -> array[array.length - 1 - k]);
    return reversed;
  }

  /** Returns the same, and reserves its memory. */
  public static int[] reversed(int[] array, Meter meter) {
    meter.reserveArray(array.length, Integer.BYTES);
    return reversed(array);
  }

  /** Returns the elements at some indices. */
  public static int[] select(int[] array, int[] indices) {
    int[] selected = new int[indices.length];
    Arrays.setAll(selected, k -> array[indices[k]]);
    return selected;
  }

  /** Returns so many elements from a start on, going round the array as a circle. */
  public static int[] arc(int[] circle, int start, int length) {
    int[] arc = new int[length];
    for (int filled = 0, from = start; filled < length; from = 0) {
      int piece = Math.min(length - filled, circle.length - from);
      System.arraycopy(circle, from, arc, filled, piece);
      filled += piece;
    }
    return arc;
  }

  /** Returns how many elements of a strictly rising array are less than a value. */
  public static int countBelow(int[] rising, int value) {
    int found = Arrays.binarySearch(rising, value);
    return found >= 0 ? found : -found - 1;
  }

  /** Returns a longer copy of a reserved array, with the filler in its new elements. */
  public static int[] resize(int[] array, long length, int filler, Meter meter) {
    int[] longer = Arrays.copyOf(array, meter.reserveArray(length, Integer.BYTES));
    if (filler != 0) {
      Arrays.fill(longer, array.length, longer.length, filler);
    }
    meter.release((long) array.length * Integer.BYTES);
    return longer;
  }

  /** Returns the array if it has the length, and else a copy with room to spare. */
  public static int[] atLeast(int[] array, long length, Meter meter) {
    return length <= array.length
        ? array
        : resize(array, Math.max(length, 2L * array.length + 64), 0, meter);
  }
}
