package org.subseq.solver.repeats;

import java.util.function.IntFunction;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Labels;
import org.subseq.solver.internal.Meter;

/**
 * Finds a longest subsequence made of blocks, each a unit repeated at least twice: the longest
 * subsequence-repeated subsequence (LSRS) of Lafond, Lai, Liyanage and Zhu.
 *
 * <pre>{@code
 * int[] sequence = "TTCAGCAGTT".codePoints().toArray();
 * Decomposition found = Repeats.solve(sequence, Repeats.Method.AUTO, Budget.unlimited());
 * found.solution().length(); // 10
 * found.blocks().size();     // 3: (T)^2 (CAG)^2 (T)^2
 * }</pre>
 *
 * <p>Among equally long solutions it prefers more copies of shorter units, then compact blocks.
 */
public final class Repeats {
  /** How to compute it. */
  public enum Method {
    /** The fastest for the input at hand. */
    AUTO,
    /**
     * The paper's methods: O(n⁶) from the longest square and cube of every substring; with all
     * symbols O(n⁴), if none occurs more than three times.
     */
    TABLE,
    /** Tries only the cubes that pairwise bounds leave; usually near O(n²) time and memory. */
    SEARCH
  }

  static final String TABLE = Labels.of(Method.TABLE);
  static final String SEARCH = Labels.of(Method.SEARCH);

  private Repeats() {}

  /** Returns a longest decomposition, or at a limit the best one found. */
  public static Decomposition solve(int[] sequence, Method method, Budget budget) {
    Meter meter = Meter.of(budget);
    String name = method == Method.TABLE ? TABLE : SEARCH;
    try (Meter.Scope scope = meter.scope()) {
      Chain chain = new Chain(read(sequence, meter), meter);
      if (method == Method.TABLE) {
        return byTable(chain, meter);
      }
      RepeatSearch search = new RepeatSearch(chain, meter);
      String reason = attempt(search::run, meter);
      return TieRule.choose(chain, false, meter)
          .decomposition(search.upperBound(), name, reason, meter);
    } catch (LimitReached limit) {
      return Decomposition.empty(sequence.length, name, limit.getMessage());
    }
  }

  /**
   * Returns a longest decomposition that holds every non-negative symbol of the sequence (LSRS+).
   * There may be none, and the problem is NP-hard once a symbol occurs four times.
   *
   * @param names spells a symbol for the note that says why there is no solution
   */
  public static Decomposition solveWithAllSymbols(
      int[] sequence, IntFunction<String> names, Method method, Budget budget) {
    return AllSymbols.solve(sequence, names, method, Meter.of(budget));
  }

  private static Decomposition byTable(Chain chain, Meter meter) {
    Text text = chain.text;
    try {
      PowerTable.requireTime(text, 3, text.length, meter);
    } catch (LimitReached refusal) {
      return Decomposition.withoutBlocks(
          Solution.unknown(text.length, TABLE, refusal.getMessage()));
    }
    String reason =
        attempt(
            () -> {
              PowerTable cubes = new PowerTable(text, 3, text.length, meter);
              PowerTable squares = new PowerTable(text, 2, text.length, meter);
              PowerTable.complete(chain, squares, cubes, meter);
            },
            meter);
    Blocks blocks = TieRule.choose(chain, false, meter);
    return blocks.decomposition(
        reason.isEmpty() ? blocks.length() : text.length, TABLE, reason, meter);
  }

  /** Reading takes linear time and is needed for any answer, so the clock does not stop it. */
  static Text read(int[] sequence, Meter meter) {
    try (Meter.Scope overtime = meter.overtime()) {
      return new Text(sequence, meter);
    }
  }

  /** Runs work that keeps its own results, and returns why it stopped early, or an empty string. */
  static String attempt(Runnable work, Meter meter) {
    try (Meter.Scope scope = meter.scope()) {
      work.run();
      return "";
    } catch (LimitReached limit) {
      return limit.getMessage();
    }
  }
}
