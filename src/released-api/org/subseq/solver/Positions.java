package org.subseq.solver;

public final class Positions {
  private Positions() {}

  public static native Positions of(int... positions);

  public native long count();

  public native long end(int range);

  public native boolean equals(Object other);

  public native int hashCode();

  public native Positions mirrored(long sequenceLength);

  public native int ranges();

  public native int[] select(int[] sequence);

  public native long start(int range);

  public native int[] toArray();

  public native String toString();

  public static final class Builder {
    public Builder() {}

    public native Builder add(Positions positions, long offset);

    public native Builder add(long start, long length);

    public native Positions build();
  }
}
