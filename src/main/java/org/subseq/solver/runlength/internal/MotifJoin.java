package org.subseq.solver.runlength.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.Meter;

/**
 * Finds the motif's best place: the pair of minimal intervals, one in each sequence, with the
 * longest common subsequences before and after it.
 *
 * <p>The lengths before come from the top and those after from the bottom, so one kind must wait
 * for the other. Only a batch of them is kept; the sweep from the top is repeated from a checkpoint
 * for each batch. Time: at most three sweeps and O(m n) pairs. Memory: one batch, and a row for
 * each checkpoint.
 */
public final class MotifJoin {
  /** The number of lengths in a batch, which take 32 MB. */
  private static final int BATCH = 1 << 22;

  private static final long STEPS_PER_PAIR = 8;

  /** The first sequence's intervals in a range, and the way back to the row before them. */
  private record Batch(int from, int to, Runnable rewind) {}

  private final Region whole;
  private final MinimalIntervals rows;
  private final MinimalIntervals columns;
  private final TwoWaySweep sweeps;
  private final Meter meter;

  /** For each interval of the first sequence, the range of the second's that lie in the band. */
  private final int[] partnersFrom;

  private final int[] partnersTo;
  private long[] lengthsBefore = new long[0];
  private @Nullable SolutionOutline best;

  public MotifJoin(RunLengthInstance instance, TwoWaySweep sweeps, Meter meter) {
    this.whole = instance.whole();
    this.rows = MinimalIntervals.sufficient(instance.first(), instance.motif(), meter);
    this.columns = MinimalIntervals.sufficient(instance.second(), instance.motif(), meter);
    this.sweeps = sweeps;
    this.meter = meter;
    partnersFrom = meter.ints(rows.groups());
    partnersTo = meter.ints(rows.groups());
  }

  /** Returns the best place in the band for a target length, if the band holds any. */
  public Optional<SolutionOutline> best(long target) {
    makeRoom(findPartners(target));
    best = null;
    sweeps.start(whole, target);
    Deque<Batch> batches = cutIntoBatches();
    while (!batches.isEmpty()) {
      Batch batch = batches.pop();
      batch.rewind().run();
      join(batch, keepLengthsBefore(batch));
    }
    return Optional.ofNullable(best);
  }

  /** Returns the number of pairs in the band. */
  private long findPartners(long target) {
    long pairs = 0;
    for (int row = 0; row < rows.groups(); row++) {
      long start = rows.start(row);
      long end = rows.end(row);
      partnersFrom[row] =
          columns.groupFrom(whole.bandStart(start, target), whole.bandStart(end, target));
      int to = columns.groupTo(whole.bandEnd(start, target), whole.bandEnd(end, target));
      partnersTo[row] = Math.max(partnersFrom[row], to);
      pairs += partners(row);
    }
    return pairs;
  }

  private int partners(int row) {
    return partnersTo[row] - partnersFrom[row];
  }

  /** The size of a batch changes the time taken, but not the result. */
  private void makeRoom(long pairs) {
    long affordable = Math.min(BATCH, meter.memoryLeft() / (4 * Long.BYTES));
    long size = Math.min(pairs, Math.max(affordable, columns.groups()));
    if (size > lengthsBefore.length) {
      meter.release((long) Long.BYTES * lengthsBefore.length);
      lengthsBefore = meter.longs(size);
    }
  }

  /** Sweeps down to the start of the last batch, and returns the batches, last first. */
  private Deque<Batch> cutIntoBatches() {
    Deque<Batch> batches = new ArrayDeque<>();
    int from = 0;
    while (from < rows.groups()) {
      int to = from;
      for (long pairs = 0; to < rows.groups(); to++) {
        pairs += partners(to);
        if (pairs > lengthsBefore.length) {
          break;
        }
      }
      batches.push(new Batch(from, to, sweeps.down().checkpoint()));
      // The sweep always stops at the same rows, since its stops shape the band.
      for (int row = from; row < to && to < rows.groups(); row++) {
        sweeps.down().moveTo(rows.start(row));
      }
      from = to;
    }
    return batches;
  }

  /** Returns the number of lengths kept. */
  private int keepLengthsBefore(Batch batch) {
    int kept = 0;
    for (int row = batch.from(); row < batch.to(); row++) {
      LongUnaryOperator before = sweeps.lengthsBefore(rows.start(row));
      for (int column = partnersFrom[row]; column < partnersTo[row]; column++) {
        lengthsBefore[kept++] = before.applyAsLong(columns.start(column));
      }
    }
    return kept;
  }

  private void join(Batch batch, int kept) {
    int pair = kept;
    long longest = best == null ? 0 : best.length();
    for (int row = batch.to() - 1; row >= batch.from(); row--) {
      LongUnaryOperator lengthsAfter = sweeps.lengthsAfter(rows.end(row));
      for (int column = partnersTo[row] - 1; column >= partnersFrom[row]; column--) {
        long before = lengthsBefore[--pair];
        long after = lengthsAfter.applyAsLong(columns.end(column));
        // Of equally good places the first wins, which is met last.
        if (before + after >= longest) {
          longest = before + after;
          best =
              new SolutionOutline(
                  whole.before(rows.start(row), columns.start(column)),
                  before,
                  whole.after(rows.end(row), columns.end(column)),
                  after);
        }
      }
      meter.spend(STEPS_PER_PAIR * partners(row));
    }
  }
}
