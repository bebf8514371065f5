package org.subseq.solver.bounded;

import java.util.List;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.bounded.internal.AnytimeMethod;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.bounded.internal.algebraic.MultilinearDetection;
import org.subseq.solver.bounded.internal.auto.DivideAndConquer;
import org.subseq.solver.bounded.internal.enumerate.OccurrenceEnumeration;
import org.subseq.solver.bounded.internal.search.PrimalDualSearch;
import org.subseq.solver.bounded.internal.table.OccurrenceTable;
import org.subseq.solver.internal.Embedding;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Labels;
import org.subseq.solver.internal.Meter;

/**
 * Finds a longest common subsequence in which no symbol occurs more often than its bound (RBLCS).
 * With every bound 1 it is repetition-free (RFLCS), and with required symbols it is the exemplar
 * problem. All three are NP-hard, so at a limit the answer is the best solution so far, with a
 * proved upper bound.
 *
 * <pre>{@code
 * int[] first = "TGACTCTGTGCA".codePoints().toArray();
 * int[] second = "TGCTCAGTGCAC".codePoints().toArray();
 * Bounds bounds = Bounds.atMost(2).with('A', 1).with('T', 3);
 * Budget budget = Budget.of(Duration.ofSeconds(10));
 * RepetitionBoundedLcs.Method method = RepetitionBoundedLcs.Method.AUTO;
 * RepetitionBoundedLcs.solve(first, second, bounds, method, budget).length(); // 8
 * }</pre>
 */
public final class RepetitionBoundedLcs {
  /** How to solve it, for lengths n and m. */
  public enum Method {
    /** Solves independent parts apart, each by the certain method that is estimated cheapest. */
    AUTO,
    /** A plain LCS for each choice of the occurrences to keep (Asahiro et al.). */
    ENUMERATE,
    /** An n by m table for each vector of occurrence counts (Asahiro et al.). */
    TABLE,
    /**
     * About 2^k steps for length k, in little memory, with a tiny chance of error (Blin et al.).
     */
    ALGEBRAIC,
    /** Prices the symbols and refines a graph of the matches; for everything large. */
    SEARCH
  }

  /** A forced method is refused if it needs this many times the steps that the time allows. */
  private static final double HOPELESS = 4;

  private RepetitionBoundedLcs() {}

  /** Returns a longest common subsequence within the bounds, or at a limit the best one found. */
  public static Solution solve(
      int[] first, int[] second, Bounds bounds, Method method, Budget budget) {
    Meter meter = Meter.of(budget);
    String planned = Labels.of(method == Method.AUTO ? Method.SEARCH : method);
    try (Meter.Scope scope = meter.scope()) {
      meter.reserve(BoundedInstance.BYTES_PER_SYMBOL * ((long) first.length + second.length));
      BoundedInstance instance = new BoundedInstance(first, second, bounds);
      if (instance.requiredCount() < bounds.required().size()) {
        return Solution.infeasible(
            planned, "A required symbol is missing from a sequence, or its bound is 0");
      }
      Incumbent<int[]> best = instance.newIncumbent();
      AnytimeMethod solver = new PrimalDualSearch(instance, best, meter);
      String reason = "";
      try {
        instance.offerPlainLcs(best, meter);
        solver = solver(instance, best, method, meter);
        if (method != Method.AUTO && isHopeless(solver, meter)) {
          return Solution.unknown(
              best.upperBound(),
              planned,
              "This input is too large for the method "
                  + planned
                  + " within the limits of time and memory; choose auto or search");
        }
        do {
          solver.advance();
        } while (!best.proved());
      } catch (LimitReached limit) {
        reason = limit.getMessage();
        instance.offerEarlyAnswer(best, meter);
      }
      String ran = method == Method.AUTO ? Labels.of(solver.method()) : planned;
      Solution solution =
          best.answer(
              word -> place(instance.decode(word), first, second),
              ran,
              reason,
              "No common subsequence holds all the required symbols");
      return method == Method.ALGEBRAIC && best.proved() ? withCaveat(solution) : solution;
    } catch (LimitReached limit) {
      return Solution.unknown(Math.min(first.length, second.length), planned, limit.getMessage());
    }
  }

  private static AnytimeMethod solver(
      BoundedInstance instance, Incumbent<int[]> best, Method method, Meter meter) {
    return switch (method) {
      case AUTO -> DivideAndConquer.solver(instance, best, meter);
      case ENUMERATE -> new OccurrenceEnumeration(instance, best, meter);
      case TABLE -> new OccurrenceTable(instance, best, meter);
      case ALGEBRAIC -> new MultilinearDetection(instance, best, meter);
      case SEARCH -> new PrimalDualSearch(instance, best, meter);
    };
  }

  private static boolean isHopeless(AnytimeMethod solver, Meter meter) {
    return solver.method() != Method.SEARCH
        && solver.estimatedSteps() > HOPELESS * 1e9 * (double) (meter.timeLeft().toSeconds() + 1);
  }

  private static List<Positions> place(int[] word, int[] first, int[] second) {
    return List.of(
        Positions.of(Embedding.leftmost(word, first)),
        Positions.of(Embedding.leftmost(word, second)));
  }

  private static Solution withCaveat(Solution solution) {
    String miss = " is missed with a probability below 2^-40";
    return solution.withNote(
        solution.status() == Status.OPTIMAL
            ? "A longer solution" + miss
            : solution.note() + "; a solution" + miss);
  }
}
