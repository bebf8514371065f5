package org.subseq.solver;

public final class LimitReached extends RuntimeException {
  public LimitReached(Limit limit, String message) {}

  public native String getMessage();

  public native Limit limit();

  public enum Limit {
    TIME,
    MEMORY
  }
}
