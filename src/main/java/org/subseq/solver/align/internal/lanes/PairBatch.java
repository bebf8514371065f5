package org.subseq.solver.align.internal.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.PairwiseAlignment.Method;
import org.subseq.solver.align.internal.AlignmentPath;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.PathEnd;
import org.subseq.solver.align.internal.ScoredPath;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.align.internal.TablePoint;
import org.subseq.solver.internal.Meter;

/**
 * Aligns one sequence with several others at once: a lane is a pair, as in Rognes, "Faster
 * Smith-Waterman database searches with inter-sequence SIMD parallelisation", and a row is a word
 * or a few. The tables are swept by anti-diagonals, so eight pairs already make loops long enough
 * to vectorise. A lane's result does not depend on the other lanes. No sequence may be empty.
 */
public final class PairBatch {
  private final int[] first;
  private final Scoring scoring;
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
    this.scoring = edges.scoring();
    this.mode = edges.start();
    this.layout = layout;
    this.meter = meter;
    int words = first.length * layout.words();
    meter.reserve(9L * Long.BYTES * words);
    boolean local = mode == AlignmentMode.LOCAL;
    cells = new AntiDiagonal(words, layout.lanes(), scoring, local);
    profile = new QueryProfile(first, columns, scoring.matrix(), cells, layout, meter);
    table = withPaths ? new ChoiceTable(cells, columns, layout, scoring, local, meter) : null;
    lastRow = meter.longs((long) columns * layout.words());
    lastColumn = new long[mode == AlignmentMode.ENDS_FREE ? words : 0];
  }

  /** Puts a best path through a box before a path. */
  public static void prepend(
      Subtable box, Scoring scoring, Lanes lanes, AlignmentPath.Builder path, Meter meter) {
    try (Meter.Scope scope = meter.scope()) {
      TableEdges edges = new TableEdges(scoring, AlignmentMode.GLOBAL, box.before());
      PairBatch batch =
          new PairBatch(box.first(), box.columns(), edges, new RowLayout(lanes, 1), true, meter);
      batch.sweep(List.of(box.second()));
      int length = batch.gapInto(box.after(), box.columns());
      int row = box.rows() - (box.after() == Move.DELETION ? length : 0);
      int column = box.columns() - (box.after() == Move.INSERTION ? length : 0);
      path.prepend(box.after(), length);
      batch.traceback(0, box.second()).prepend(new PathEnd(0, row, column), path);
    }
  }

  /** Aligns the first sequence with as many others as there are lanes, or fewer. */
  List<ScoredPath> align(List<int[]> seconds) {
    sweep(seconds);
    List<ScoredPath> results = new ArrayList<>();
    for (int lane = 0; lane < seconds.size(); lane++) {
      int[] second = seconds.get(lane);
      PathEnd end = mode == AlignmentMode.LOCAL ? peak(lane) : endOnBorder(lane, second.length);
      AlignmentPath path = null;
      if (table != null) {
        AlignmentPath.Builder builder = new AlignmentPath.Builder();
        TablePoint start = traceback(lane, second).prepend(end, builder);
        path = builder.startAt(start.row(), start.column());
      }
      results.add(ScoredPath.of(end.score(), path, Method.LANES));
    }
    return results;
  }

  private void sweep(List<int[]> seconds) {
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

  /**
   * Returns the length of the gap with which the only lane best ends, if the next column's kind has
   * been opened already. When a sweep is over, each row holds its last column.
   */
  private int gapInto(Move next, int columns) {
    int longest = next == Move.PAIR ? 0 : next == Move.DELETION ? first.length : columns;
    long[] differences = next == Move.DELETION ? cells.fall : lastRow;
    int length = 0;
    long best = 0;
    long score = 0;
    for (int k = 1; k <= longest; k++) {
      score += scoring.gapOpen() - scoring.gapExtend() - layout.get(differences, longest - k, 0);
      if (score > best) {
        best = score;
        length = k;
      }
    }
    return length;
  }

  private PathEnd peak(int lane) {
    PathEnd end = new PathEnd(0, 0, 0);
    for (int i = 0; i < first.length; i++) {
      int score = layout.get(cells.peak, i, lane);
      if (score > end.score()) {
        end = new PathEnd(score, i + 1, PathEnd.SOMEWHERE);
      }
    }
    return end;
  }

  private PathEnd endOnBorder(int lane, int columns) {
    int rows = first.length;
    int open = scoring.gapOpen();
    long score = edges.left(rows);
    long best = score;
    int column = 0;
    for (int j = 0; j < columns; j++) {
      score += layout.get(lastRow, j, lane) - open;
      if (score > best) {
        best = score;
        column = j + 1;
      }
    }
    PathEnd end =
        mode == AlignmentMode.GLOBAL
            ? new PathEnd(score, rows, columns)
            : new PathEnd(best, rows, column);
    for (int i = rows - 1; i >= 0 && mode == AlignmentMode.ENDS_FREE; i--) {
      score -= layout.get(lastColumn, i, lane) - open;
      if (score > end.score()) {
        end = new PathEnd(score, i, columns);
      }
    }
    return end;
  }

  private LaneTraceback traceback(int lane, int[] second) {
    return new LaneTraceback(
        Objects.requireNonNull(table).new PairChoices(lane), first, second, scoring, mode);
  }
}
