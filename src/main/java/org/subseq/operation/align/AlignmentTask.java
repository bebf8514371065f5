package org.subseq.operation.align;

import org.subseq.operation.sequences.LaneTask;
import org.subseq.operation.sequences.Molecule;

/** A pair, with what its table holds. */
final class AlignmentTask extends LaneTask {
  private final Molecule molecule;

  AlignmentTask(LaneTask pair, Molecule molecule) {
    super(pair);
    this.molecule = molecule;
  }

  Molecule molecule() {
    return molecule;
  }
}
