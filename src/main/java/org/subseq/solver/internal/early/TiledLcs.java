package org.subseq.solver.internal.early;

import static org.subseq.solver.internal.MatchMasks.BITS;

import java.util.Arrays;
import java.util.List;
import org.subseq.solver.internal.BitRows;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.MatchMasks;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.early.AnchorChain.Milestone;

/**
 * A long common subsequence of two sequences in linear time, with no proof. From one milestone of
 * an {@link AnchorChain} to the next it solves a tile of the table exactly, keeps the first half of
 * that path, and starts the next tile there. A table of one tile gets its optimum.
 */
public final class TiledLcs {
  /** Trades the longest insertion that is bridged without anchors against time. */
  private static final double TILE_CELLS = 1 << 22;

  private final int[] first;
  private final int[] second;
  private final Meter meter;
  private final int[] inFirst;
  private final int[] inSecond;
  private int size;
  private int column;
  private int row;

  private TiledLcs(int[] first, int[] second, Meter meter) {
    this.first = first;
    this.second = second;
    this.meter = meter;
    inFirst = meter.ints(Math.min(first.length, second.length));
    inSecond = meter.ints(inFirst.length);
  }

  /** Returns the subsequence's positions in the first and in the second sequence. */
  public static int[][] of(int[] first, int[] second, Meter meter) {
    try (Meter.Scope scope = meter.scope()) {
      List<Milestone> milestones =
          (double) first.length * second.length <= TILE_CELLS
              ? List.of(new Milestone(first.length, second.length))
              : AnchorChain.of(first, second, meter);
      TiledLcs path = new TiledLcs(first, second, meter);
      milestones.forEach(path::advanceTo);
      return new int[][] {
        Arrays.copyOf(path.inFirst, path.size), Arrays.copyOf(path.inSecond, path.size)
      };
    }
  }

  private void advanceTo(Milestone goal) {
    while (column < goal.first() && row < goal.second()) {
      int width = goal.first() - column;
      int height = goal.second() - row;
      // A tile has the shape of what is left, so that the path heads for the goal.
      double scale = Math.min(1, Math.sqrt(TILE_CELLS / width / height));
      try (Meter.Scope tile = meter.scope()) {
        crossTile((int) Math.ceil(scale * width), (int) Math.ceil(scale * height), scale == 1);
      }
    }
    column = goal.first();
    row = goal.second();
  }

  private void crossTile(int width, int height, boolean whole) {
    int words = MatchMasks.wordsFor(width);
    long[] table = suffixTable(width, height);
    int lastColumn = column + width - 1;
    int lastRow = row + height - 1;
    int columnEnd = column + (whole ? width : (width + 1) / 2);
    int rowEnd = row + (whole ? height : (height + 1) / 2);
    while (column < columnEnd && row < rowEnd) {
      int bit = lastColumn - column;
      if (first[column] == second[row] && first[column] >= 0) {
        inFirst[size] = column++;
        inSecond[size++] = row++;
      } else if ((table[(lastRow - row) * words + bit / BITS] >>> (bit % BITS) & 1) != 0) {
        column++;
      } else {
        row++;
      }
    }
    meter.spend(2L * table.length + 10L * (width + height));
  }

  /** Returns the bit rows of the tile read backwards, so that its path can be walked forwards. */
  private long[] suffixTable(int width, int height) {
    int[] reversed = meter.ints(width);
    Arrays.setAll(reversed, k -> first[column + width - 1 - k]);
    DenseAlphabet alphabet = DenseAlphabet.of(reversed);
    MatchMasks masks = new MatchMasks(alphabet.encode(reversed), alphabet.size(), meter);
    int words = masks.words();
    long[] table = meter.longs((long) height * words);
    long[] bits = meter.longs(words);
    Arrays.fill(bits, BitRows.FLAT);
    for (int k = 0; k < height; k++) {
      BitRows.advance(bits, 0, words, masks.mask(alphabet.code(second[row + height - 1 - k]), 0));
      System.arraycopy(bits, 0, table, k * words, words);
    }
    return table;
  }
}
