package org.subseq.solver.runlength;

import org.subseq.solver.Positions;

public final class Runs {
  public static final Runs EMPTY = null;

  private Runs() {}

  public static native Runs of(int... sequence);

  public native long count(int run);

  public native boolean equals(Object other);

  public native int hashCode();

  public native long length();

  public native int runs();

  public native Runs select(Positions positions);

  public native int symbol(int run);

  public native String toString();

  public static final class Builder {
    public Builder() {}

    public native Builder add(int symbol, long count);

    public native Runs build();
  }
}
