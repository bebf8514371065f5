package org.subseq.solver;

import java.util.List;
import java.util.OptionalLong;

/**
 * A solver's answer: the longest subsequence that it found, and what it proved.
 *
 * <pre>{@code
 * int[] first = "GATTACA".codePoints().toArray();
 * int[] second = "GCATGCA".codePoints().toArray();
 * Solution solution = Lcs.solve(first, second, Lcs.Method.AUTO, Budget.unlimited());
 * solution.status();                         // OPTIMAL
 * solution.positions().get(0).select(first); // GATCA
 * }</pre>
 *
 * @param length the number of symbols; empty when there is no solution, while 0 is a solution
 * @param upperBound a proved limit on the optimum, which equals the length exactly when the status
 *     is optimal; empty when there is no solution at all or no limit is known
 * @param positions where the solution lies in each input, in the inputs' order; an empty list when
 *     there is no solution or only its length was asked for
 * @param method the name of the method that ran
 * @param note why the status is not optimal, or a caveat; else empty
 */
public record Solution(
    Status status,
    OptionalLong length,
    OptionalLong upperBound,
    List<Positions> positions,
    String method,
    String note) {

  /** Checks that the status, length, bound and positions agree. */
  public Solution {
    positions = List.copyOf(positions);
    boolean consistent =
        switch (status) {
          case OPTIMAL -> length.isPresent() && length.equals(upperBound);
          case BEST_FOUND -> length.isPresent() && length.getAsLong() < upperBound.orElse(0);
          case INFEASIBLE, UNKNOWN -> length.isEmpty();
        };
    for (Positions place : positions) {
      consistent &= length.isPresent() && place.count() == length.getAsLong();
    }
    if (!consistent) {
      throw new IllegalArgumentException(
          status + " does not fit length " + length + ", bound " + upperBound + " and positions");
    }
  }

  /** Returns a proved optimum that lies at the given positions of each input. */
  public static Solution optimal(List<Positions> positions, String method) {
    return found(positions, positions.get(0).count(), method, "");
  }

  /**
   * Returns the best solution at a limit. If it reaches the bound it is optimal after all, and the
   * reason is dropped.
   */
  public static Solution found(
      List<Positions> positions, long upperBound, String method, String reason) {
    return found(positions.get(0).count(), positions, upperBound, method, reason);
  }

  /** Returns the same as {@link #found}, where only the length is wanted. */
  public static Solution foundLength(long length, long upperBound, String method, String reason) {
    return found(length, List.of(), upperBound, method, reason);
  }

  private static Solution found(
      long length, List<Positions> positions, long upperBound, String method, String reason) {
    boolean proved = length == upperBound;
    return new Solution(
        proved ? Status.OPTIMAL : Status.BEST_FOUND,
        OptionalLong.of(length),
        OptionalLong.of(upperBound),
        positions,
        method,
        proved ? "" : reason);
  }

  /** Returns the proof that no solution exists. */
  public static Solution infeasible(String method, String reason) {
    OptionalLong none = OptionalLong.empty();
    return new Solution(Status.INFEASIBLE, none, none, List.of(), method, reason);
  }

  /** Returns the answer that no solution was found, though one up to the bound may exist. */
  public static Solution unknown(long upperBound, String method, String reason) {
    return new Solution(
        Status.UNKNOWN,
        OptionalLong.empty(),
        OptionalLong.of(upperBound),
        List.of(),
        method,
        reason);
  }

  /** Returns this solution with another note. */
  public Solution withNote(String newNote) {
    return new Solution(status, length, upperBound, positions, method, newNote);
  }

  /** Returns this solution with other positions, or with none. */
  public Solution withPositions(List<Positions> newPositions) {
    return new Solution(status, length, upperBound, newPositions, method, note);
  }
}
