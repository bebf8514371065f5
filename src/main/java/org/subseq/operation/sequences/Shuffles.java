package org.subseq.operation.sequences;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.subseq.io.BadInput;
import org.subseq.operation.Column;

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

  /** Returns a solver whose answers also have those columns. */
  public <A extends Scored<A>> ScoringSolver<A> around(ScoringSolver<A> solver) {
    return count == 0 ? solver : new PermutationTest<>(solver, count, seed);
  }
}
