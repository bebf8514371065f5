package org.subseq.operation.align;

import java.util.BitSet;
import org.subseq.operation.sequences.Instance;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.SubstitutionMatrix;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.Lcs;

/**
 * Proves that no alignment of a pair has enough identity. Its identical columns are a common
 * subsequence, and it has a column for each symbol of a sequence that it covers whole.
 */
record IdentityBound(AlignmentMode mode, SubstitutionMatrix matrix, double least) {
  /** Keeps rounding from ruling out a pair that just reaches the identity. */
  private static final double ROUNDING = 1 - 1e-12;

  /** Trades the time to look for synonyms against the bound's use for large alphabets. */
  private static final int MOST_SYMBOLS = 64;

  /** Returns whether every alignment in this mode covers a whole sequence. */
  static boolean appliesTo(AlignmentMode mode) {
    return mode == AlignmentMode.GLOBAL || mode == AlignmentMode.FIT;
  }

  boolean rulesOut(Instance pair, Meter meter) {
    if (!appliesTo(mode)) {
      return false;
    }
    int[] first = pair.symbols(0, meter);
    int[] second = pair.symbols(1, meter);
    int columns = mode == AlignmentMode.FIT ? first.length : Math.max(first.length, second.length);
    int needed = (int) Math.ceil(least * columns * ROUNDING);
    return needed > Math.min(first.length, second.length)
        || (!Lcs.mayReach(first, second, needed, meter.budget())
            && !mayHaveSynonyms(first, second));
  }

  private boolean mayHaveSynonyms(int[] first, int[] second) {
    int[] own = distinct(first);
    int[] others = distinct(second);
    if (own.length > MOST_SYMBOLS || others.length > MOST_SYMBOLS) {
      return true;
    }
    for (int one : own) {
      for (int other : others) {
        if (one != other && AlignmentScenes.areIdentical(one, other, matrix)) {
          return true;
        }
      }
    }
    return false;
  }

  private static int[] distinct(int[] symbols) {
    BitSet met = new BitSet();
    for (int symbol : symbols) {
      met.set(symbol - Alphabet.NEVER);
    }
    return met.stream().map(bit -> bit + Alphabet.NEVER).toArray();
  }
}
