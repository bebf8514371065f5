package org.subseq.solver.tandem.internal.wraparound;

import java.util.Arrays;
import org.subseq.solver.tandem.internal.Divergence;
import org.subseq.solver.tandem.internal.Unit;
import org.subseq.solver.tandem.internal.Window;

/**
 * An alignment to copies of a unit, as its blocks without gaps. Letters between two blocks are
 * inserted, and columns between them are deleted. It takes memory only for its gaps.
 */
public final class Path {
  private final int period;

  /** The start, first column and length of each block. */
  private int[] blocks = new int[12];

  private int size;

  public Path(int period) {
    this.period = period;
  }

  /** Adds a block after the others. */
  public void add(int start, int column, int length) {
    if (size > 0 && start == end() && column == columnAfter(size - 1)) {
      blocks[3 * size - 1] += length;
    } else if (length > 0) {
      if (3 * size == blocks.length) {
        blocks = Arrays.copyOf(blocks, 2 * blocks.length);
      }
      blocks[3 * size] = start;
      blocks[3 * size + 1] = column;
      blocks[3 * size + 2] = length;
      size++;
    }
  }

  /** Adds the blocks of a path that lies after this one. */
  public void addAll(Path later) {
    for (int block = 0; block < later.size; block++) {
      add(later.start(block), later.column(block), later.length(block));
    }
  }

  public int period() {
    return period;
  }

  public int blocks() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int start(int block) {
    return blocks[3 * block];
  }

  public int column(int block) {
    return blocks[3 * block + 1];
  }

  public int length(int block) {
    return blocks[3 * block + 2];
  }

  public int end(int block) {
    return start(block) + length(block);
  }

  /** Returns the column that follows a block's last. */
  public int columnAfter(int block) {
    return (column(block) + length(block)) % period;
  }

  /** Returns the number of letters that are inserted before a block. */
  public int inserted(int block) {
    return block == 0 ? 0 : start(block) - end(block - 1);
  }

  /** Returns the number of columns that are deleted before a block. */
  public int deleted(int block) {
    return block == 0 ? 0 : Math.floorMod(column(block) - columnAfter(block - 1), period);
  }

  /** Returns the cost of the gaps before a block. */
  public int gapCost(int block, Divergence divergence) {
    return divergence.gap(inserted(block)) + divergence.gap(deleted(block));
  }

  public int start() {
    return start(0);
  }

  public int end() {
    return end(size - 1);
  }

  /** Returns the number of letters from the first to the last. */
  public int span() {
    return size == 0 ? 0 : end() - start();
  }

  /** Returns how often the path goes round the unit. */
  public double copies() {
    long columns = 0;
    for (int block = 0; block < size; block++) {
      columns += deleted(block) + length(block);
    }
    return (double) columns / period;
  }

  /** Returns the part that lies from {@code from} to before {@code to}. */
  public Path between(int from, int to) {
    Path part = new Path(period);
    for (int block = 0; block < size && start(block) < to; block++) {
      int start = Math.max(from, start(block));
      int end = Math.min(to, end(block));
      if (start < end) {
        part.add(start, (column(block) + start - start(block)) % period, end - start);
      }
    }
    return part;
  }

  /** Returns the same alignment with so much added to each column's number. */
  public Path rotated(int columns) {
    Path rotated = new Path(period);
    for (int block = 0; block < size; block++) {
      rotated.add(start(block), (column(block) + columns) % period, length(block));
    }
    return rotated;
  }

  /** Returns the part from the first start of a copy to the last end of one. */
  public Path wholeCopies() {
    int from = Integer.MAX_VALUE;
    int to = 0;
    for (int block = 0; block < size; block++) {
      int firstStart = start(block) + (period - column(block)) % period;
      int lastEnd = end(block) - columnAfter(block);
      from = firstStart < end(block) ? Math.min(from, firstStart) : from;
      to = lastEnd > start(block) ? lastEnd : to;
    }
    return between(from, to);
  }

  /**
   * Returns each letter's score, from the path's start. A gap is charged to the letter after it.
   */
  public int[] gains(Window window, Unit unit, Divergence divergence) {
    int[] gains = new int[span()];
    for (int block = 0; block < size; block++) {
      int column = column(block);
      for (int at = start(block), end = end(block), origin = start(); at < end; at++) {
        gains[at - origin] = unit.score(column, window, at, divergence);
        column = column + 1 == period ? 0 : column + 1;
      }
      gains[start(block) - start()] -= gapCost(block, divergence);
    }
    return gains;
  }

  /** Returns the middle of the longest run of matches, the surest place to align from again. */
  public Anchor anchor(Window window, Unit unit) {
    int bestBlock = 0;
    int bestEnd = start();
    int bestRun = 0;
    for (int block = 0; block < size; block++) {
      int column = column(block);
      for (int at = start(block), end = end(block), run = 0; at < end; at++) {
        run = unit.allows(column, window.letter(at)) ? run + 1 : 0;
        if (run > bestRun) {
          bestRun = run;
          bestEnd = at;
          bestBlock = block;
        }
        column = column + 1 == period ? 0 : column + 1;
      }
    }
    int middle = bestEnd - bestRun / 2;
    return new Anchor(middle, (column(bestBlock) + middle - start(bestBlock)) % period);
  }
}
