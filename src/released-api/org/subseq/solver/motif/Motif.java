package org.subseq.solver.motif;

public final class Motif {
  private Motif() {}

  public static native Motif of(int... symbols);

  public static native Motif ofClasses(int[]... classes);

  public native boolean allows(int place, int symbol);

  public native boolean equals(Object other);

  public native int hashCode();

  public native int length();

  public native Motif named(String newName);

  public native boolean occursAt(int[] sequence, int start);

  public native int[] symbols(int place);

  public native String toString();
}
