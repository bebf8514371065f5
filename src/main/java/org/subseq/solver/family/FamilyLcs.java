package org.subseq.solver.family;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.family.internal.FewestGapsPlacement;
import org.subseq.solver.family.internal.beam.Family;
import org.subseq.solver.family.internal.beam.IterativeWidening;
import org.subseq.solver.family.internal.beam.UnbrokenAlternative;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Labels;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.constraints.BoundsAsMotifs;
import org.subseq.solver.internal.constraints.Deadlines;
import org.subseq.solver.internal.constraints.IntactPlacement;
import org.subseq.solver.internal.constraints.Redundancy;
import org.subseq.solver.internal.early.EarlyAnswer;
import org.subseq.solver.motif.MotifConstraints;
import org.subseq.solver.motif.MotifLcs;
import org.subseq.solver.motif.PatternConstraints;

/**
 * Finds a longest subsequence that is common to any number of sequences, and that contains some
 * motifs and avoids others.
 *
 * <pre>{@code
 * List<int[]> members =
 *     Stream.of("GATTACA", "GCATGCA", "TGATCAA").map(s -> s.codePoints().toArray()).toList();
 * Budget budget = Budget.of(Duration.ofSeconds(10));
 * Solution solution = FamilyLcs.solve(members, MotifConstraints.NONE, FamilyLcs.Method.AUTO, budget);
 * solution.length();           // 5
 * solution.positions().get(2); // 2..6
 * }</pre>
 *
 * <p>The problem is NP-hard. Small groups and close members are solved exactly; any other family
 * gets the best solution found with an upper bound. Give it a time limit.
 */
public final class FamilyLcs {
  /** How to compute it. */
  public enum Method {
    /**
     * {@link MotifLcs} for up to two distinct members, and for more the beam, until it no longer
     * improves.
     */
    AUTO,
    /** A beam that widens until it proves its solution or reaches a limit. */
    BEAM
  }

  private static final String BEAM = Labels.of(Method.BEAM);

  private static final String STALLED =
      "The search stopped because the solution no longer improved; the method beam would go on until the time limit";

  /** With more symbols in all, even a narrow beam takes seconds, so a heuristic comes first. */
  private static final int MOST_WITHOUT_EARLY_ANSWER = 1_000_000;

  private FamilyLcs() {}

  /**
   * Returns a longest common subsequence that obeys the constraints, the reason why there is none,
   * or at a limit the best one found. It has positions in every member.
   *
   * @throws IllegalArgumentException if there is no member
   */
  public static Solution solve(
      List<int[]> members, MotifConstraints constraints, Method method, Budget budget) {
    List<String> numbers =
        IntStream.rangeClosed(1, members.size()).mapToObj(Integer::toString).toList();
    return solve(members, numbers, constraints, method, budget);
  }

  /** Returns the same, with a name for each member by which the note refers to it. */
  public static Solution solve(
      List<int[]> members,
      List<String> names,
      MotifConstraints constraints,
      Method method,
      Budget budget) {
    return solve(members, names, PatternConstraints.of(constraints), method, budget);
  }

  /** Returns the same for patterns and bounds. */
  public static Solution solve(
      List<int[]> members,
      List<String> names,
      PatternConstraints constraints,
      Method method,
      Budget budget) {
    Meter meter = Meter.of(budget);
    if (members.isEmpty() || members.size() != names.size()) {
      throw new IllegalArgumentException("A family needs a member, and each member one name");
    }
    Map<IntBuffer, Integer> numbers = new HashMap<>();
    List<int[]> distinct = new ArrayList<>();
    List<String> distinctNames = new ArrayList<>();
    int[] numberOf = new int[members.size()];
    for (int member = 0; member < numberOf.length; member++) {
      numberOf[member] =
          numbers.computeIfAbsent(IntBuffer.wrap(members.get(member)), unseen -> distinct.size());
      if (numberOf[member] == distinct.size()) {
        distinct.add(members.get(member));
        distinctNames.add(names.get(member));
      }
    }
    try (Meter.Scope scope = meter.scope()) {
      Solution solution = solveDistinct(distinct, distinctNames, constraints, method, meter);
      return solution.length().isEmpty()
          ? solution
          : solution.withPositions(
              IntStream.of(numberOf).mapToObj(solution.positions()::get).toList());
    }
  }

