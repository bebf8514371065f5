package org.subseq.solver.repeats;

import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Meter;

/**
 * Finds a longest square or cube subsequence: two or three copies of one unit.
 *
 * <pre>{@code
 * int[] sequence = "ACGAGCGCAGCGA".codePoints().toArray();
 * Decomposition cube = Powers.solve(sequence, 3, Powers.Method.AUTO, Budget.unlimited());
 * cube.solution().length(); // 9: (CGA)^3
 * }</pre>
 *
 * <p>The one block has the shortest unit, and so may have a multiple of the copies asked for.
 */
public final class Powers {
  /** How to compute it. */
  public enum Method {
    /** The fastest, which is {@link #SEARCH}. */
    AUTO,
    /** An LCS table for every choice of cuts: O(n³) for a square and O(n⁵) for a cube. */
    TABLE,
    /** O(n²) time and linear memory for a square; branch and bound for a cube. */
    SEARCH
  }

  private Powers() {}

  /** Returns a longest subsequence of 2 or 3 copies, or at a limit the best one found. */
  public static Decomposition solve(int[] sequence, int copies, Method method, Budget budget) {
    Meter meter = Meter.of(budget);
    requireSquareOrCube(copies);
    String name = method == Method.TABLE ? Repeats.TABLE : Repeats.SEARCH;
    try (Meter.Scope scope = meter.scope()) {
      Text text = Repeats.read(sequence, meter);
      UnitSearch search =
          method == Method.TABLE
              ? new ByTable(text, copies, meter)
              : copies == 2 ? new SquareSearch(text, meter) : new CubeSearch(text, meter);
      if (method == Method.TABLE) {
        try {
          PowerTable.requireTime(text, copies, 1, meter);
        } catch (LimitReached refusal) {
          return Decomposition.withoutBlocks(
              Solution.unknown((long) copies * search.upperBound, name, refusal.getMessage()));
        }
      }
      String reason = Repeats.attempt(search::run, meter);
      return new Blocks(text)
          .add(search.unit, copies)
          .decomposition((long) copies * search.upperBound, name, reason, meter);
    } catch (LimitReached limit) {
      return Decomposition.empty(sequence.length, name, limit.getMessage());
    }
  }

  static void requireSquareOrCube(int copies) {
    if (copies != 2 && copies != 3) {
      throw new IllegalArgumentException("The number of copies must be 2 or 3, not " + copies);
    }
  }

  private static final class ByTable extends UnitSearch {
    private final Text text;
    private final int copies;
    private final Meter meter;

    ByTable(Text text, int copies, Meter meter) {
      super(text, copies);
      this.text = text;
      this.copies = copies;
      this.meter = meter;
    }

    @Override
    void run() {
      PowerTable table = new PowerTable(text, copies, 1, meter);
      upperBound = table.length(0, text.length) / copies;
      try (Meter.Scope overtime = meter.overtime()) {
        offer(table.unit(0, text.length, meter));
      }
    }
  }
}
