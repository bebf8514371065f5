package org.subseq.solver.align.internal.anchored;

import java.util.BitSet;
import java.util.List;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.PatternVariant;

/**
 * All occurrences of a motif in one sequence, as the positions at which each of its stages can
 * start in one of them. The stage after the last is the occurrence's end.
 */
final class MotifOccurrences {
  private final List<MotifStage> stages;
  private final int[][] longest;
  private final BitSet[] starts;

  MotifOccurrences(PatternVariant variant, List<MotifStage> stages, int[] sequence, Meter meter) {
    this.stages = stages;
    int last = stages.size();
    longest = new int[last][];
    starts = new BitSet[last + 1];
    starts[0] = new BitSet();
    starts[0].set(0, variant.atStart() ? 1 : sequence.length + 1);
    for (int stage = 0; stage < last; stage++) {
      meter.reserveArray(sequence.length, Integer.BYTES);
      meter.spend(4L * sequence.length);
      longest[stage] = stages.get(stage).longest(sequence);
      starts[stage + 1] = new BitSet();
      for (int p = next(stage, 0); p >= 0; p = next(stage, p + 1)) {
        if (longest[stage][p] >= 0) {
          starts[stage + 1].set(p + stages.get(stage).fewest(), furthest(stage, p) + 1);
        }
      }
    }
    starts[last].clear(0, variant.atEnd() ? sequence.length : 0);
    for (int stage = last - 1; stage >= 0; stage--) {
      int end = Integer.MAX_VALUE;
      for (int p = sequence.length; p >= 0; p--) {
        long nearest = (long) p + stages.get(stage).fewest();
        end =
            nearest <= sequence.length && starts[stage + 1].get((int) nearest)
                ? (int) nearest
                : end;
        if (end > furthest(stage, p)) {
          starts[stage].clear(p);
        }
      }
    }
  }

  /** Returns the number of positions at which an occurrence starts. */
  int count() {
    return starts[0].cardinality();
  }

  /** Returns where the last occurrence starts, or −1. */
  int lastStart() {
    return starts[0].length() - 1;
  }

  boolean canStart(int stage, int position) {
    return starts[stage].get(position);
  }

  /** Returns the first position from a given one on at which a stage can start, or −1. */
  int next(int stage, int from) {
    return starts[stage].nextSetBit(from);
  }

  /** Returns how far a stage can reach from its start. */
  int furthest(int stage, int start) {
    return start + longest[stage][start];
  }

  /**
   * Returns where each stage starts in the occurrence that ends first, of those from a position on;
   * nothing if there is none. A stage that starts no later can end no later, so greed finds it.
   */
  int[] earliest(int from) {
    int[] positions = new int[stages.size() + 1];
    positions[0] = next(0, from);
    if (positions[0] < 0) {
      return new int[0];
    }
    for (int stage = 0; stage < stages.size(); stage++) {
      positions[stage + 1] = next(stage + 1, positions[stage] + stages.get(stage).fewest());
    }
    return positions;
  }
}
