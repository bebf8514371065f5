package org.subseq.operation.subsequence;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.subseq.operation.Column;
import org.subseq.operation.Remark;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.Scored;
import org.subseq.operation.sequences.Shape;
import org.subseq.sequence.Sequence;
import org.subseq.solver.CircularSolution;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;

/**
 * The subsequence that was found for an instance.
 *
 * @param solution has positions in each of the instance's sequences, unless only its length is
 *     wanted
 * @param values the operation's own columns
 * @param details its rows of the second table; their positions are {@linkplain Instance#asGiven as
 *     given}
 * @param marks what a picture shows apart from the solution
 */
public record Answer(
    Instance instance,
    Solution solution,
    Values values,
    List<Values> details,
    Supplier<List<Mark>> marks,
    List<Remark> remarks)
    implements Scored<Answer> {
  /** The position before which a circle was cut. */
  public static final Column CUT = Column.integer("Cut");

  /**
   * A motif's place, or one copy of a block, in the solver's own positions.
   *
   * @param label the motif or block as the user reads it; marks with one label share a colour
   * @param input which of the sequences, from 0
   * @param copy which of its block's copies, from 0
   * @param chance whether a shuffled sequence would have as good a block
   */
  public record Mark(String label, int input, Positions positions, int copy, boolean chance) {
    public Mark(String label, int input, Positions positions) {
      this(label, input, positions, 0, false);
    }
  }

  /** Returns an answer that is only a solution. */
  public static Answer of(Instance instance, Solution solution) {
    return new Answer(instance, solution, new Values(), List.of(), List::of, List.of());
  }

  /** Returns the answer for a pair whose second sequence is a circle. */
  public static Answer of(Instance pair, CircularSolution best) {
    Instance opened = pair.cutAt(best.cut());
    Answer answer = of(opened, best.solution());
    return best.solution().length().isEmpty()
        ? answer
        : answer.withValues(new Values().set(CUT, opened.cutAsGiven()));
  }

  public Answer withDetails(List<Values> rows) {
    return new Answer(instance, solution, values, rows, marks, remarks);
  }

  public Answer withMarks(List<Mark> shown) {
    return withMarks(() -> shown);
  }

  /** Takes marks that are made only if a picture is wanted. */
  public Answer withMarks(Supplier<List<Mark>> shown) {
    return new Answer(instance, solution, values, details, shown, remarks);
  }

  public Answer withRemarks(List<Remark> more) {
    if (more.isEmpty()) {
      return this;
    }
    List<Remark> all = Stream.concat(remarks.stream(), more.stream()).toList();
    return new Answer(instance, solution, values, details, marks, all);
  }

  @Override
  public Answer withValues(Values more) {
    Values all = new Values().setAll(values).setAll(more);
    return new Answer(instance, solution, all, details, marks, remarks);
  }

  @Override
  public Answer withNote(String note) {
    return withSolution(solution.withNote(note));
  }

  @Override
  public OptionalLong score() {
    return solution.length();
  }

  @Override
  public boolean isProved() {
    return isProved(solution);
  }

  @Override
  public String note() {
    return solution.note();
  }

  @Override
  public Answer over(Answer otherStrand) {
    return withSolution(over(solution, otherStrand.solution)).withRemarks(otherStrand.remarks);
  }

  /** Returns the better solution, with a bound and a status that hold for both strands. */
  static Solution over(Solution kept, Solution other) {
    long bound = Math.max(kept.upperBound().orElse(-1), other.upperBound().orElse(-1));
    if (bound < 0 && other.status() == Status.INFEASIBLE && kept.status() == Status.INFEASIBLE) {
      return kept.withNote("Neither strand has a solution. As given: " + kept.note());
    }
    if (bound < 0 || kept.length().equals(OptionalLong.of(bound))) {
      return kept;
    }
    String note =
        (isProved(kept) ? other.note() + " on the other strand" : kept.note())
            + " (each strand has half of the time)";
    return new Solution(
        kept.length().isPresent() ? Status.BEST_FOUND : Status.UNKNOWN,
        kept.length(),
        OptionalLong.of(bound),
        kept.positions(),
        kept.method(),
        note);
  }

  /**
   * Returns the solution's length over the sequences' mean length, if there is a solution. Empty
   * sequences are all alike, but an empty sequence has no repeats to cover it.
   */
  OptionalDouble share(Shape shape) {
    if (solution.length().isEmpty()) {
      return OptionalDouble.empty();
    }
    double total = 0;
    for (Sequence sequence : instance.sequences()) {
      total += (double) sequence.length();
    }
    if (total == 0) {
      return OptionalDouble.of(shape == Shape.SINGLE ? 0 : 1);
    }
    return OptionalDouble.of(
        (double) solution.length().getAsLong() * instance.sequences().size() / total);
  }

  private Answer withSolution(Solution other) {
    return new Answer(instance, other, values, details, marks, remarks);
  }

  private static boolean isProved(Solution solution) {
    return solution.status() == Status.OPTIMAL || solution.status() == Status.INFEASIBLE;
  }
}
