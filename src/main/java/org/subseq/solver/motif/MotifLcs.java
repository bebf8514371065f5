package org.subseq.solver.motif;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Labels;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.constraints.BoundsAsMotifs;
import org.subseq.solver.internal.constraints.IntactPlacement;
import org.subseq.solver.internal.constraints.Redundancy;
import org.subseq.solver.internal.early.EarlyAnswer;
import org.subseq.solver.motif.internal.Corridor;
import org.subseq.solver.motif.internal.MotifPair;
import org.subseq.solver.motif.internal.auto.MethodChoice;
import org.subseq.solver.motif.internal.intervals.MotifIntervals;
import org.subseq.solver.motif.internal.search.MotifSearch;
import org.subseq.solver.motif.internal.table.MotifTable;

/**
 * Finds a longest common subsequence of two sequences that contains some motifs and avoids others.
 *
 * <pre>{@code
 * int[] first = "ABACAB".codePoints().toArray();
 * int[] second = "BABCAABA".codePoints().toArray();
 * MotifConstraints constraints = MotifConstraints.NONE.include(Motif.of('B', 'B'));
 * MotifLcs.solve(first, second, constraints, MotifLcs.Method.AUTO, Budget.unlimited()).length(); // 3
 * }</pre>
 *
 * <p>Among equally long solutions it prefers one whose included substrings are unbroken in both
 * sequences. {@link MotifPlace#find} says where they lie.
 */
public final class MotifLcs {
  /** How to compute it, for lengths n and m. */
  public enum Method {
    /** The one that is expected to be fastest for the input at hand. */
    AUTO,
    /** Wang, Wang and Zhu's table: n·m steps for each state of the motifs' automaton. */
    TABLE,
    /**
     * Deorowicz's minimal intervals, at about the cost of a plain LCS; for one included substring.
     */
    INTERVALS,
    /** Follows only the partial solutions that can come close to the plain LCS. */
    SEARCH;

    /** Returns why this method cannot take some constraints, whatever the sequences are. */
    public Optional<String> refusal(PatternConstraints constraints) {
      return this == INTERVALS
          ? MotifIntervals.misfit(Redundancy.drop(constraints))
          : Optional.empty();
    }
  }

  /** A larger pair may well reach its limit, so its answer for that case is found beforehand. */
  private static final double MOST_CELLS_WITHOUT_EARLY_ANSWER = 1e11;

  private final int[] first;
  private final int[] second;
  private final PatternConstraints given;
  private final PatternConstraints constraints;
  private final boolean automatic;
  private final Method method;
  private final Meter meter;
  private final Incumbent<List<Positions>> best;
  private @Nullable Corridor corridor;
  private boolean limited;

  private MotifLcs(
      int[] first, int[] second, PatternConstraints given, Method wanted, Meter meter) {
    this.first = first;
    this.second = second;
    this.given = given;
    this.meter = meter;
    BoundsAsMotifs rewritten = BoundsAsMotifs.of(Redundancy.drop(given), List.of(first, second));
    constraints = rewritten.constraints();
    automatic = wanted == Method.AUTO;
    method = automatic ? MethodChoice.of(first, second, constraints, meter) : wanted;
    best = Incumbent.ofPositions(rewritten.longest());
  }

  /**
   * Returns a longest common subsequence that obeys the constraints, the reason why there is none,
   * or at a limit the best one found. A method that cannot take the input answers {@code UNKNOWN}.
   */
  public static Solution solve(
      int[] first, int[] second, MotifConstraints constraints, Method method, Budget budget) {
    return solve(first, second, PatternConstraints.of(constraints), method, budget);
  }

  /** Returns the same for patterns and bounds. */
  public static Solution solve(
      int[] first, int[] second, PatternConstraints constraints, Method method, Budget budget) {
    Meter meter = Meter.of(budget);
    try (Meter.Scope scope = meter.scope()) {
      return new MotifLcs(first, second, constraints, method, meter).solve();
    }
  }

