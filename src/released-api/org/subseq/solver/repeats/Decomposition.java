package org.subseq.solver.repeats;

import java.util.List;
import org.subseq.solver.Solution;

public final class Decomposition {
  private Decomposition() {}

  public native List<Block> blocks();

  public native Solution solution();
}
