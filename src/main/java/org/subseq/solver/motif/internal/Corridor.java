package org.subseq.solver.motif.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Subproblems;
import org.subseq.solver.lcs.Lcs;

/**
 * The plain LCS lengths of suffixes, for the cells through which a common subsequence of some
 * target length can pass. For related sequences those cells form a narrow corridor.
 *
 * <p>One banded pass from each end saves every k-th row, for k near √n. On a saved row the corridor
 * is where prefix and suffix length add up to the target; between two, it lies in the rectangle
 * that they span. Time is n·d / 63 for d symbols left out, and memory 1.5 bits for each cell of the
 * rectangles and saved rows. A rectangle is computed when it is first read, and a small table is
 * one rectangle.
 */
public final class Corridor {
  private static final int MOST_CELLS_IN_ONE_BLOCK = 1 << 22;
  private static final int SPARE_SLACK = 16;
  private static final long BYTES_KEPT = 1 << 26;

  private final MotifPair pair;
  private final Meter meter;
  private final int rows;
  private final int columns;
  private final int shift;

  /** Block b lies between the rows {@code cuts[b]} and {@code cuts[b + 1]}. */
  private final int[] cuts;

  private final int[] firstColumns;
  private final int[] lastColumns;
  private final PrefixLengths backwards;
  private final int plainLength;
  private @Nullable PrefixLengths forwards;
  private @Nullable LengthBlock prefixes;
  private int prefixBlock = -1;
  private final @Nullable LengthBlock[] blocks;
  private long heldBytes;
  private int currentBlock;
  private int sweptFor = Integer.MAX_VALUE;
  private int openFor = Integer.MAX_VALUE;

  /** Finds the plain LCS length, and tells the incumbent of that bound. */
  public Corridor(MotifPair pair, Incumbent<List<Positions>> best, Meter meter) {
    this.pair = pair;
    this.meter = meter;
    rows = pair.first.length;
    columns = pair.second.length;
    int rowBits = Integer.SIZE - Integer.numberOfLeadingZeros(rows);
    boolean small = (long) rows * columns <= MOST_CELLS_IN_ONE_BLOCK;
    shift = small ? rowBits : Math.max(6, rowBits / 2);
    int count = (rows >> shift) + 1;
    cuts = new int[count + 1];
    Arrays.setAll(cuts, k -> (int) Math.min(rows, (long) k << shift));
    int[] mirroredCuts = new int[cuts.length];
    Arrays.setAll(mirroredCuts, k -> rows - cuts[count - k]);
    firstColumns = new int[cuts.length];
    lastColumns = new int[cuts.length];
    Arrays.fill(lastColumns, columns);
    backwards =
        new PrefixLengths(
            IntArrays.reversed(pair.first, meter),
            IntArrays.reversed(pair.second, meter),
            pair.alphabet.size(),
            mirroredCuts,
            meter);
    blocks = new LengthBlock[count];
    if (count == 1) {
      openFor = 0;
      plainLength = suffixLength(0, 0);
    } else {
      Solution plain = Lcs.length(pair.first, pair.second, Lcs.Method.AUTO, meter.budget());
      best.limitTo((int) plain.upperBound().orElseThrow());
      plainLength = (int) Subproblems.requireOptimal(plain, meter).length().orElseThrow();
    }
    best.limitTo(plainLength);
  }

  /** Returns the length of a longest common subsequence without constraints. */
  public int plainLength() {
    return plainLength;
  }

