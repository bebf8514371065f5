package org.subseq.operation.sequences;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import org.subseq.io.BadInput;
import org.subseq.operation.Column;
import org.subseq.sequence.Sequence;
import org.subseq.solver.internal.Meter;

/**
 * The comparison with shuffled copies of a task's last sequence, which have its composition but no
 * history. Every task starts from the same seed, so its result does not depend on the others.
 *
 * @param count how many copies to solve; 0 for no comparison
 */
public record Shuffles(int count, long seed) implements Serializable {
  public static final long DEFAULT_SEED = 1;
  public static final Shuffles NONE = new Shuffles(0, DEFAULT_SEED);

  static final Column MEAN = Column.decimal("Shuffled mean");
  static final Column P_VALUE = Column.decimal("P-value");

  private static final int MOST = 1_000_000;

  /** Throws {@link BadInput} if the count is out of range. */
  public Shuffles {
    if (count < 0 || count > MOST) {
      throw new BadInput(
          String.format(
              Locale.ROOT,
              "The number of shuffled copies to compare with must be from 0 to %,d, not %d",
              MOST,
              count));
    }
  }

  /** Returns the comparison's columns, for a score that is called so, such as "length". */
  public List<Column> columns(String score) {
    return count == 0 ? List.of() : List.of(MEAN.named(MEAN.name() + " " + score), P_VALUE);
  }

  /**
   * Returns the numbers that shuffle; unlike newer generators', Java's specification fixes them.
   */
  public Random random() {
    return new Random(seed);
  }

  /**
   * Solves an instance and, if its answer is wanted, adds those columns to it.
   *
   * @param byRuns whether whole runs change places, as in a track, rather than symbols
   */
  public <A extends Scored<A>> A solve(
      ScoringSolver<A> solver,
      Instance instance,
      boolean byRuns,
      Predicate<A> wanted,
      Meter meter) {
    if (count == 0) {
      return solver.solve(instance, meter);
    }
    A found;
    try (Meter.Scope stage = meter.stage(0, 1.0 / (count + 1))) {
      found = solver.solve(instance, meter);
    }
    if (found.score().isEmpty() || !wanted.test(found)) {
      return found;
    }
    if (!found.isProved()) {
      return found.withNote(found.note() + ". " + PermutationTest.LEFT_OUT);
    }
    Sequence last = instance.sequences().get(instance.sequences().size() - 1);
    PermutationTest.Chance chance =
        new PermutationTest<>(
                count,
                byRuns ? last.shufflesOfRuns(random()) : last.shuffles(random()),
                byRuns ? last.runs().symbols().length : last.length(),
                (copy, part) -> trial(solver.solve(instance.withShuffled(copy), part)))
            .run(meter);
    return chance.note() == null
        ? found.withValues(chance.against((double) found.score().getAsLong()))
        : found.withNote(chance.note());
  }

  private static PermutationTest.Trial trial(Scored<?> answer) {
    return new PermutationTest.Trial(
        answer.score().stream().asDoubleStream().findAny(),
        answer.isProved() ? null : answer.note());
  }
}
