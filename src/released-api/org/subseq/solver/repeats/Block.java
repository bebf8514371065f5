package org.subseq.solver.repeats;

import org.subseq.solver.Positions;

public final class Block {
  private Block() {}

  public native int copies();

  public native Positions copy(int index);

  public native long end();

  public native long start();

  public native long unitLength();
}
