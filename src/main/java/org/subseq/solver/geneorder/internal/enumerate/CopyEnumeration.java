package org.subseq.solver.geneorder.internal.enumerate;

import java.util.List;
import org.subseq.solver.LimitReached;
import org.subseq.solver.geneorder.internal.AdjacencyGraph;
import org.subseq.solver.geneorder.internal.CopyChoice;
import org.subseq.solver.geneorder.internal.CopyChoice.DuplicatedGene;
import org.subseq.solver.geneorder.internal.KeptCopies;
import org.subseq.solver.internal.Meter;

/** Tries every choice of copies, each in linear time. */
public final class CopyEnumeration {
  private CopyEnumeration() {}

  /** Returns the closest genomes, or at a limit the closest so far. */
  public static KeptCopies best(CopyChoice choice, Meter meter) {
    AdjacencyGraph best = choice.graph();
    int[] digits = new int[choice.duplicates().size()];
    try {
      while (advance(choice, digits)) {
        meter.spend(choice.graphSteps());
        AdjacencyGraph graph = choice.graph();
        best = graph.isCloserThan(best) ? graph : best;
      }
      return choice.result(best, best.shared(), "");
    } catch (LimitReached limit) {
      return choice.result(best, Integer.MAX_VALUE, limit.getMessage());
    }
  }

  /** Counts on like an odometer, and returns false when it has come round. */
  private static boolean advance(CopyChoice choice, int[] digits) {
    List<DuplicatedGene> duplicates = choice.duplicates();
    for (int wheel = 0; wheel < digits.length; wheel++) {
      DuplicatedGene duplicate = duplicates.get(wheel);
      digits[wheel] = (digits[wheel] + 1) % duplicate.origins().length;
      choice.keep(duplicate, duplicate.origins()[digits[wheel]]);
      if (digits[wheel] > 0) {
        return true;
      }
    }
    return false;
  }
}
