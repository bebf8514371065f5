package org.subseq.solver.msa.internal;

import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.posterior.ForwardBackward;
import org.subseq.solver.internal.posterior.Posteriors;

/** The probabilities of two tracks' pairs, given that their shared anchors face each other. */
public final class TrackPosteriors {
  /** Less likely pairs are left out, which trades a trace of accuracy against time and memory. */
  private static final double NEGLIGIBLE = 0.01;

  private TrackPosteriors() {}

  public static Posteriors of(Track first, Track second, ResidueCodes codes, Meter meter) {
    Posteriors.Builder all = new Posteriors.Builder(first.length(), second.length());
    int row = 0;
    for (TablePiece piece : new TableCuts(codes, meter).of(first.sequence(), second.sequence())) {
      if (row < piece.top()) {
        all.add(piece.left() - 1, 1);
        all.endRow();
      }
      Posteriors part = of(first, second, piece, codes, meter);
      for (int i = 0; i < piece.rows(); i++) {
        for (int entry = part.start(i); entry < part.start(i + 1); entry++) {
          all.add(piece.left() + part.column(entry), part.probability(entry));
        }
        all.endRow();
      }
      row = piece.bottom();
    }
    return all.build();
  }

  private static Posteriors of(
      Track first, Track second, TablePiece piece, ResidueCodes codes, Meter meter) {
    if (piece.cells() == 0) {
      return new Posteriors.Builder(piece.rows(), 0).build();
    }
    return ForwardBackward.posteriors(
        codes,
        first.weights().slice(piece.top(), piece.bottom()),
        second.weights().slice(piece.left(), piece.right()),
        NEGLIGIBLE,
        meter);
  }
}
