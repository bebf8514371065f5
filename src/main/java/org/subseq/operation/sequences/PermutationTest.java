package org.subseq.operation.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Values;
import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.Meter;

/**
 * Compares a score with those of shuffled copies, of any kind, on all idle cores.
 *
 * @param copies is asked on one thread and in turn, so they are the same on any number of threads
 * @param size about how many symbols a copy takes
 */
public record PermutationTest<C>(int count, Supplier<C> copies, long size, Trials<C> trials) {
  /** Ends the note of a result that was not compared. */
  public static final String LEFT_OUT = "No comparison with shuffled copies";

  /** Trades the memory of copies that wait against the time that cores idle after each round. */
  private static final int COPIES_PER_THREAD = 16;

  private static final long MOST_WAITING_SYMBOLS = 1 << 24;

  /** Solves a copy. */
  public interface Trials<C> {
    Trial solve(C copy, Meter meter);
  }

  /**
   * What a copy gave.
   *
   * @param score empty if it has no solution, which counts as 0 in the mean
   * @param failure why the score is not proved; else null
   */
  public record Trial(OptionalDouble score, @Nullable String failure) {}

  /**
   * What chance gave.
   *
   * @param note why that is not known, since an unproved score would mislead; else null
   */
  public record Chance(List<Trial> trials, @Nullable String note) {
    /** Returns the columns of {@link Shuffles} for a proved score; none if there is a note. */
    public Values against(double score) {
      double total = 0;
      int asGood = 0;
      for (Trial trial : trials) {
        total += trial.score.orElse(0);
        asGood += trial.score.orElse(Double.NEGATIVE_INFINITY) >= score ? 1 : 0;
      }
      return note != null
          ? new Values()
          : new Values()
              .set(Shuffles.MEAN, total / trials.size())
              .set(Shuffles.P_VALUE, (asGood + 1.0) / (trials.size() + 1));
    }
  }

  /** Solves the copies. The task itself was the first of the work. */
  public Chance run(Meter meter) {
    long fitting = Math.max(1, MOST_WAITING_SYMBOLS / Math.max(1, size));
    int round = (int) Math.min(fitting, (long) COPIES_PER_THREAD * meter.threads());
    List<Trial> done = new ArrayList<>();
    while (done.size() < count) {
      List<C> waiting =
          Stream.generate(copies).limit(Math.min(round, count - done.size())).toList();
      for (Trial trial : solveAll(waiting, done.size(), meter)) {
        if (trial.failure != null) {
          String note = trial.failure + " after " + done.size() + " of " + count + " shuffles. ";
          return new Chance(List.of(), note + LEFT_OUT);
        }
        done.add(trial);
      }
    }
    return new Chance(done, null);
  }

  private List<Trial> solveAll(List<C> waiting, int done, Meter meter) {
    try (Meter.Scope stage = meter.stage(share(done), share(done + waiting.size()))) {
      return meter.fork(waiting.size(), (copy, part) -> trial(waiting.get(copy), part));
    }
  }

  private Trial trial(C copy, Meter meter) {
    try {
      meter.check();
      return trials.solve(copy, meter);
    } catch (LimitReached limit) {
      return new Trial(OptionalDouble.empty(), limit.getMessage());
    }
  }

  /** Returns the share of the work that is done after the task itself and so many copies. */
  private double share(int solved) {
    return (solved + 1.0) / (count + 1);
  }
}
