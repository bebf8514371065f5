package org.subseq.solver;

import java.util.List;
import java.util.OptionalLong;

public record Solution(
    Status status,
    OptionalLong length,
    OptionalLong upperBound,
    List<Positions> positions,
    String method,
    String note) {
  public static Solution found(
      List<Positions> positions, long upperBound, String method, String reason) {
    throw new AssertionError();
  }

  public static Solution foundLength(long length, long upperBound, String method, String reason) {
    throw new AssertionError();
  }

  public static Solution infeasible(String method, String reason) {
    throw new AssertionError();
  }

  public static Solution optimal(List<Positions> positions, String method) {
    throw new AssertionError();
  }

  public static Solution unknown(long upperBound, String method, String reason) {
    throw new AssertionError();
  }

  public Solution withNote(String newNote) {
    throw new AssertionError();
  }

  public Solution withPositions(List<Positions> newPositions) {
    throw new AssertionError();
  }
}
