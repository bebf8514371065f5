package org.subseq.solver.align.internal.lanes;

import org.subseq.solver.SubstitutionMatrix;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.Meter;

/**
 * The pair scores along each anti-diagonal of a strip of one pair's rows. With w words, row r of a
 * strip is lane r / w of word r mod w.
 */
interface StripScores {
  /** Trades symbols that are looked up one by one against the steady cost of a profile. */
  double MOST_SPECIAL = 1.0 / 32;

  static StripScores of(
      Subtable box, SubstitutionMatrix matrix, Lanes lanes, AntiDiagonal cells, Meter meter) {
    ComparedScores compared = new ComparedScores(box, matrix, lanes, cells);
    if (compared.specialShare() <= MOST_SPECIAL) {
      return compared;
    }
    DenseAlphabet alphabet = DenseAlphabet.of(box.first());
    return alphabet.size() > ProfiledScores.MOST_SYMBOLS
        ? compared
        : new ProfiledScores(box, alphabet, matrix, lanes, cells, meter);
  }

  /** Starts on a strip of symbols of the first sequence, and a range of the second's. */
  void start(int top, int rows, int left, int right);

  /** Gives the cells their scores for the next step, in which the top row has a given column. */
  void advance(int column);
}
