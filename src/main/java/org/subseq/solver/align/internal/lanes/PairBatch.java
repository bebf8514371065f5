package org.subseq.solver.align.internal.lanes;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.internal.Meter;

/**
 * Aligns one sequence with several others at once: a lane is a pair, as in Rognes, "Faster
 * Smith-Waterman database searches with inter-sequence SIMD parallelisation", and a row is a word
 * or a few. The tables are swept by anti-diagonals, so eight pairs already make loops long enough
 * to vectorise. A lane's result does not depend on the other lanes. No sequence may be empty.
 */
final class PairBatch {
  private final int[] first;
  private final AlignmentMode mode;
  private final RowLayout layout;
  private final TableEdges edges;
  private final Meter meter;
  private final AntiDiagonal cells;
  private final QueryProfile profile;
  private final @Nullable ChoiceTable table;

  /** The rise into each column of the last row. */
  private final long[] lastRow;

  /** The fall into each row of each lane's last column, where an alignment may end there. */
  private final long[] lastColumn;

  /** Prepares for second sequences of up to so many symbols. */
  PairBatch(
      int[] first,
      int columns,
      TableEdges edges,
      RowLayout layout,
      boolean withPaths,
      Meter meter) {
    this.first = first;
    this.edges = edges;
    Scoring scoring = edges.scoring();
    this.mode = edges.start();
    this.layout = layout;
    this.meter = meter;
    int words = first.length * layout.words();
    meter.reserve(9L * Long.BYTES * words);
    boolean local = mode == AlignmentMode.LOCAL;
    cells = new AntiDiagonal(words, layout.lanes(), scoring, local);
    profile = new QueryProfile(first, columns, scoring.matrix(), cells, layout, meter);
    table =
        withPaths
            ? new ChoiceTable(
                cells,
                first.length + columns,
                (long) words * columns,
                layout.words(),
                layout.lanes(),
                edges,
                meter)
            : null;
    lastRow = meter.longs((long) columns * layout.words());
    lastColumn = new long[mode == AlignmentMode.ENDS_FREE ? words : 0];
  }

  /** Fills the tables of as many second sequences as there are lanes, or fewer. */
  void sweep(List<int[]> seconds) {
    int rows = first.length;
    int[] lengths = seconds.stream().mapToInt(second -> second.length).toArray();
    int columns = Arrays.stream(lengths).max().orElseThrow();
    int words = layout.words();
    Lanes lanes = layout.lanes();
    profile.load(seconds, columns);
    Arrays.fill(cells.fall, lanes.all(edges.fall(2)));
    Arrays.fill(cells.fall, 0, words, lanes.all(edges.fall(1)));
    Arrays.fill(cells.inserting, 0);
    Arrays.fill(cells.level, 0);
    Arrays.fill(cells.peak, 0);
    long firstRise = lanes.all(edges.rise(1));
    long laterRise = lanes.all(edges.rise(2));
    for (int sum = 0; sum < rows + columns - 1; sum++) {
      int from = Math.max(0, sum - columns + 1);
      int to = Math.min(rows, sum + 1);
      passDown(from * words, to * words, sum == 0 ? firstRise : laterRise);
      profile.gather(sum, from, to);
      cells.step(from * words, to * words);
      if (table != null) {
        table.keep(sum, from * words, to * words, sum == rows + columns - 2);
      }
      for (int word = 0; word < words && to == rows; word++) {
        lastRow[(sum - rows + 1) * words + word] = cells.rise[(rows - 1) * words + word];
      }
      if (mode == AlignmentMode.ENDS_FREE) {
        keepLastColumns(sum, lengths);
      }
      meter.spend((long) (to - from) * words);
    }
  }

  /** Gives a range of words those of the row above. */
  private void passDown(int from, int to, long topRise) {
    int words = layout.words();
    int highest = Math.max(words, from);
    System.arraycopy(cells.rise, highest - words, cells.rise, highest, to - highest);
    System.arraycopy(cells.deleting, highest - words, cells.deleting, highest, to - highest);
    for (int word = 0; word < words; word++) {
      cells.rise[word] = topRise;
      cells.deleting[word] = 0;
    }
  }

  private void keepLastColumns(int sum, int[] lengths) {
    for (int lane = 0; lane < lengths.length; lane++) {
      int row = sum - lengths[lane] + 1;
      if (row >= 0 && row < first.length) {
        layout.set(lastColumn, row, lane, layout.get(cells.fall, row, lane));
      }
    }
  }

  /** Returns a pair of the last sweep. */
  SweptPair pair(int pair) {
    Lanes lanes = layout.lanes();
    int step = layout.words();
    int word = layout.word(pair);
    int lane = layout.lane(pair);
    return new SweptPair() {
      @Override
      public int rise(int column) {
        return lanes.get(lastRow[column * step + word], lane);
      }

      /** When a sweep is over, each row holds the last column of the longest pair. */
      @Override
      public int fall(int row) {
        long[] falls = mode == AlignmentMode.ENDS_FREE ? lastColumn : cells.fall;
        return lanes.get(falls[row * step + word], lane);
      }

      @Override
      public int peak(int row) {
        return lanes.get(cells.peak[row * step + word], lane);
      }

      @Override
      public ChoiceTable.PairChoices choices() {
        int guardBit = lanes.guardBit(lane);
        return Objects.requireNonNull(table).new PairChoices() {
          @Override
          int word(int row) {
            return row * step + word;
          }

          @Override
          int guardBit(int row) {
            return guardBit;
          }
        };
      }
    };
  }
}
