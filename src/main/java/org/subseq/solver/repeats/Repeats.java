package org.subseq.solver.repeats;

import java.util.Optional;
import java.util.function.IntFunction;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Labels;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.BlockList;
import org.subseq.solver.repeats.internal.CoverageObstacles;
import org.subseq.solver.repeats.internal.DecompositionTable;
import org.subseq.solver.repeats.internal.PlacedBlocks;
import org.subseq.solver.repeats.internal.ReducedText;
import org.subseq.solver.repeats.internal.TieRule;
import org.subseq.solver.repeats.internal.search.RepeatSearch;
import org.subseq.solver.repeats.internal.search.coverage.DecrementalRelaxation;
import org.subseq.solver.repeats.internal.table.AtMostThreeEach;
import org.subseq.solver.repeats.internal.table.PowerTable;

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
    /** {@link #SEARCH}; with all symbols, {@link #TABLE} if none occurs more than three times. */
    AUTO,
    /**
     * The paper's methods: O(n⁶) from the longest square and cube of every substring; with all
     * symbols O(n⁴), if none occurs more than three times.
     */
    TABLE,
    /** Tries only the cubes that pairwise bounds leave; usually near O(n²) time and memory. */
    SEARCH
  }

  private static final String TABLE = Labels.of(Method.TABLE);
  private static final String SEARCH = Labels.of(Method.SEARCH);

  private Repeats() {}

  /** Returns a longest decomposition, or at a limit the best one found. */
  public static Decomposition solve(int[] sequence, Method method, Budget budget) {
    return new Decomposition(longest(sequence, method, Meter.of(budget)));
  }

  /**
   * Returns a longest decomposition that holds every non-negative symbol of the sequence (LSRS+).
   * There may be none, and the problem is NP-hard once a symbol occurs four times.
   *
   * @param names spells a symbol for the note that says why there is no solution
   */
  public static Decomposition solveWithAllSymbols(
      int[] sequence, IntFunction<String> names, Method method, Budget budget) {
    return new Decomposition(longestWithAllSymbols(sequence, names, method, Meter.of(budget)));
  }

  private static PlacedBlocks longest(int[] sequence, Method method, Meter meter) {
    String name = method == Method.TABLE ? TABLE : SEARCH;
    try (Meter.Scope scope = meter.scope()) {
      DecompositionTable optima = new DecompositionTable(ReducedText.read(sequence, meter), meter);
      if (method == Method.TABLE) {
        return byTable(optima, meter);
      }
      RepeatSearch search = new RepeatSearch(optima, meter);
      String reason = meter.attempt(search::run);
      return TieRule.choose(optima, false, meter).place(search.upperBound(), name, reason, meter);
    } catch (LimitReached limit) {
      return PlacedBlocks.empty(sequence.length, name, limit.getMessage());
    }
  }

  private static PlacedBlocks longestWithAllSymbols(
      int[] sequence, IntFunction<String> names, Method wanted, Meter meter) {
    String name = wanted == Method.TABLE ? TABLE : SEARCH;
    try (Meter.Scope scope = meter.scope()) {
      ReducedText text = ReducedText.read(sequence, meter);
      IntFunction<String> codeNames = code -> names.apply(text.alphabet.symbol(code));
      if (wanted == Method.AUTO && AtMostThreeEach.takes(text)) {
        name = TABLE;
      }
      Optional<String> obstacle =
          CoverageObstacles.singles(sequence, text, names)
              .or(() -> CoverageObstacles.enclosed(text, codeNames));
      if (obstacle.isPresent()) {
        return PlacedBlocks.none(Solution.infeasible(name, obstacle.get()));
      }
      return name.equals(SEARCH)
          ? DecrementalRelaxation.solve(text, codeNames, name, meter)
          : AtMostThreeEach.solve(text, codeNames, name, meter);
    } catch (LimitReached limit) {
      return PlacedBlocks.none(Solution.unknown(sequence.length, name, limit.getMessage()));
    }
  }

  private static PlacedBlocks byTable(DecompositionTable optima, Meter meter) {
    ReducedText text = optima.text;
    try {
      PowerTable.requireTime(text, 3, text.length, meter);
    } catch (LimitReached refusal) {
      return PlacedBlocks.none(Solution.unknown(text.length, TABLE, refusal.getMessage()));
    }
    String reason =
        meter.attempt(
            () -> {
              PowerTable cubes = new PowerTable(text, 3, text.length, meter);
              PowerTable squares = new PowerTable(text, 2, text.length, meter);
              PowerTable.complete(optima, squares, cubes, meter);
            });
    BlockList blocks = TieRule.choose(optima, false, meter);
    return blocks.place(reason.isEmpty() ? blocks.length() : text.length, TABLE, reason, meter);
  }
}
