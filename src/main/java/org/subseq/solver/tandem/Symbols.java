package org.subseq.solver.tandem;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A sequence that is read a window at a time, so that a chromosome is never copied whole. Several
 * threads may read it at once. A symbol is below {@link #LIMIT}; a negative number stands for an
 * unknown one, such as N, which matches nothing.
 *
 * <pre>{@code
 * Symbols dna = Symbols.of(6, at -> "ACGT".indexOf("GATNCA".charAt(at)));
 * dna.between(2, 5)[1]; // -1
 * }</pre>
 */
public interface Symbols {
  /** One more than the greatest symbol. */
  int LIMIT = 64;

  /** Returns the number of symbols. */
  int length();

  /** Returns the symbols from {@code start} to before {@code end}, counted from 0. */
  int[] between(int start, int end);

  /** Returns a view of an array. */
  static Symbols of(int... symbols) {
    return of(symbols.length, position -> symbols[position]);
  }

  /** Returns the sequence whose symbols a function gives. */
  static Symbols of(int length, IntUnaryOperator symbolAt) {
    return new Symbols() {
      @Override
      public int length() {
        return length;
      }

      @Override
      public int[] between(int start, int end) {
        int[] symbols = new int[end - start];
        Arrays.setAll(symbols, index -> symbolAt.applyAsInt(start + index));
        return symbols;
      }
    };
  }
}
