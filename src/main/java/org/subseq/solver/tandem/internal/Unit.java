package org.subseq.solver.tandem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The word of which a locus holds copies. A column's code is a letter, {@link #NOTHING}, or from
 * {@link #FIRST_CLASS} on a class of letters, which only a named unit has.
 */
public final class Unit {
  /** The code of a column that no letter matches. */
  public static final int NOTHING = Window.UNKNOWN + 1;

  public static final int FIRST_CLASS = NOTHING + 1;
  public static final int CODES = 128;

  private static final long[] NO_CLASSES = {};

  private final byte[] codes;
  private final long[] classes;

  private Unit(byte[] codes, long[] classes) {
    this.codes = codes;
    this.classes = classes;
  }

  /** Returns the unit of some letters, and takes over their array. */
  public static Unit of(byte[] letters) {
    for (int column = 0; column < letters.length; column++) {
      if (letters[column] == Window.UNKNOWN) {
        letters[column] = NOTHING;
      }
    }
    return new Unit(letters, NO_CLASSES);
  }

  /** Returns the unit whose columns allow sets of letters, with one bit for each letter. */
  public static Unit ofSets(long[] sets) {
    List<Long> classes = new ArrayList<>();
    byte[] codes = new byte[sets.length];
    for (int column = 0; column < sets.length; column++) {
      long set = sets[column];
      if (Long.bitCount(set) > 1 && !classes.contains(set)) {
        classes.add(set);
      }
      codes[column] =
          (byte)
              switch (Long.bitCount(set)) {
                case 0 -> NOTHING;
                case 1 -> Long.numberOfTrailingZeros(set);
                default -> FIRST_CLASS + classes.indexOf(set);
              };
    }
    if (FIRST_CLASS + classes.size() > CODES) {
      throw new IllegalArgumentException(
          "A unit can hold at most " + (CODES - FIRST_CLASS) + " different classes");
    }
    return new Unit(codes, classes.stream().mapToLong(Long::longValue).toArray());
  }

  public int period() {
    return codes.length;
  }

  public int code(int column) {
    return codes[column];
  }

  /** Returns the set of letters that a column allows. */
  public long set(int column) {
    int code = codes[column];
    return code >= FIRST_CLASS ? classes[code - FIRST_CLASS] : code == NOTHING ? 0 : 1L << code;
  }

  public int classes() {
    return classes.length;
  }

  /** Returns the letters of the class with the code {@code FIRST_CLASS + index}. */
  public long classSet(int index) {
    return classes[index];
  }

  /** Returns whether a column allows a letter, which may be negative or unknown. */
  public boolean allows(int column, int letter) {
    int code = codes[column];
    return code < FIRST_CLASS
        ? code == letter
        : letter >= 0 && letter < Window.UNKNOWN && (set(column) >>> letter & 1) != 0;
  }

  /** Returns the score of the letter at a position, when it is aligned to a column. */
  public int score(int column, Window window, int position, Divergence divergence) {
    if (!allows(column, window.letter(position))) {
      return divergence.mismatch();
    }
    return divergence.match(
        codes[column] < FIRST_CLASS
            ? window.surprisal(position)
            : window.surprisal(position, set(column)));
  }

  /** Fills the start of an array with the codes, over and over. */
  public void repeatInto(byte[] target, int length) {
    for (int at = 0; at < length; at += codes.length) {
      System.arraycopy(codes, 0, target, at, Math.min(codes.length, length - at));
    }
  }

  /** Returns the column of this unit at which another starts, or -1 if it is no rotation of it. */
  public int rotationOf(Unit other) {
    int period = codes.length;
    for (int column = 0; column < period && period == other.codes.length; column++) {
      if (Arrays.equals(codes, column, period, other.codes, 0, period - column)
          && Arrays.equals(codes, 0, column, other.codes, period - column, period)) {
        return column;
      }
    }
    return -1;
  }

  /** Returns whether the units have the same codes in the same rotation. */
  public boolean sameAs(Unit other) {
    return Arrays.equals(codes, other.codes);
  }
}
