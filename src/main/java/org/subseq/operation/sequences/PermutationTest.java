package org.subseq.operation.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Values;
import org.subseq.sequence.Sequence;
import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.Meter;

/**
 * Sets the columns of {@link Shuffles}. If any score is not proved, they would mislead; they then
 * stay empty, and the answer's note says why.
 */
record PermutationTest<A extends Scored<A>>(ScoringSolver<A> solver, int count, long seed)
    implements ScoringSolver<A> {
  private static final String LEFT_OUT = "No comparison with shuffled copies";

  /** Trades the memory of copies that wait against the time that cores idle after each round. */
  private static final int COPIES_PER_THREAD = 16;

  private static final long MOST_WAITING_SYMBOLS = 1 << 24;

  /** A copy's score, or why it is not known. */
  private record Trial(long score, @Nullable String failure) {}

  @Override
  public A solve(Instance instance, Meter meter) {
    A found;
    try (Meter.Scope stage = meter.stage(0, share(0))) {
      found = solver.solve(instance, meter);
    }
    if (found.score().isEmpty()) {
      return found;
    }
    if (!found.isProved()) {
      return found.withNote(found.note() + ". " + LEFT_OUT);
    }
    Sequence last = instance.sequences().get(instance.sequences().size() - 1);
    // Unlike newer generators, this one's numbers are fixed by Java's specification.
    Supplier<Sequence> shuffles = last.shuffles(new Random(seed));
    long fitting = Math.max(1, MOST_WAITING_SYMBOLS / Math.max(1, last.length()));
    int round = (int) Math.min(fitting, (long) COPIES_PER_THREAD * meter.threads());
    long total = 0;
    int asGood = 0;
    for (int done = 0; done < count; ) {
      // Copies are made in turn, so they are the same on any number of threads.
      List<Instance> copies = new ArrayList<>();
      while (copies.size() < Math.min(round, count - done)) {
        copies.add(instance.withShuffled(shuffles.get()));
      }
      for (Trial trial : solveAll(copies, done, meter)) {
        if (trial.failure != null) {
          return found.withNote(
              trial.failure + " after " + done + " of " + count + " shuffles. " + LEFT_OUT);
        }
        total += trial.score;
        asGood += trial.score >= found.score().getAsLong() ? 1 : 0;
        done++;
      }
    }
    return found.withValues(
        new Values()
            .set(Shuffles.MEAN, (double) total / count)
            .set(Shuffles.P_VALUE, (asGood + 1.0) / (count + 1)));
  }

  private List<Trial> solveAll(List<Instance> copies, int done, Meter meter) {
    try (Meter.Scope stage = meter.stage(share(done), share(done + copies.size()))) {
      return meter.fork(copies.size(), (copy, part) -> trial(copies.get(copy), part));
    }
  }

  private Trial trial(Instance copy, Meter meter) {
    try {
      meter.check();
      A answer = solver.solve(copy, meter);
      return new Trial(answer.score().orElse(0), answer.isProved() ? null : answer.note());
    } catch (LimitReached limit) {
      return new Trial(0, limit.getMessage());
    }
  }

  /** Returns the share of the work that is done after the task itself and so many copies. */
  private double share(int copies) {
    return (copies + 1.0) / (count + 1);
  }
}
