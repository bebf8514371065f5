package org.subseq.solver.motif;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One element of a {@link MotifPattern}: a class of symbols, and how often it follows itself.
 *
 * <pre>{@code
 * PatternElement.ANY.times(2, 4).toString();   // x(2,4)
 * PatternElement.except('P').allows('A');      // true
 * }</pre>
 *
 * <p>As in a sequence, a negative symbol matches nothing, not even {@link #ANY}.
 */
public final class PatternElement {
  /** Any one symbol. */
  public static final PatternElement ANY = except();

  /** The block of 64 code points that holds the letters A to Z. */
  private static final int LETTERS = 1;

  /** Sorted and distinct. */
  private final int[] listed;

  /** Those of them in that block, as bits. */
  private final long letters;

  private final boolean negated;
  private final int min;
  private final int max;

  private PatternElement(int[] listed, boolean negated, int min, int max) {
    this.listed = listed;
    long bits = 0;
    for (int symbol : listed) {
      bits |= symbol >>> 6 == LETTERS ? 1L << symbol : 0;
    }
    letters = bits;
    this.negated = negated;
    this.min = min;
    this.max = max;
  }

  /** Returns the element that takes one of the given symbols. */
  public static PatternElement of(int... symbols) {
    return new PatternElement(asSet(symbols), false, 1, 1);
  }

  /** Returns the element that takes any one symbol but the given ones. */
  public static PatternElement except(int... symbols) {
    return new PatternElement(asSet(symbols), true, 1, 1);
  }

  private static int[] asSet(int[] symbols) {
    return symbols.length == 1 && symbols[0] >= 0
        ? symbols.clone()
        : IntStream.of(symbols).filter(symbol -> symbol >= 0).sorted().distinct().toArray();
  }

  /** Returns this class of symbols, taken from so many to so many times. */
  public PatternElement times(int least, int most) {
    if (least < 0 || most < least) {
      throw new IllegalArgumentException("A count cannot run from " + least + " to " + most);
    }
    return least == min && most == max ? this : new PatternElement(listed, negated, least, most);
  }

  /** Returns the fewest symbols that it takes. */
  public int min() {
    return min;
  }

  /** Returns the most symbols that it takes. */
  public int max() {
    return max;
  }

  /** Returns whether the {@linkplain #listed listed} symbols are those that it does not allow. */
  public boolean negated() {
    return negated;
  }

  /** Returns the symbols that it names, in rising order. */
  public int[] listed() {
    return listed.clone();
  }

  /** Returns whether its class holds a symbol. */
  public boolean allows(int symbol) {
    boolean named =
        symbol >>> 6 == LETTERS
            ? (letters >>> symbol & 1) != 0
            : Arrays.binarySearch(listed, symbol) >= 0;
    return negated ? !named && symbol >= 0 : named;
  }

  /** Returns whether another element's class holds every symbol that this one's does. */
  public boolean isWithin(PatternElement wider) {
    if (negated && !wider.negated) {
      return false;
    }
    for (int symbol : negated ? wider.listed : listed) {
      if (allows(symbol) && !wider.allows(symbol)) {
        return false;
      }
    }
    return true;
  }

  /** Returns this element with each listed symbol replaced. */
  PatternElement mapped(IntUnaryOperator change) {
    return new PatternElement(asSet(IntStream.of(listed).map(change).toArray()), negated, min, max);
  }

  /** Returns the element that takes one symbol of either class. */
  PatternElement or(PatternElement other) {
    int[] named = IntStream.concat(IntStream.of(listed), IntStream.of(other.listed)).toArray();
    return negated || other.negated
        ? except(IntStream.of(named).filter(s -> !allows(s) && !other.allows(s)).toArray())
        : of(named);
  }

  /** Returns it as PROSITE writes it, with letters where the symbols are capital letters. */
  @Override
  public String toString() {
    String symbols =
        IntStream.of(listed)
            .mapToObj(s -> s >= 'A' && s <= 'Z' ? Character.toString(s) : "<" + s + ">")
            .collect(Collectors.joining());
    String count = min < max ? "(" + min + "," + max + ")" : min == 1 ? "" : "(" + min + ")";
    if (negated) {
      return (listed.length == 0 ? "x" : "{" + symbols + "}") + count;
    }
    return (listed.length == 1 ? symbols : "[" + symbols + "]") + count;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PatternElement element
        && Arrays.equals(listed, element.listed)
        && negated == element.negated
        && min == element.min
        && max == element.max;
  }

  @Override
  public int hashCode() {
    return (Arrays.hashCode(listed) * 31 + min) * 31 + (negated ? ~max : max);
  }
}
