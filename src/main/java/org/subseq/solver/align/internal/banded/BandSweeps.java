package org.subseq.solver.align.internal.banded;

import java.util.Optional;
import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.internal.DiagonalBand;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.align.internal.SweepBorder;
import org.subseq.solver.align.internal.lanes.Lanes;
import org.subseq.solver.align.internal.lanes.StripSweep;
import org.subseq.solver.internal.Meter;

/** Sweeps a band in lanes where the scoring fits them, and else cell by cell. */
final class BandSweeps {
  private BandSweeps() {}

  static SweepBorder run(
      Subtable box, AlignmentMode start, DiagonalBand band, Scoring scoring, Meter meter) {
    Optional<Lanes> lanes = Lanes.fitting(scoring, start, Math.min(box.rows(), box.columns()));
    return lanes.isPresent() && box.cells() > 0
        ? StripSweep.run(box, start, band, scoring, lanes.get(), meter)
        : GotohSweep.run(box, start, band, scoring, meter);
  }
}
