package org.subseq.solver.align.internal.anchored;

import java.util.List;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.PatternVariant;

/**
 * One variant of a motif, and its occurrences in both sequences: only those can face each other.
 */
record PairedOccurrences(
    int motif, List<MotifStage> stages, MotifOccurrences inFirst, MotifOccurrences inSecond) {
  static PairedOccurrences of(int motif, PatternVariant variant, Subtable box, Meter meter) {
    List<MotifStage> stages = MotifStage.of(variant);
    return new PairedOccurrences(
        motif,
        stages,
        new MotifOccurrences(variant, stages, box.first(), meter),
        new MotifOccurrences(variant, stages, box.second(), meter));
  }

  /** Returns whether they can face each other in one way only. */
  boolean areFixed() {
    return inFirst.count() == 1 && inSecond.count() == 1 && stages.size() == 1 && isFacing(0);
  }

  boolean isFacing(int stage) {
    return stage < stages.size() && stages.get(stage).isFacing();
  }
}
