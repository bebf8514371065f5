package org.subseq.solver.internal;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Advances {@link BitRows} on several cores. Each takes some columns through all the rows, and
 * follows a few rows behind the one at its left, whose carries it needs.
 */
public final class RowPipeline {
  /** Narrower ranges spend more on their loops' ends and on waiting than a core gains. */
  private static final int NARROWEST_RANGE = 32;

  /** The rows whose carries are handed over at once. It is even. */
  private static final int STRIP = 16;

  /** Tells a strip's carries from those that are not there yet. */
  private static final long READY = 1L << STRIP;

  private final long[] row;
  private final MatchMasks masks;
  private final int[] codes;
  private final Meter meter;

  /**
   * Where every second range is worked on, so that no two cores contend for a cache line. It is not
   * reserved, since a result must not depend on the threads, and is smaller than the masks.
   */
  private long[] spare = new long[0];

  /** Takes the row that is to advance, and the codes of the table's rows. */
  public RowPipeline(long[] row, MatchMasks masks, int[] codes, Meter meter) {
    this.row = row;
    this.masks = masks;
    this.codes = codes;
    this.meter = meter;
  }

  /**
   * Advances a window of words by the codes from {@code start} to {@code end} (exclusive), and
   * spends the steps.
   */
  public void advance(int from, int to, int start, int end) {
    int width = to - from;
    long steps = (end - start) * (width + 1L);
    meter.spend(steps);
    int threads = Math.min(meter.threads(), Math.min(width / NARROWEST_RANGE, (end - start) / 64));
    if (threads < 2 || !masks.allStored()) {
      BitRows.advance(row, from, to, masks, codes, start, end);
      return;
    }
    // A part must not fail once another may wait for it, so all memory is allocated first.
    spare = spare.length == 0 ? new long[row.length] : spare;
    int ranges = threads * ((width - 1) / (threads * BitRows.TILE_WORDS) + 1);
    int even = end - (end - start) % 2;
    meter.share(ranges, steps, new Rectangle(from, width, ranges, start, even)::cross);
    BitRows.advance(row, from, to, masks, codes, even, end);
  }

  /** An even number of rows over a window that is cut into ranges. */
  private final class Rectangle {
    private final int from;
    private final long width;
    private final int ranges;
    private final int start;
    private final int end;
    private final int strips;

    /** By range and strip, what leaves the range at its right. */
    private final AtomicLongArray carries;

    Rectangle(int from, int width, int ranges, int start, int end) {
      this.from = from;
      this.width = width;
      this.ranges = ranges;
      this.start = start;
      this.end = end;
      strips = (end - start + STRIP - 1) / STRIP;
      carries = new AtomicLongArray(ranges * strips);
    }

    void cross(int range) {
      int left = from + (int) (width * range / ranges);
      int right = from + (int) (width * (range + 1) / ranges);
      long[] words = range % 2 == 0 ? row : spare;
      System.arraycopy(row, left, words, left, right - left);
      for (int strip = 0; strip < strips; strip++) {
        long in = range == 0 ? 0 : await((range - 1) * strips + strip);
        int first = start + strip * STRIP;
        int height = Math.min(STRIP, end - first);
        long out = BitRows.cross(words, left, right, masks, codes, first, height, in);
        carries.setRelease(range * strips + strip, out | READY);
      }
      System.arraycopy(words, left, row, left, right - left);
    }

    private long await(int index) {
      for (int looks = 0; carries.getAcquire(index) == 0; looks++) {
        Crew.pause(looks);
      }
      return carries.getAcquire(index);
    }
  }
}
