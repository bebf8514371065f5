package org.subseq.solver.repeats.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Meter;

/** Collects a solution from left to right, with shortest units and no two neighbours alike. */
public final class BlockList {
  private final ReducedText text;
  private int[] codes = new int[16];
  private int[] ends = new int[4];
  private int[] unitLengths = new int[4];
  private int length;
  private int count;

  public BlockList(ReducedText text) {
    this.text = text;
  }

  /** Returns the length of the shortest string of which a part of an array is a power. */
  public static int rootLength(int[] codes, int from, int to) {
    int length = to - from;
    for (int period = 1; 2 * period <= length; period++) {
      if (length % period == 0
          && Arrays.equals(codes, from, to - period, codes, from + period, to)) {
        return period;
      }
    }
    return length;
  }

  public BlockList add(int[] unit, int copies) {
    if (unit.length == 0) {
      return this;
    }
    int root = rootLength(unit, 0, unit.length);
    boolean continues =
        count > 0
            && unitLengths[count - 1] == root
            && Arrays.equals(codes, length - root, length, unit, 0, root);
    int end = length + copies * unit.length;
    if (end > codes.length) {
      codes = Arrays.copyOf(codes, (int) Math.min(text.length, 2L * end));
    }
    for (; length < end; length += unit.length) {
      System.arraycopy(unit, 0, codes, length, unit.length);
    }
    if (!continues) {
      if (count == ends.length) {
        ends = Arrays.copyOf(ends, 2 * count);
        unitLengths = Arrays.copyOf(unitLengths, 2 * count);
      }
      unitLengths[count++] = root;
    }
    ends[count - 1] = length;
    return this;
  }

  public int length() {
    return length;
  }

  /** Returns the text's codes that no block holds. */
  public BitSet leftOut() {
    BitSet leftOut = new BitSet();
    leftOut.set(0, text.alphabet.size());
    for (int i = 0; i < length; i++) {
      leftOut.clear(codes[i]);
    }
    return leftOut;
  }

  /** Places the blocks in the sequence. This is short, and may happen after the time limit. */
  public PlacedBlocks place(long upperBound, String method, String reason, Meter meter) {
    int[] blockEnds = Arrays.copyOf(ends, count);
    int[] blockUnits = Arrays.copyOf(unitLengths, count);
    try (Meter.Scope scope = meter.scope();
        Meter.Scope overtime = meter.overtime()) {
      int[] positions =
          CompactPlacement.of(text, Arrays.copyOf(codes, length), blockEnds, blockUnits, meter);
      Solution solution =
          Solution.found(List.of(Positions.of(positions)), upperBound, method, reason);
      return new PlacedBlocks(solution, positions, blockEnds, blockUnits);
    }
  }
}