  private Solution solve() {
    boolean large = (double) first.length * second.length > MOST_CELLS_WITHOUT_EARLY_ANSWER;
    Optional<List<Positions>> early = large ? earlyAnswer() : Optional.empty();
    Solution solution = solveExactly();
    if (!limited || best.proved()) {
      return solution;
    }
    corridor = null;
    // The search never sees this solution: aiming just above a poor one makes a corridor wide.
    return (large ? early : earlyAnswer())
        .filter(found -> found.get(0).count() > best.length())
        .map(found -> Solution.found(found, best.upperBound(), solution.method(), solution.note()))
        .orElse(solution);
  }

  private Optional<List<Positions>> earlyAnswer() {
    return EarlyAnswer.positions(List.of(first, second), constraints, meter);
  }

  private Solution solveExactly() {
    String label = Labels.of(method);
    List<Positions> placed = List.of();
    String reason = "";
    try (Meter.Scope scope = meter.scope()) {
      MotifPair pair = new MotifPair(first, second, meter);
      Optional<String> obstacle =
          Redundancy.contradiction(given).or(() -> pair.obstacle(constraints, meter));
      if (obstacle.isPresent()) {
        return Solution.infeasible(label, obstacle.get());
      }
      try {
        reason = run(pair).orElse("");
      } catch (LimitReached limit) {
        reason = limit.getMessage();
        limited = true;
      }
      placed = best.solution().orElse(List.of());
      if (!placed.isEmpty() && !constraints.unbroken() && !constraints.included().isEmpty()) {
        // This work is bounded, and a proved result must not depend on the time that is left.
        try (Meter.Scope lastEffort = meter.overtime()) {
          placed = preferIntact(pair);
        }
      }
    } catch (LimitReached limit) {
      if (best.proved()) {
        return Solution.optimal(placed, label)
            .withNote(limit.getMessage() + " while looking for a placement with intact motifs");
      }
      reason = limit.getMessage();
      limited = true;
    }
    List<Positions> preferred = placed;
    return best.answer(
        found -> preferred, label, reason, "No common subsequence obeys all the motifs together");
  }

  /** Runs the method, or returns why it cannot take the input. */
  private Optional<String> run(MotifPair pair) {
    if (method == Method.TABLE) {
      try (Meter.Scope table = meter.scope()) {
        return new MotifTable(pair, constraints, meter).run(best);
      } catch (LimitReached limit) {
        if (automatic) {
          // An unfinished table holds no solution, where the search would have had one.
          try (Meter.Scope lastEffort = meter.overtime()) {
            new MotifSearch(pair, constraints, corridor(pair), best, meter).runNarrowBeams();
          }
        }
        throw limit;
      }
    }
    if (method == Method.SEARCH) {
      new MotifSearch(pair, constraints, corridor(pair), best, meter).run();
      return Optional.empty();
    }
    Optional<String> refusal = MotifIntervals.refusal(constraints);
    if (refusal.isEmpty()) {
      MotifIntervals.solve(pair, constraints, corridor(pair), best, meter);
    }
    return refusal;
  }

  private List<Positions> preferIntact(MotifPair pair) {
    List<Positions> placed = best.solution().orElseThrow();
    if (IntactPlacement.isIntact(first, given, placed)) {
      return placed;
    }
    IntactPlacement placement =
        new IntactPlacement(placed.get(0).select(first), List.of(first, second), given, meter);
    placed = placement.place(placement.tieMany());
    if (!best.proved()
        || IntactPlacement.isIntact(first, given, placed)
        || pair.obstacle(constraints.withUnbroken(true), meter).isPresent()) {
      return placed;
    }
    Incumbent<List<Positions>> intact = Incumbent.ofPositions(best.upperBound());
    MotifSearch.findUnbroken(pair, constraints, corridor(pair), best.upperBound(), intact, meter);
    return intact.proved() ? intact.solution().orElseThrow() : placed;
  }

  private Corridor corridor(MotifPair pair) {
    if (corridor == null) {
      corridor = new Corridor(pair, best, meter);
    }
    return corridor;
  }
}