  /** Makes the corridor wide enough for every common subsequence of at least the target length. */
  public void open(int target) {
    if (target >= openFor) {
      return;
    }
    int lowered = Math.max(0, target - SPARE_SLACK);
    for (int b = 0; b < blocks.length; b++) {
      drop(b);
    }
    prefixBlock = -1;
    openFor = Integer.MAX_VALUE;
    if (lowered < sweptFor) {
      sweptFor = Integer.MAX_VALUE;
      int ample = (int) Math.max(0, lowered - 64 - (rows + (long) columns - 2L * lowered) / 16);
      sweep(ample);
      sweptFor = ample;
    }
    for (int cut = 0; cut < cuts.length; cut++) {
      int first = Math.max(0, cuts[cut] - (rows - lowered));
      int last = Math.min(columns, cuts[cut] + (columns - lowered));
      firstColumns[cut] = edge(cut, first, 1, lowered);
      lastColumns[cut] = edge(cut, last, -1, lowered);
    }
    openFor = lowered;
  }

  private void sweep(int target) {
    List<PrefixLengths> ends = List.of(forwards(), backwards);
    ends.forEach(end -> end.aimAt(target));
    try (Meter.Scope unreported = meter.stillStage()) {
      meter.fork(
          ends.size(),
          (k, part) -> {
            ends.get(k).sweep(part);
            return k;
          });
    }
  }

  /** Walks along a saved row to the first cell that reaches the target. */
  private int edge(int cut, int start, int direction, int target) {
    int column = start;
    while (true) {
      // The sum changes by at most one a column, so the cells jumped over fall short too.
      int shortfall =
          target
              - forwards().savedValue(cut, column)
              - backwards.savedValue(cuts.length - 1 - cut, columns - column);
      if (shortfall <= 0) {
        return column;
      }
      column += direction * shortfall;
    }
  }

  /** Says that the rows above this one are done with for now, so a wide corridor can drop them. */
  public void leave(int row) {
    if (blockOf(row) != currentBlock) {
      currentBlock = blockOf(row);
      for (int b = currentBlock - 1; heldBytes > BYTES_KEPT && b >= 0; b--) {
        drop(b);
      }
    }
  }

  /**
   * Computes the suffix lengths from one row to at least another, and returns the last row that is
   * then at hand. Until the next {@link #leave} or {@link #open}, any thread may read those rows.
   */
  public int loadRows(int first, int last) {
    int lastBlock = blockOf(Math.min(rows, last));
    for (int b = blockOf(first); b <= lastBlock; b++) {
      if (blocks[b] == null) {
        load(b);
      }
    }
    return lastBlock == blocks.length - 1 ? rows : cuts[lastBlock + 1] - 1;
  }

  private void drop(int b) {
    LengthBlock block = blocks[b];
    if (block != null) {
      heldBytes -= block.bytes();
      meter.release(block.bytes());
      blocks[b] = null;
    }
  }

  private LengthBlock load(int b) {
    LengthBlock block =
        backwards.block(blocks.length - 1 - b, columns - lastColumn(b), columns - firstColumn(b));
    heldBytes += block.bytes();
    blocks[b] = block;
    return block;
  }

  /**
   * Returns the LCS length of the suffixes from a cell on. Outside the corridor the value may be
   * too low, or very negative.
   */
  public int suffixLength(int row, int column) {
    LengthBlock block = blocks[row >> shift];
    return (block != null ? block : load(row >> shift)).value(rows - row, columns - column);
  }

  /** Returns whether every cell has its true value, whatever the target. */
  public boolean isWholeTable() {
    return blocks.length == 1;
  }

  public int blockOf(int row) {
    return row >> shift;
  }

  public int firstColumn(int block) {
    return firstColumns[block];
  }

  public int lastColumn(int block) {
    return lastColumns[block + 1];
  }

  /** Computes the prefixes' LCS lengths in a block, unless they were the last asked for. */
  public LengthBlock prefixLengths(int block) {
    if (prefixes == null || prefixBlock != block) {
      meter.release(prefixes == null ? 0 : prefixes.bytes());
      prefixes = forwards().block(block, firstColumn(block), lastColumn(block));
      prefixBlock = block;
    }
    return prefixes;
  }

  private PrefixLengths forwards() {
    if (forwards == null) {
      forwards = new PrefixLengths(pair.first, pair.second, pair.alphabet.size(), cuts, meter);
    }
    return forwards;
  }
}
