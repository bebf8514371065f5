package org.subseq.solver.repeats;

import java.util.AbstractList;
import java.util.List;
import org.subseq.solver.Solution;
import org.subseq.solver.repeats.internal.PlacedBlocks;

/**
 * A solution together with the blocks that it consists of.
 *
 * <pre>{@code
 * int[] sequence = "CAGCAGTT".codePoints().toArray();
 * Decomposition found = Repeats.solve(sequence, Repeats.Method.AUTO, Budget.unlimited());
 * Block block = found.blocks().get(0);
 * block.copy(0).select(sequence); // CAG
 * block.copies();                 // 2
 * }</pre>
 */
public final class Decomposition {
  private final PlacedBlocks placed;

  Decomposition(PlacedBlocks placed) {
    this.placed = placed;
  }

  /** Returns the status, length, bound and positions. */
  public Solution solution() {
    return placed.solution;
  }

  /** Returns the blocks from left to right. No two neighbours have the same unit. */
  public List<Block> blocks() {
    // A chromosome has millions of blocks, so each is made when it is asked for.
    return new AbstractList<>() {
      @Override
      public Block get(int index) {
        int start = index == 0 ? 0 : placed.ends[index - 1];
        return new Block(placed.positions, start, placed.ends[index], placed.unitLengths[index]);
      }

      @Override
      public int size() {
        return placed.ends.length;
      }
    };
  }
}
