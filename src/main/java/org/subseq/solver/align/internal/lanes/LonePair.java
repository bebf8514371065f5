package org.subseq.solver.align.internal.lanes;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.internal.Meter;

/**
 * The table of a short pair that has no others to share lanes with. It is swept as a {@link
 * StripSweep} sweeps one strip, so the lanes are its own rows. Neither sequence may be empty.
 */
final class LonePair implements SweptPair {
  /** The overhead of a step in words, here and in a {@link PairBatch}. */
  private static final int STEP_OVERHEAD = 30;

  /** What it costs to tell the symbols' scores, in words. */
  private static final int SET_UP = 4000;

  private final Lanes lanes;
  private final int words;
  private final AntiDiagonal cells;
  private final @Nullable ChoiceTable table;
  private final int[] lastRow;
  private final int[] lastColumn;

  LonePair(Subtable box, TableEdges edges, Lanes lanes, boolean withPath, Meter meter) {
    this.lanes = lanes;
    words = words(box.rows(), lanes);
    int steps = box.rows() + box.columns() - 1;
    meter.reserve(9L * Long.BYTES * words + 3L * Integer.BYTES * steps);
    cells = new AntiDiagonal(words, lanes, edges.scoring(), edges.start() == AlignmentMode.LOCAL);
    table =
        withPath
            ? new ChoiceTable(cells, steps, (long) steps * words, 0, lanes, edges, meter)
            : null;
    lastRow = meter.ints(box.columns());
    lastColumn = meter.ints(box.rows());
    sweep(StripScores.of(box, edges.scoring().matrix(), lanes, cells, meter), edges, meter);
  }

  /** Returns whether some pairs are done sooner one by one than in one batch. */
  static boolean isFaster(int rows, List<int[]> longestFirst, Lanes lanes) {
    long longest = longestFirst.get(0).length;
    long alone = 0;
    for (int[] second : longestFirst) {
      alone += SET_UP + ((long) rows + second.length) * (words(rows, lanes) + STEP_OVERHEAD);
    }
    return alone < rows * longest + (rows + longest) * STEP_OVERHEAD;
  }

  private static int words(int rows, Lanes lanes) {
    return (rows - 1) / lanes.count() + 1;
  }

  private void sweep(StripScores scores, TableEdges edges, Meter meter) {
    int rows = lastColumn.length;
    int columns = lastRow.length;
    int lastWord = (rows - 1) % words;
    int lastLane = (rows - 1) / words;
    long firstRise = edges.rise(1);
    long laterRise = edges.rise(2);
    scores.start(0, rows, 0, columns);
    for (int step = 0; step < rows + columns - 1; step++) {
      if (step < rows) {
        cells.startRow(step % words, step / words, edges.fall(step + 1), 0);
      }
      StripSweep.passDown(cells.rise, words, step == 0 ? firstRise : laterRise, lanes);
      StripSweep.passDown(cells.deleting, words, 0, lanes);
      scores.advance(step);
      cells.step(0, words);
      if (table != null) {
        table.keep(step, 0, words, step == rows + columns - 2);
      }
      if (step >= rows - 1) {
        lastRow[step - rows + 1] = lanes.get(cells.rise[lastWord], lastLane);
      }
      if (step >= columns - 1) {
        lastColumn[step - columns + 1] = get(cells.fall, step - columns + 1);
      }
      meter.spend(words);
    }
  }

  @Override
  public int rise(int column) {
    return lastRow[column];
  }

  @Override
  public int fall(int row) {
    return lastColumn[row];
  }

  @Override
  public int peak(int row) {
    return get(cells.peak, row);
  }

  @Override
  public ChoiceTable.PairChoices choices() {
    return Objects.requireNonNull(table).new PairChoices() {
      @Override
      int word(int row) {
        return row % words;
      }

      @Override
      int guardBit(int row) {
        return lanes.guardBit(row / words);
      }
    };
  }

  private int get(long[] array, int row) {
    return lanes.get(array[row % words], row / words);
  }
}
