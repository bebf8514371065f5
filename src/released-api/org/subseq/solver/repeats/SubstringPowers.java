package org.subseq.solver.repeats;

import org.subseq.solver.Budget;

public final class SubstringPowers {
  private SubstringPowers() {}

  public static native SubstringPowers of(int[] sequence, int copies, Budget budget);

  public native long length(int from, int to);

  public native int[] unit(int from, int to, Budget budget);
}
