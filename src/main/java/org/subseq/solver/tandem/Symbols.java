package org.subseq.solver.tandem;

import java.util.function.IntUnaryOperator;

/**
 * A sequence that is read where it lies, so that a chromosome is never copied. Several threads may
 * read it at once.
 *
 * <pre>{@code
 * Symbols dna = Symbols.of(text.length(), i -> "ACGT".indexOf(text.charAt(i)));
 * }</pre>
 */
public interface Symbols {
  /** One more than the greatest symbol. */
  int LIMIT = 64;

  /** Returns the number of symbols. */
  int length();

  /**
   * Returns the symbol at a position, counted from 0. It is below {@link #LIMIT}. A negative number
   * stands for an unknown symbol, such as N, which matches nothing.
   */
  int at(int position);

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
      public int at(int position) {
        return symbolAt.applyAsInt(position);
      }
    };
  }
}
