package org.subseq.solver.align.internal.anchored;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.motif.PatternVariant;

/** A part of a motif: places that face each other, or one element of variable count. */
record MotifStage(List<PatternElement> places, int fewest, int most) {
  static List<MotifStage> of(PatternVariant variant) {
    List<MotifStage> stages = new ArrayList<>();
    List<PatternElement> fixed = new ArrayList<>();
    for (PatternElement element : variant.elements()) {
      if (element.min() == element.max()) {
        fixed.addAll(Collections.nCopies(element.min(), element));
      } else {
        close(fixed, stages);
        stages.add(new MotifStage(List.of(element), element.min(), element.max()));
      }
    }
    close(fixed, stages);
    return stages;
  }

  private static void close(List<PatternElement> fixed, List<MotifStage> stages) {
    if (!fixed.isEmpty()) {
      stages.add(new MotifStage(List.copyOf(fixed), fixed.size(), fixed.size()));
      fixed.clear();
    }
  }

  boolean isFacing() {
    return fewest == most;
  }

  /** Returns the most symbols that the stage can take at each position, or −1 if too few. */
  int[] longest(int[] sequence) {
    int[] longest = new int[sequence.length + 1];
    int run = 0;
    for (int start = sequence.length; start >= 0; start--) {
      if (isFacing()) {
        run = 0;
        while (run < most
            && start + run < sequence.length
            && places.get(run).allows(sequence[start + run])) {
          run++;
        }
      } else if (start < sequence.length) {
        run = places.get(0).allows(sequence[start]) ? Math.min(most, run + 1) : 0;
      }
      longest[start] = run >= fewest ? run : -1;
    }
    return longest;
  }
}
