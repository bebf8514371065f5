package org.subseq.solver.repeats.internal;

import java.util.List;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.repeats.Decomposition;

/** A solution with its blocks, as the arrays behind a {@link Decomposition}. */
public final class PlacedBlocks {
  public final Solution solution;
  public final int[] positions;

  /** Where each block ends in {@link #positions}. */
  public final int[] ends;

  public final int[] unitLengths;

  PlacedBlocks(Solution solution, int[] positions, int[] ends, int[] unitLengths) {
    this.solution = solution;
    this.positions = positions;
    this.ends = ends;
    this.unitLengths = unitLengths;
  }

  public static PlacedBlocks none(Solution solution) {
    return new PlacedBlocks(solution, new int[0], new int[0], new int[0]);
  }

  /** Returns the empty solution, for when a limit left no room to find another. */
  public static PlacedBlocks empty(long upperBound, String method, String reason) {
    return none(Solution.found(List.of(Positions.of()), upperBound, method, reason));
  }
}
