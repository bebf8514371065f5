package org.subseq.solver.align.internal.lanes;

import java.util.Arrays;
import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.internal.DiagonalBand;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.align.internal.SweepBorder;
import org.subseq.solver.internal.Meter;

/**
 * Sweeps the band of one long pair, a strip of rows at a time and each strip by anti-diagonals.
 * With w words, row r of a strip is lane r / w of word r mod w, so passing values down a row is one
 * array copy. Neither sequence may be empty.
 *
 * <p>Beyond the band's edges, a strip starts from paths that run on in a gap. Rows that have not
 * yet started hold rubbish, but in higher lanes than all others, where no carry can do harm. Rows
 * that have ended run on over padding.
 */
public final class StripSweep {
  /** Trades the overhead of a step against keeping the anti-diagonal in the first-level cache. */
  private static final int MOST_WORDS = 448;

  /** The overhead of a step, in words. */
  private static final int STEP_OVERHEAD = 80;

  private final Subtable box;
  private final Scoring scoring;
  private final AlignmentMode start;
  private final Lanes lanes;
  private final Meter meter;
  private final TableEdges edges;
  private final int words;
  private final AntiDiagonal cells;
  private final StripScores scores;

  /** The row between two strips, as in {@link SweepBorder}. */
  private final long[] best;

  private final long[] deleting;
  private int from;
  private int to;
  private long peak = Long.MIN_VALUE;
  private int peakRow;

  private StripSweep(
      Subtable box,
      AlignmentMode start,
      DiagonalBand band,
      Scoring scoring,
      Lanes lanes,
      Meter meter) {
    this.box = box;
    this.scoring = scoring;
    this.start = start;
    this.lanes = lanes;
    this.meter = meter;
    edges = new TableEdges(scoring, start, box.before());
    words = words(box, band, lanes);
    meter.reserve(3L * Integer.BYTES * (box.rows() + box.columns()));
    cells = new AntiDiagonal(words, lanes, scoring, start == AlignmentMode.LOCAL);
    scores = StripScores.of(box, scoring.matrix(), lanes, cells, meter);
    best = meter.longs(box.columns() + 1L);
    deleting = meter.longs(box.columns() + 1L);
  }

  /** Returns the border of the paths that start as a mode allows. */
  public static SweepBorder run(
      Subtable box,
      AlignmentMode start,
      DiagonalBand band,
      Scoring scoring,
      Lanes lanes,
      Meter meter) {
    return new StripSweep(box, start, band, scoring, lanes, meter).run(band);
  }

  /** A higher strip has fewer steps, but more cells outside the band. */
  private static int words(Subtable box, DiagonalBand band, Lanes lanes) {
    double width = (double) Math.min(band.width(), box.columns());
    double ideal = Math.min(MOST_WORDS, Math.sqrt(width * STEP_OVERHEAD / (2 * lanes.count())));
    double needed = Math.ceil((double) box.rows() / lanes.count());
    return (int) Math.ceil(needed / Math.ceil(needed / ideal));
  }

  private SweepBorder run(DiagonalBand band) {
    int height = words * lanes.count();
    to = band.to(height, box.columns());
    for (int j = 0; j <= to; j++) {
      best[j] = edges.top(j);
      deleting[j] = j == 0 ? edges.left(1) : best[j] - scoring.gapOpen();
    }
    if (start == AlignmentMode.LOCAL || to == box.columns()) {
      notePeak(best[to], 0);
    }
    for (int top = 0; top < box.rows(); top += height) {
      int rows = Math.min(height, box.rows() - top);
      from = band.from(top);
      widen(band.to(top + rows, box.columns()));
      sweepStrip(top, rows);
      meter.progress((double) (top + rows) / box.rows());
    }
    return new SweepBorder(from, to, best, deleting, peak, peakRow);
  }

  private void widen(int newTo) {
    for (int j = to + 1; j <= newTo; j++) {
      best[j] = floored(best[to] - scoring.gapCost(j - to));
      deleting[j] = best[j] - scoring.gapOpen();
    }
    to = Math.max(to, newTo);
  }

  private void sweepStrip(int top, int rows) {
    int open = scoring.gapOpen();
    int width = to - from;
    int lastWord = (rows - 1) % words;
    int lastLane = (rows - 1) / words;
    boolean peaksAtTheSide = start != AlignmentMode.LOCAL && to == box.columns();
    long aboveLeft = best[from];
    long side = best[to];
    long[] leftEdge = leftEdge(top, rows);
    best[from] = leftEdge[rows];
    deleting[from] = leftEdge[rows] - scoring.gapExtend();
    scores.start(top, rows, from, to);
    for (int step = 0; step < width + rows - 1; step++) {
      if (step < rows) {
        long score = leftEdge[step + 1];
        cells.startRow(step % words, step / words, score - leftEdge[step] + open, score);
      }
      long above = step < width ? best[from + step + 1] : aboveLeft;
      passDown(cells.rise, words, above - aboveLeft + open, lanes);
      passDown(
          cells.deleting,
          words,
          step < width ? deleting[from + step + 1] - above + open : 0,
          lanes);
      aboveLeft = above;
      scores.advance(from + step);
      cells.step(0, words);
      int column = from + step - rows + 2;
      if (column > from) {
        best[column] = best[column - 1] + lanes.get(cells.rise[lastWord], lastLane) - open;
        deleting[column] = best[column] + lanes.get(cells.deleting[lastWord], lastLane) - open;
      }
      if (peaksAtTheSide && step >= width - 1) {
        int ended = step - width + 1;
        side += get(cells.fall, ended) - open;
        notePeak(side, top + ended + 1);
      }
      meter.spend(words + STEP_OVERHEAD);
    }
    for (int row = 0; start == AlignmentMode.LOCAL && row < rows; row++) {
      notePeak(get(cells.peak, row), top + row + 1);
    }
  }

  /** Returns the scores down the strip's first column, from the row above it on. */
  private long[] leftEdge(int top, int rows) {
    long[] edge = new long[rows + 1];
    long opened = deleting[from];
    Arrays.setAll(
        edge,
        row ->
            from == 0 ? edges.left(top + row) : floored(opened - (row - 1L) * scoring.gapExtend()));
    edge[0] = best[from];
    return edge;
  }

  /** Gives each row the lane of the row above, and the top row a new value. */
  static void passDown(long[] array, int words, long top, Lanes lanes) {
    long last = array[words - 1];
    System.arraycopy(array, 0, array, 1, words - 1);
    array[0] = last << lanes.bits() | top;
  }

  private long floored(long score) {
    return start == AlignmentMode.LOCAL ? Math.max(0, score) : score;
  }

  private void notePeak(long score, int row) {
    if (score > peak) {
      peak = score;
      peakRow = row;
    }
  }

  private int get(long[] array, int row) {
    return lanes.get(array[row % words], row / words);
  }
}
