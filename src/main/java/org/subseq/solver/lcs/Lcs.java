package org.subseq.solver.lcs;

import java.util.ArrayList;
import java.util.List;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.Labels;
import org.subseq.solver.internal.MatchMasks;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.internal.TrimmedPair;
import org.subseq.solver.lcs.internal.banded.BandedLcs;
import org.subseq.solver.lcs.internal.banded.LaneLengths;
import org.subseq.solver.lcs.internal.sparse.HuntSzymanski;

/**
 * Finds a longest common subsequence of two sequences.
 *
 * <pre>{@code
 * int[] first = "GATTACA".codePoints().toArray();
 * int[] second = "GCATGCA".codePoints().toArray();
 * Solution solution = Lcs.solve(first, second, Lcs.Method.AUTO, Budget.unlimited());
 * solution.length();           // 5
 * solution.positions().get(0); // 1..3,6..7
 * }</pre>
 */
public final class Lcs {
  /** How to compute it, for lengths n and m. Every method trims the common ends first. */
  public enum Method {
    /** {@link #SPARSE} if few symbols match, else {@link #BANDED} unless the pair is short. */
    AUTO,
    /** The whole table in n·m / 63 steps. */
    BIT_PARALLEL,
    /** About m·d / 63 steps, where d symbols are left out; for long or similar sequences. */
    BANDED,
    /** About r·log n steps for r pairs of equal symbols; for gene orders. */
    SPARSE;

    private final String label = Labels.of(this);
  }

  /** Up to this width, finding a band costs more than it saves. */
  private static final int WIDEST_WHOLE_TABLE = 20;

  private static final int STEPS_PER_MATCH = 40;

  private Lcs() {}

  /** Returns a longest common subsequence, or at a limit the best one found. */
  public static Solution solve(int[] first, int[] second, Method method, Budget budget) {
    return solve(first, second, method, false, Meter.of(budget));
  }

  /** Returns the same as {@link #solve}, but without positions, and a little sooner. */
  public static Solution length(int[] first, int[] second, Method method, Budget budget) {
    return solve(first, second, method, true, Meter.of(budget));
  }

  /**
   * Returns what {@link #length} gives with {@link Method#AUTO} for one sequence and each of many.
   * Pairs of up to some thousand symbols are computed side by side, which is several times as fast.
   * The budget is for all of them together.
   */
  public static List<Solution> lengths(int[] first, List<int[]> seconds, Budget budget) {
    int[] lengths =
        LaneLengths.of(
            first,
            seconds,
            second -> (int) length(first, second, Method.AUTO, budget).length().orElse(0),
            Meter.of(budget));
    int symbols = DenseAlphabet.of(first).size();
    List<Solution> solutions = new ArrayList<>(lengths.length);
    for (int k = 0; k < lengths.length; k++) {
      int[] second = seconds.get(k);
      int ends = TrimmedPair.commonEnds(first, second);
      long words = MatchMasks.wordsFor(first.length - ends);
      // The middles match at least as often as their solution matches itself.
      long middle = (long) lengths[k] - ends;
      if (lengths[k] == LaneLengths.OPEN
          || isSparse(middle * middle / Math.max(1, symbols), words, second.length - ends)) {
        solutions.add(length(first, second, Method.AUTO, budget));
      } else {
        solutions.add(Solution.foundLength(lengths[k], lengths[k], byWidth(words).label, ""));
      }
    }
    return solutions;
  }

  /**
   * Returns false if it is proved that no common subsequence has so many symbols; within the budget
   * that is so whenever it is true. The closer the length is to the sequences', the less time it
   * takes, so this can spare most of the work on pairs that are not close enough.
   */
  public static boolean mayReach(int[] first, int[] second, int length, Budget budget) {
    Meter meter = Meter.of(budget);
    try (Meter.Scope scope = meter.scope()) {
      TrimmedPair pair = new TrimmedPair(first, second, meter);
      int target = length - pair.trimmed;
      if (target <= 0 || target > pair.countBound) {
        return target <= 0;
      }
      return choose(pair, meter) == Method.SPARSE
          ? new HuntSzymanski(pair, meter).solve("").upperBound().orElse(length) >= length
          : new BandedLcs(pair, true, "", meter).reaches(target);
    } catch (LimitReached limit) {
      return true;
    }
  }

  private static Solution solve(
      int[] first, int[] second, Method wanted, boolean lengthOnly, Meter meter) {
    Method method = wanted;
    try (Meter.Scope scope = meter.scope()) {
      TrimmedPair pair = new TrimmedPair(first, second, meter);
      method = wanted == Method.AUTO ? choose(pair, meter) : wanted;
      if (method == Method.SPARSE) {
        Solution solution = new HuntSzymanski(pair, meter).solve(method.label);
        return lengthOnly ? solution.withPositions(List.of()) : solution;
      }
      return new BandedLcs(pair, lengthOnly, method.label, meter).solve(method == Method.BANDED);
    } catch (LimitReached limit) {
      return Solution.unknown(
          Math.min(first.length, second.length), method.label, limit.getMessage());
    }
  }

  private static Method choose(TrimmedPair pair, Meter meter) {
    long words = MatchMasks.wordsFor(pair.columns.length);
    if (isSparse(pair.matches, words, pair.rows.length)
        && meter.fits(2.0 * HuntSzymanski.BYTES_PER_MATCH * (double) pair.matches)) {
      return Method.SPARSE;
    }
    return byWidth(words);
  }

  private static boolean isSparse(long matches, long words, int rows) {
    return matches < words * rows / STEPS_PER_MATCH;
  }

  private static Method byWidth(long words) {
    return words <= WIDEST_WHOLE_TABLE ? Method.BIT_PARALLEL : Method.BANDED;
  }
}
