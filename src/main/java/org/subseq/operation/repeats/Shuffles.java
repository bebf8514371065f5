package org.subseq.operation.repeats;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import org.subseq.io.BadInput;
import org.subseq.operation.Column;
import org.subseq.operation.Values;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.internal.Meter;

/**
 * The comparison of a sequence with shuffled copies of itself, which have its composition but no
 * history. Every row starts from the same seed, so its result does not depend on the other rows.
 *
 * @param count how many copies to solve; 0 for no comparison
 */
public record Shuffles(int count, long seed) {
  public static final long DEFAULT_SEED = 1;
  public static final Shuffles NONE = new Shuffles(0, DEFAULT_SEED);

  private static final int MOST = 1_000_000;
  private static final Column MEAN = Column.decimal("Shuffled mean length");
  private static final Column P_VALUE = Column.decimal("P-value");
  private static final String LEFT_OUT = "No comparison with shuffled copies";

  /** Throws {@link BadInput} if the count is out of range. */
  public Shuffles {
    if (count < 0 || count > MOST) {
      throw new BadInput(
          String.format(
              Locale.ROOT, "The number of shuffles must be from 0 to %,d, not %d", MOST, count));
    }
  }

  List<Column> columns() {
    return count == 0 ? List.of() : List.of(MEAN, P_VALUE);
  }

  /**
   * Sets this comparison's columns and returns the solution. If any length is not proved, the
   * columns would mislead; they then stay empty, and the solution's note says why.
   */
  Solution compare(
      Solution found,
      int[] symbols,
      Function<int[], Solution> solver,
      Values values,
      Budget budget) {
    if (count == 0 || found.length().isEmpty()) {
      return found;
    }
    if (found.status() != Status.OPTIMAL) {
      return found.withNote(found.note() + ". " + LEFT_OUT);
    }
    // Unlike newer generators, this one's numbers are fixed by Java's specification.
    Random random = new Random(seed);
    int[] shuffled = symbols.clone();
    long total = 0;
    int asLong = 0;
    for (int done = 0; done < count; done++) {
      shuffle(shuffled, random);
      Solution copy;
      try (Meter.Scope stage =
          Meter.of(budget).stage((done + 1.0) / (count + 1), (done + 2.0) / (count + 1))) {
        Meter.of(budget).progress(0);
        Meter.of(budget).check();
        copy = solver.apply(shuffled);
      } catch (LimitReached limit) {
        return unfinished(found, limit.getMessage(), done);
      }
      if (copy.status() != Status.OPTIMAL && copy.status() != Status.INFEASIBLE) {
        return unfinished(found, copy.note(), done);
      }
      long length = copy.length().orElse(0);
      total += length;
      asLong += length >= found.length().getAsLong() ? 1 : 0;
    }
    values.set(MEAN, (double) total / count).set(P_VALUE, (asLong + 1.0) / (count + 1));
    return found;
  }

  private Solution unfinished(Solution found, String reason, int done) {
    return found.withNote(reason + " after " + done + " of " + count + " shuffles. " + LEFT_OUT);
  }

  private static void shuffle(int[] symbols, Random random) {
    for (int last = symbols.length - 1; last > 0; last--) {
      int chosen = random.nextInt(last + 1);
      int symbol = symbols[chosen];
      symbols[chosen] = symbols[last];
      symbols[last] = symbol;
    }
  }
}
