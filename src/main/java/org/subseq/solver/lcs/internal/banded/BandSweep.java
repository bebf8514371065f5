package org.subseq.solver.lcs.internal.banded;

import static org.subseq.solver.internal.MatchMasks.BITS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.subseq.solver.internal.BitRows;
import org.subseq.solver.internal.MatchMasks;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.RowPipeline;

/**
 * One bit-parallel pass down the table, within a window of words that only moves right. It takes
 * time for the window's area / 63, and keeps a bounded number of checkpoints for the traceback.
 */
final class BandSweep {
  /** A narrow window moves once in so many rows. */
  private static final int STRIDE = 32;

  /** A wide one can afford to lag, by about 3% of its width, and its cores then meet less often. */
  private static final int ROWS_PER_WORD = 2;

  private static final int LONGEST_STRIDE = 2048;

  private static final int CHECKPOINTS = 128;
  private static final int FEWEST_ROWS_BETWEEN_CHECKPOINTS = 4 * STRIDE;

  private final MatchMasks masks;
  private final int[] rows;
  private final Meter meter;
  private final long[] bits;
  private final RowPipeline pipeline;
  private final int rowsBetweenCheckpoints;
  private final List<Checkpoint> checkpoints = new ArrayList<>();
  private final boolean traceable;

  private int row;
  private int from;
  private int to;
  private int valueBefore;

  BandSweep(MatchMasks masks, int[] rows, boolean traceable, Meter meter) {
    this.masks = masks;
    this.rows = rows;
    this.traceable = traceable;
    this.meter = meter;
    bits = meter.longs(masks.words());
    Arrays.fill(bits, BitRows.FLAT);
    pipeline = new RowPipeline(bits, masks, rows, meter);
    rowsBetweenCheckpoints =
        Math.max(
            FEWEST_ROWS_BETWEEN_CHECKPOINTS, (rows.length / CHECKPOINTS / STRIDE + 1) * STRIDE);
  }

  /** Computes the whole table. */
  void everywhere() {
    to = bits.length;
    while (row < rows.length) {
      advance(stride());
    }
  }

  /** Computes a strip along the straight line between the corners, which gives a lower bound. */
  void alongDiagonal(int halfWidth) {
    double slope = (double) masks.columns() / rows.length;
    while (row < rows.length) {
      to = Math.min(bits.length, MatchMasks.wordsFor((long) (slope * (row + STRIDE)) + halfWidth));
      while ((from + 1.0) * BITS < slope * row - halfWidth) {
        valueBefore += BitRows.rises(bits[from++]);
      }
      advance(STRIDE);
    }
  }

  /**
   * Computes every cell that can lie on a path to the target, and gives up when none is left.
   *
   * @return whether the target was reached, in which case {@link #length} is the optimum
   */
  boolean towards(int target) {
    long columns = masks.columns();
    while (row < rows.length) {
      // A path gains at most one for each row left, so words of too low a value are out for good.
      int needed = target - (rows.length - row);
      while (from < to && valueBefore + BitRows.rises(bits[from]) < needed) {
        valueBefore += BitRows.rises(bits[from++]);
      }
      // It also gains at most one for each column left, which caps the value it can have now.
      int value = valueBefore;
      if (value + columns - (long) from * BITS < target) {
        return false;
      }
      for (int word = from; word < to && value + columns - (long) word * BITS >= target; word++) {
        value += BitRows.rises(bits[word]);
      }
      if (value < needed) {
        return false;
      }
      int stride = stride();
      long lastColumn = Math.min(columns, columns + value + stride - target);
      to = Math.max(to, MatchMasks.wordsFor(lastColumn));
      advance(stride);
    }
    return length() >= target;
  }

  /** Returns the length of the longest path that the pass has seen. */
  int length() {
    int value = valueBefore;
    for (int word = from; word < to; word++) {
      value += BitRows.rises(bits[word]);
    }
    return value;
  }

  /** Returns the saved rows, from the first on. */
  List<Checkpoint> checkpoints() {
    return checkpoints;
  }

  /** Returns a multiple of {@link #STRIDE} that suits the window, and passes no checkpoint. */
  private int stride() {
    int wanted = Math.min(LONGEST_STRIDE, ROWS_PER_WORD * (to - from) / STRIDE * STRIDE);
    return wanted <= STRIDE
        ? STRIDE
        : Math.min(wanted, rowsBetweenCheckpoints - row % rowsBetweenCheckpoints);
  }

  private void advance(int stride) {
    if (traceable && row % rowsBetweenCheckpoints == 0) {
      checkpoints.add(new Checkpoint(row, bits, from, to, valueBefore, meter));
    }
    int end = row + Math.min(stride, rows.length - row);
    pipeline.advance(from, to, row, end);
    row = end;
    if (row % LONGEST_STRIDE < stride) {
      meter.progress((double) row / rows.length);
    }
  }
}
