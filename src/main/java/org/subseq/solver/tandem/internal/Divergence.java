package org.subseq.solver.tandem.internal;

import java.util.List;

/**
 * How far copies have drifted from their unit. A letter is kept with some probability, and else
 * drawn afresh from the local composition, as in Felsenstein's model of 1981; gaps have geometric
 * lengths. Each locus takes the degree that gives it the highest score.
 */
@SuppressWarnings("ImmutableEnumChecker") // The table is never written after it is made.
public enum Divergence {
  PURE(0.98, 0.002),
  SLIGHT(0.90, 0.009),
  MODERATE(0.78, 0.018),
  STRONG(0.66, 0.028),
  /** For proteins; and for DNA where a copy is compared with another copy, not with the unit. */
  REMOTE(0.5, 0.035);

  /** What each letter of a gap costs after the first. */
  public static final int GAP_EXTENSION = 2 * Bits.ONE;

  private static final List<Divergence> ALL = List.of(values());

  private final int[] matches = new int[Window.MOST_SURPRISAL + 1];
  private final int mismatch;
  private final int gapOpening;

  /** Takes the chance that a letter is kept, and that of an insertion, or as well a deletion. */
  Divergence(double kept, double gap) {
    double noGap = 1 - 2 * gap;
    for (int surprisal = 0; surprisal < matches.length; surprisal++) {
      matches[surprisal] = Bits.log(noGap * (kept / Window.frequency(surprisal) + 1 - kept));
    }
    mismatch = Bits.log(noGap * (1 - kept));
    gapOpening = -Bits.log(gap * 0.75);
  }

  /** Returns the degrees that a locus in such a sequence may take, from the purest. */
  public static List<Divergence> degrees(Composition composition) {
    return composition.proteinLike() ? ALL : List.of(PURE, SLIGHT, MODERATE, STRONG);
  }

  /** Returns the score of a letter of that surprisal which equals the unit's. */
  public int match(int surprisal) {
    return matches[surprisal];
  }

  /** Returns the negative score of a letter that differs from the unit's. */
  public int mismatch() {
    return mismatch;
  }

  /** Returns the cost of a gap of so many letters, 0 included. */
  public int gap(int length) {
    return length == 0 ? 0 : gapOpening + (length - 1) * GAP_EXTENSION;
  }
}
