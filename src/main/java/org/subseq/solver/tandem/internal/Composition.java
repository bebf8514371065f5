package org.subseq.solver.tandem.internal;

import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.Symbols;

/**
 * The letters of a whole sequence.
 *
 * @param known how many positions hold a known letter
 * @param alphabet one more than the greatest letter
 * @param distinct how many letters occur, but at least DNA's four
 * @param collision the chance that two of its letters are equal
 */
public record Composition(int known, int alphabet, int distinct, double collision) {
  private static final int LETTERS_BETWEEN_CHECKS = 1 << 16;

  /** Counts the letters. */
  public static Composition of(Symbols sequence, Meter meter) {
    int[] counts = new int[Symbols.LIMIT];
    for (int from = 0, to; from < sequence.length(); from = to) {
      to = from + Math.min(LETTERS_BETWEEN_CHECKS, sequence.length() - from);
      for (int symbol : sequence.between(from, to)) {
        if (symbol >= Symbols.LIMIT) {
          throw new IllegalArgumentException(
              "A symbol must be below " + Symbols.LIMIT + ", not " + symbol);
        }
        if (symbol >= 0) {
          counts[symbol]++;
        }
      }
      meter.spend(to - from);
    }
    int known = 0;
    int alphabet = 1;
    int distinct = 0;
    double squares = 0;
    for (int symbol = 0; symbol < counts.length; symbol++) {
      if (counts[symbol] > 0) {
        known += counts[symbol];
        alphabet = symbol + 1;
        distinct++;
        squares += (double) counts[symbol] * counts[symbol];
      }
    }
    double collision = known == 0 ? 1 : squares / known / known;
    return new Composition(known, alphabet, Math.max(4, distinct), collision);
  }

  /** Returns the collision chance, short of the certainty of a sequence that is one repeat. */
  public double cappedCollision() {
    return Math.min(collision, 0.55);
  }

  /** Returns whether the alphabet is so large that copies with half their letters changed show. */
  public boolean proteinLike() {
    return distinct > 8;
  }
}
