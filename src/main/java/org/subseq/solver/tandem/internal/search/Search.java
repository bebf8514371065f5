package org.subseq.solver.tandem.internal.search;

import java.util.List;
import java.util.Optional;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.internal.Window;
import org.subseq.solver.tandem.internal.wraparound.Fit;
import org.subseq.solver.tandem.internal.wraparound.WraparoundAligner;

/** A way to find loci: with any unit, or with named ones. It keeps no state between windows. */
public interface Search {
  /** Returns the longest period that it looks for. */
  int maxPeriod();

  /** Returns whether the units are given, so that they are neither learnt nor paid for. */
  boolean named();

  /** Returns candidates that reach a score. */
  List<Fit> candidates(Window window, int leastScore, WraparoundAligner aligner, Meter meter);

  /** Returns the best locus in a part of a candidate, if it is still a repeat. */
  Optional<Fit> within(Window window, Fit fit, int from, int to, WraparoundAligner aligner);
}
