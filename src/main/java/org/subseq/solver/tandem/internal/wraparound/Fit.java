package org.subseq.solver.tandem.internal.wraparound;

import org.subseq.solver.tandem.internal.Divergence;
import org.subseq.solver.tandem.internal.Unit;

/** A stretch explained as copies of a unit, with its score after all costs. */
public record Fit(Unit unit, Divergence divergence, Path path, long score) {
  public int start() {
    return path.start();
  }

  public int end() {
    return path.end();
  }

  public int period() {
    return unit.period();
  }

  /** Returns the number of letters that both cover; negative for the distance between them. */
  public int overlap(Fit other) {
    return Math.min(end(), other.end()) - Math.max(start(), other.start());
  }
}