  private static Solution solveDistinct(
      List<int[]> members,
      List<String> names,
      PatternConstraints given,
      Method method,
      Meter meter) {
    BoundsAsMotifs rewritten = BoundsAsMotifs.of(Redundancy.drop(given), members);
    PatternConstraints constraints = rewritten.constraints();
    Incumbent<int[]> best =
        new Incumbent<>(
            word -> word.length,
            0,
            rewritten.longest(),
            word ->
                constraints.unbroken()
                    ? new IntactPlacement(word, members, constraints, meter)
                        .tieAll()
                        .map(ties -> word)
                    : Optional.of(word));
    if (constraints.included().isEmpty() && constraints.includedSubsequences().isEmpty()) {
      best.offer(new int[0]);
    }
    String reason = STALLED;
    boolean answered = false;
    try (Meter.Scope search = meter.scope()) {
      Optional<String> obstacle =
          Redundancy.contradiction(given).or(() -> obstacle(members, names, constraints, meter));
      if (obstacle.isPresent()) {
        return Solution.infeasible(BEAM, obstacle.get());
      }
      if (method == Method.AUTO && members.size() <= 2) {
        return MotifLcs.solve(
            members.get(0),
            members.get(members.size() - 1),
            given,
            MotifLcs.Method.AUTO,
            meter.budget());
      }
      if (members.stream().mapToLong(member -> member.length).sum() > MOST_WITHOUT_EARLY_ANSWER) {
        answered = true;
        EarlyAnswer.word(members, constraints, meter).ifPresent(best::offer);
      }
      Family family =
          constraints.unbroken()
              ? Family.withGapsMarked(members, meter)
              : Family.of(members, meter);
      new IterativeWidening(family, constraints, best, meter).run(method == Method.AUTO);
    } catch (LimitReached limit) {
      reason = limit.getMessage();
    }
    try (Meter.Scope lastEffort = meter.overtime()) {
      if (!answered && !best.proved()) {
        meter.attempt(() -> EarlyAnswer.word(members, constraints, meter).ifPresent(best::offer));
      }
      meter.attempt(() -> preferIntact(members, constraints, best, meter));
      return best.answer(
          word -> FewestGapsPlacement.in(members, word, given, meter),
          BEAM,
          reason,
          "No subsequence of all the members obeys all the motifs together");
    }
  }

  /** Trades a solution that must break a motif for an equally long one that need not. */
  private static void preferIntact(
      List<int[]> members, PatternConstraints constraints, Incumbent<int[]> best, Meter meter) {
    if (best.solution().isEmpty() || constraints.unbroken() || constraints.included().isEmpty()) {
      return;
    }
    int[] word = best.solution().orElseThrow();
    List<String> unnamed = Collections.nCopies(members.size(), "");
    if (new IntactPlacement(word, members, constraints, meter).tieAllQuickly().isEmpty()
        && obstacle(members, unnamed, constraints.withUnbroken(true), meter).isEmpty()) {
      UnbrokenAlternative.to(word, members, constraints, meter).ifPresent(best::offerEvenIfEqual);
    }
  }

  /** Returns the first member that cannot hold an included motif, in words. */
  private static Optional<String> obstacle(
      List<int[]> members, List<String> names, PatternConstraints constraints, Meter meter) {
    return IntStream.range(0, members.size())
        .mapToObj(
            member ->
                new Deadlines(constraints, members.get(member), meter)
                    .obstacle("member " + names.get(member)))
        .flatMap(Optional::stream)
        .findFirst();
  }
}
