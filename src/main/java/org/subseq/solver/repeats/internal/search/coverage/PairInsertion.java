package org.subseq.solver.repeats.internal.search.coverage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.BlockList;
import org.subseq.solver.repeats.internal.PlacedBlocks;
import org.subseq.solver.repeats.internal.ReducedText;

/**
 * Makes a solution hold every symbol, with no proof: a symbol that it lacks gets a block of two
 * close occurrences, and the blocks in its way go. It fails where rare symbols interlock.
 */
final class PairInsertion {
  /** The blocks that go may take other symbols with them, for another round. */
  private static final int MOST_ROUNDS = 8;

  private final ReducedText text;
  private final PlacedBlocks free;
  private final Meter meter;

  /** The positions that the inserted pairs span, and those at which one starts. */
  private final BitSet spanned = new BitSet();

  private final BitSet starts = new BitSet();

  private PairInsertion(ReducedText text, PlacedBlocks free, Meter meter) {
    this.text = text;
    this.free = free;
    this.meter = meter;
  }

  static Optional<BlockList> into(BlockList free, ReducedText text, Meter meter) {
    PairInsertion repair = new PairInsertion(text, free.place(free.length(), "", "", meter), meter);
    BlockList blocks = free;
    for (int round = 0; round < MOST_ROUNDS && !blocks.leftOut().isEmpty(); round++) {
      for (int code :
          blocks.leftOut().stream()
              .boxed()
              .sorted(Comparator.comparingInt(text.occurrences::count))
              .toList()) {
        if (!repair.insert(code)) {
          return Optional.empty();
        }
      }
      blocks = repair.blocks();
    }
    return blocks.leftOut().isEmpty() ? Optional.of(blocks) : Optional.empty();
  }

  /** Takes the closest two occurrences that no other pair is in the way of, if there are any. */
  private boolean insert(int code) {
    int start = 0;
    int end = Integer.MAX_VALUE;
    for (int k = 1; k < text.occurrences.count(code); k++) {
      int from = text.occurrences.position(code, k - 1);
      int to = text.occurrences.position(code, k) + 1;
      if (to - from < end - start && isClear(from, to)) {
        start = from;
        end = to;
      }
    }
    meter.spend(text.length / Long.SIZE + 10L * text.occurrences.count(code));
    if (end == Integer.MAX_VALUE) {
      return false;
    }
    spanned.set(start, end);
    starts.set(start);
    return true;
  }

  private boolean isClear(int from, int to) {
    return spanned.get(from, to).isEmpty();
  }

  private BlockList blocks() {
    BlockList blocks = new BlockList(text);
    int done = 0;
    for (int block = 0, from = 0; block < free.ends.length; from = free.ends[block++]) {
      int start = inText(from);
      if (isClear(start, inText(free.ends[block] - 1) + 1)) {
        addPairs(done, start, blocks);
        done = start;
        int[] unit = new int[free.unitLengths[block]];
        for (int k = 0; k < unit.length; k++) {
          unit[k] = text.codes[inText(from + k)];
        }
        blocks.add(unit, (free.ends[block] - from) / unit.length);
      }
    }
    addPairs(done, text.length, blocks);
    meter.spend(20L * text.length);
    return blocks;
  }

  private void addPairs(int from, int to, BlockList blocks) {
    starts.get(from, to).stream().forEach(at -> blocks.add(new int[] {text.codes[from + at]}, 2));
  }

  private int inText(int index) {
    return Arrays.binarySearch(text.places, free.positions[index]);
  }
}
