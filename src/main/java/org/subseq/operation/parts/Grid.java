package org.subseq.operation.parts;

import java.io.Serializable;

/**
 * The tiles of a run of pairs: one for each block of first rows with each block of second rows.
 *
 * @param firsts the number of {@linkplain org.subseq.operation.Portion.Block blocks} of first rows
 */
public record Grid(int firsts, int seconds) implements Serializable {
  /** The extent of a table. */
  public record Size(long rows, long bytes) implements Serializable {
    public Size plus(Size other) {
      return new Size(rows + other.rows, bytes + other.bytes);
    }
  }

  /**
   * Trades a tile's memory, and the work that is lost with it, against how often each row is sent
   * and how well {@code --best} prunes.
   */
  private static final int MOST_ROWS = 1024;

  private static final long MOST_BYTES = 1 << 24;

  /** Returns small enough tiles: at least as many as are wanted, if the tables have the rows. */
  public static Grid of(Size first, Size second, int wanted) {
    int firsts = fewestBlocks(first);
    int seconds = fewestBlocks(second);
    while ((long) firsts * seconds < wanted && (firsts < first.rows || seconds < second.rows)) {
      if (first.rows * seconds >= second.rows * firsts) {
        firsts++;
      } else {
        seconds++;
      }
    }
    return new Grid(firsts, seconds);
  }

  public int tiles() {
    return Math.multiplyExact(firsts, seconds);
  }

  private static int fewestBlocks(Size table) {
    long blocks = Math.max((table.rows - 1) / MOST_ROWS, table.bytes / MOST_BYTES) + 1;
    return Math.toIntExact(Math.max(1, Math.min(blocks, table.rows)));
  }
}
