package org.subseq.solver;

import java.time.Duration;

public final class Budget {
  private Budget() {}

  public static native long defaultMemory();

  public static native Budget of(Duration time);

  public static native Budget of(Duration time, long bytes);

  public static native Budget of(Duration time, long bytes, Observer observer);

  public static native Budget unlimited();

  public native void check();

  public native boolean fits(double moreBytes);

  public native int[] ints(long length);

  public native long[] longs(long length);

  public native long memoryLeft();

  public native Scope overtime();

  public native void progress(double fraction);

  public native void release(long fewerBytes);

  public native void reserve(long moreBytes);

  public native int reserveArray(long length, int elementBytes);

  public native Scope scope();

  public native void spend(long steps);

  public native long spent();

  public native Scope stage(double from, double to);

  public native Duration timeLeft();

  public interface Observer {
    default boolean cancelled() {
      throw new AssertionError();
    }

    default void memory(long bytes) {
      throw new AssertionError();
    }

    default void progress(double fraction) {
      throw new AssertionError();
    }

    default String timeLimit(Duration time) {
      throw new AssertionError();
    }
  }

  public interface Scope extends AutoCloseable {
    void close();
  }
}
