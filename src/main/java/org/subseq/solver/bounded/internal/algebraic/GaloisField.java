package org.subseq.solver.bounded.internal.algebraic;

/** The field GF(2^16). Its elements are the ints below {@link #SIZE}, and its sum is {@code ^}. */
final class GaloisField {
  static final int SIZE = 1 << 16;

  /** x^16 + x^12 + x^3 + x + 1, modulo which the powers of x are all elements but 0. */
  private static final int MODULUS = 0x1100B;

  private static final char[] POWERS = new char[2 * SIZE];
  private static final char[] LOGARITHMS = new char[SIZE];

  static {
    int power = 1;
    for (int exponent = 0; exponent < SIZE - 1; exponent++) {
      POWERS[exponent] = (char) power;
      POWERS[exponent + SIZE - 1] = (char) power;
      LOGARITHMS[power] = (char) exponent;
      power = 2 * power >= SIZE ? (2 * power) ^ MODULUS : 2 * power;
    }
  }

  private GaloisField() {}

  static int multiply(int left, int right) {
    return left == 0 || right == 0 ? 0 : POWERS[LOGARITHMS[left] + LOGARITHMS[right]];
  }
}
