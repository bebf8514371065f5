package org.subseq.solver.family.internal.beam;

import java.util.List;
import org.subseq.solver.internal.Meter;

/** A family read from one end, with the tables that all passes in that direction share. */
record Direction(Family family, SuccessorTable successors, List<SuffixLengths> bounds) {
  static Direction of(Family family, Meter meter) {
    return new Direction(family, new SuccessorTable(family, meter), List.of());
  }

  Direction withBounds(List<SuffixLengths> pairs) {
    return new Direction(family, successors, pairs);
  }
}
