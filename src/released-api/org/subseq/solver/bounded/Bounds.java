package org.subseq.solver.bounded;

import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

public record Bounds(Map<Integer, Integer> bySymbol, OptionalInt others, Set<Integer> required) {
  public static Bounds atMost(int times) {
    throw new AssertionError();
  }

  public static Bounds none() {
    throw new AssertionError();
  }

  public OptionalInt of(int symbol) {
    throw new AssertionError();
  }

  public Bounds requiring(int symbol) {
    throw new AssertionError();
  }

  public Bounds with(int symbol, int times) {
    throw new AssertionError();
  }
}
