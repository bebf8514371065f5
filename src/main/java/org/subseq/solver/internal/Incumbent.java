package org.subseq.solver.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;

/**
 * The best solution so far and the lowest proved upper bound: the answer at any moment. They
 * outlive a method that a limit stops. An incumbent serves one thread.
 *
 * @param <S> the form in which the methods hand in solutions
 */
public final class Incumbent<S> {
  /** One of the parts of a {@link #fork}. It may be run more than once. */
  public interface PartialSearch<S, T> {
    T run(int index, Incumbent<S> own, Meter meter);
  }

  /** The length of no solution, and the bound that proves that there is none. */
  public static final int NONE = -1;

  private final ToIntFunction<S> lengthOf;
  private final Function<S, Optional<S>> repair;
  private Optional<S> solution = Optional.empty();
  private int target;
  private int upperBound;

  /** Starts without a solution, and takes every candidate for a valid one. */
  public Incumbent(ToIntFunction<S> lengthOf, int upperBound) {
    this(lengthOf, 0, upperBound, Optional::of);
  }

  /**
   * Starts without a solution.
   *
   * @param shortest the least length that is of interest
   * @param repair turns a candidate into a valid solution that is no longer, if it can
   */
  public Incumbent(
      ToIntFunction<S> lengthOf, int shortest, int upperBound, Function<S, Optional<S>> repair) {
    this.lengthOf = lengthOf;
    this.repair = repair;
    this.upperBound = upperBound;
    target = shortest;
  }

  /** Returns an incumbent for solutions that are given by their symbols. */
  public static Incumbent<int[]> ofWords(int upperBound) {
    return new Incumbent<>(word -> word.length, upperBound);
  }

  /** Returns an incumbent for solutions that are given by their positions in each input. */
  public static Incumbent<List<Positions>> ofPositions(int upperBound) {
    return new Incumbent<>(positions -> (int) positions.get(0).count(), upperBound);
  }

  /** Returns one for a part of a fork, which has this one's target and bound but no solution. */
  private Incumbent<S> apart() {
    return new Incumbent<>(lengthOf, target, upperBound, repair);
  }

  /**
   * Runs parts that each report to an incumbent of their own, and then takes their solutions in
   * order, even if a limit ends the fork.
   */
  public <T> List<T> fork(int parts, PartialSearch<S, T> part, Meter meter) {
    List<Incumbent<S>> owns = new ArrayList<>(Collections.nCopies(parts, apart()));
    try (Meter.Scope unreported = meter.stillStage()) {
      return meter.fork(
          parts,
          (index, ownMeter) -> {
            owns.set(index, apart());
            return part.run(index, owns.get(index), ownMeter);
          });
    } finally {
      owns.forEach(own -> own.solution.ifPresent(this::offer));
    }
  }

  /** Keeps a candidate if it is an improvement. */
  public void offer(S candidate) {
    keep(candidate, target);
  }

  /** Keeps a candidate unless it is shorter; an equal one gives a local search a new start. */
  public void offerEvenIfEqual(S candidate) {
    keep(candidate, solution.isPresent() ? length() : target);
  }

  private void keep(S candidate, int shortest) {
    if (lengthOf.applyAsInt(candidate) >= shortest) {
      Optional<S> repaired = repair.apply(candidate);
      int length = repaired.isPresent() ? lengthOf.applyAsInt(repaired.get()) : NONE;
      if (length >= shortest) {
        solution = repaired;
        target = length + 1;
      }
    }
  }

  /** Records a proof that no improvement is longer than a bound. */
  public void limitTo(int bound) {
    upperBound = Math.min(upperBound, Math.max(bound, target - 1));
  }

  /** Returns the best solution so far. */
  public Optional<S> solution() {
    return solution;
  }

  /** Returns the solution's length, or {@link #NONE}. */
  public int length() {
    return solution.isPresent() ? target - 1 : NONE;
  }

  /** Returns the least length that would be an improvement. */
  public int target() {
    return target;
  }

  /** Returns a length that no solution exceeds. */
  public int upperBound() {
    return upperBound;
  }

  /** Returns whether the solution is optimal, or there is proved to be none. */
  public boolean proved() {
    return upperBound < target;
  }

  /** Returns whether there is proved to be no solution. */
  public boolean infeasible() {
    return proved() && solution.isEmpty();
  }

  /**
   * Returns what is known as a solver's answer.
   *
   * @param place finds where the solution lies in each input
   * @param whyStopped the note if a limit came before the proof
   * @param whyInfeasible the note if there is proved to be no solution
   */
  public Solution answer(
      Function<S, List<Positions>> place, String method, String whyStopped, String whyInfeasible) {
    if (solution.isPresent()) {
      return Solution.found(place.apply(solution.get()), upperBound, method, whyStopped);
    }
    return proved()
        ? Solution.infeasible(method, whyInfeasible)
        : Solution.unknown(upperBound, method, whyStopped);
  }
}
