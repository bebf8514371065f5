package org.subseq.solver.motif;

import java.util.List;
import org.subseq.solver.Positions;

public record MotifPlace(
    Motif motif, boolean substring, Positions inSolution, List<Positions> inSequences) {
  public static List<MotifPlace> find(
      int[] first, List<Positions> solution, MotifConstraints constraints) {
    throw new AssertionError();
  }

  public boolean intact() {
    throw new AssertionError();
  }
}
