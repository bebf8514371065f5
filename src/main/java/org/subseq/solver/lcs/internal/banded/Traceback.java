package org.subseq.solver.lcs.internal.banded;

import static org.subseq.solver.internal.MatchMasks.BITS;

import java.util.ArrayList;
import java.util.List;
import org.subseq.solver.internal.BitRows;
import org.subseq.solver.internal.MatchMasks;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.internal.TrimmedPair;

/**
 * Recovers a path from a {@link BandSweep}'s checkpoints, last block first, in linear memory.
 *
 * <p>A path gains at most one per row, so the value at a block's end tells where in the checkpoint
 * above it the path can have passed. Only that narrow window is computed again, which makes the
 * solution nearly as cheap as the length. A block too large to store is split in the same way.
 */
final class Traceback {
  private static final int STORED_WORDS = 1 << 16;
  private static final int PARTS = 16;

  private final TrimmedPair pair;
  private final MatchMasks masks;
  private final Meter meter;
  private final TrimmedPair.MatchList path;
  private final long[] bits;

  /** The columns that the rest of the path, further up, may use. */
  private int columns;

  private Traceback(TrimmedPair pair, MatchMasks masks, Meter meter) {
    this.pair = pair;
    this.masks = masks;
    this.meter = meter;
    path = new TrimmedPair.MatchList(pair, meter);
    bits = meter.longs(masks.words());
    columns = masks.columns();
  }

  /** Returns a path at least as long as the sweep's. */
  static TrimmedPair.MatchList of(
      TrimmedPair pair, MatchMasks masks, BandSweep sweep, Meter meter) {
    Traceback traceback = new Traceback(pair, masks, meter);
    traceback.climb(sweep.checkpoints(), pair.rows.length, sweep.length());
    return traceback.path;
  }

  private void climb(List<Checkpoint> checkpoints, int lastRow, int lastValue) {
    int row = lastRow;
    int value = lastValue;
    for (int k = checkpoints.size() - 1; k >= 0; k--) {
      Checkpoint top = checkpoints.get(k);
      try (Meter.Scope block = meter.scope()) {
        climbBlock(top, row, value);
      }
      row = top.row;
      value = top.value(columns);
    }
  }

  private void climbBlock(Checkpoint top, int lastRow, int lastValue) {
    int height = lastRow - top.row;
    int from = top.firstWordReaching(lastValue - height);
    int to = MatchMasks.wordsFor(columns);
    if (from >= to) {
      return;
    }
    top.restore(bits, from, to);
    if (height <= PARTS || (long) height * (to - from) <= STORED_WORDS) {
      walk(top.row, lastRow, from, to);
      return;
    }
    List<Checkpoint> parts = new ArrayList<>();
    int valueBefore = top.value(from * BITS);
    int step = (height + PARTS - 1) / PARTS;
    for (int row = top.row; row < lastRow; row++) {
      if ((row - top.row) % step == 0) {
        parts.add(new Checkpoint(row, bits, from, to, valueBefore, meter));
      }
      BitRows.advance(bits, from, to, masks.mask(pair.rows[row], 0));
      meter.spend(to - from);
    }
    climb(parts, lastRow, lastValue);
  }

  /** Stores every row of a block and follows the path up through it. */
  private void walk(int firstRow, int lastRow, int from, int to) {
    int width = to - from;
    long[] stored = meter.longs((long) (lastRow - firstRow) * width);
    for (int row = firstRow; row < lastRow; row++) {
      BitRows.advance(bits, from, to, masks.mask(pair.rows[row], 0));
      System.arraycopy(bits, from, stored, (row - firstRow) * width, width);
    }
    meter.spend(2L * stored.length);
    int row = lastRow - 1;
    int column = columns - 1;
    while (row >= firstRow && column >= from * BITS) {
      // Taking a match never loses, and keeps shared stretches in one piece.
      if (pair.columns[column] == pair.rows[row] && pair.rows[row] >= 0) {
        path.prepend(column--, row--);
      } else if ((stored[(row - firstRow) * width + column / BITS - from] >>> (column % BITS) & 1)
          != 0) {
        column--;
      } else {
        row--;
      }
    }
    columns = column + 1;
  }
}
