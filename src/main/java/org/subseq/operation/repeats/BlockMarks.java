package org.subseq.operation.repeats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.subseq.operation.subsequence.Answer.Mark;
import org.subseq.picture.subsequence.SubsequenceScene;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Positions;
import org.subseq.solver.repeats.Block;

/**
 * Chooses the blocks that a picture marks, the strongest first, and tells which chance explains.
 *
 * <p>A block's strength is minus the logarithm of about how many as good a shuffled sequence would
 * have. That number is the probability that the further copies repeat the first, times the ways to
 * place the skipped symbols, times the places and sizes that a block could have had.
 */
final class BlockMarks {
  /** A block stands out if about one shuffled sequence in twenty has one as good, or fewer. */
  private static final double LEAST_STRENGTH = Math.log(20);

  /** Trades the number of blocks that stand out against marks for their single copies. */
  private static final int MOST_BLOCKS = SubsequenceScene.MOST_MARKS / 3;

  private static final int WINDOW = 1 << 16;

  private record Ranked(Block block, double strength) {
    boolean isChance() {
      return strength < LEAST_STRENGTH;
    }
  }

  private final Sequence sequence;
  private final Map<Integer, Long> counts = new HashMap<>();

  private BlockMarks(Sequence sequence) {
    this.sequence = sequence;
    for (long from = 0; from < sequence.length(); from += WINDOW) {
      for (int symbol : sequence.symbols(from, Math.min(sequence.length(), from + WINDOW))) {
        counts.merge(symbol, 1L, Long::sum);
      }
    }
  }

  /**
   * Returns marks from left to right. A block that stands out has one for each copy, or where those
   * are too many, one for them all. Chance blocks get the marks that remain.
   */
  static List<Mark> of(Sequence sequence, List<Block> blocks, Function<Block, String> label) {
    List<Ranked> ranked = new BlockMarks(sequence).strongest(blocks);
    long standing = ranked.stream().filter(each -> !each.isChance()).count();
    long spare = SubsequenceScene.MOST_MARKS - Math.min(MOST_BLOCKS, standing);
    List<Mark> marks = new ArrayList<>();
    for (Ranked each : standing > MOST_BLOCKS ? ranked.subList(0, MOST_BLOCKS) : ranked) {
      Block block = each.block;
      int more = block.copies() - (each.isChance() ? 0 : 1);
      if (more <= spare) {
        spare -= more;
        String text = label.apply(block);
        for (int copy = 0; copy < block.copies(); copy++) {
          marks.add(new Mark(text, 0, block.copy(copy), copy, each.isChance()));
        }
      } else if (!each.isChance()) {
        marks.add(new Mark(label.apply(block), 0, allCopies(block)));
      }
    }
    marks.sort(Comparator.comparingLong(mark -> mark.positions().start(0)));
    return marks;
  }

  private List<Ranked> strongest(List<Block> blocks) {
    Comparator<Ranked> weakestFirst =
        Comparator.comparingDouble(Ranked::strength).thenComparingLong(each -> -each.block.start());
    PriorityQueue<Ranked> kept = new PriorityQueue<>(weakestFirst);
    for (Block block : blocks) {
      kept.add(new Ranked(block, strength(block)));
      if (kept.size() > SubsequenceScene.MOST_MARKS) {
        kept.remove();
      }
    }
    return kept.stream().sorted(weakestFirst.reversed()).toList();
  }

  private double strength(Block block) {
    double length = (double) sequence.length();
    double unit = 0;
    Positions first = block.copy(0);
    for (int range = 0; range < first.ranges(); range++) {
      for (int symbol : sequence.symbols(first.start(range), first.end(range))) {
        unit += Math.log(length / (double) counts.getOrDefault(symbol, 1L));
      }
    }
    long kept = block.copies() * block.unitLength();
    long skipped = block.end() - block.start() - kept;
    double placings = 0;
    for (long skip = 1; skip <= skipped; skip++) {
      placings += Math.log((double) (kept - 2 + skip) / (double) skip);
    }
    double trials = Math.log(length * (double) block.unitLength() * (double) (skipped + 1));
    return (block.copies() - 1) * unit - placings - trials;
  }

  private static Positions allCopies(Block block) {
    Positions.Builder all = new Positions.Builder();
    for (int copy = 0; copy < block.copies(); copy++) {
      Positions own = block.copy(copy);
      for (int range = 0; range < own.ranges(); range++) {
        all.add(own.start(range), own.end(range) - own.start(range));
      }
    }
    return all.build();
  }
}
