package org.subseq.solver.repeats;

import static org.subseq.solver.repeats.FirstTwoCopies.WEIGHT;

import java.util.BitSet;
import java.util.Optional;
import org.subseq.solver.internal.Meter;

/**
 * The longest decomposition that holds some demanded symbols, if it reaches a target. It sweeps the
 * cuts like {@link CutSweep}, but its states also know which symbols they lack, and it prunes by
 * the free optimum of the rest of the text. All bounds are doubled, to keep them whole numbers.
 */
final class TrackedBlocks {
  private static final int SQUARE_WEIGHT = 4;

  private final Text text;
  private final int[] suffixScores;
  private final Meter meter;
  private final Seaweeds seaweeds;
  private final Cut cut;
  private final FirstTwoCopies firstTwo;

  TrackedBlocks(Text text, int[] suffixScores, Meter meter) {
    this.text = text;
    this.suffixScores = suffixScores;
    this.meter = meter;
    seaweeds = new Seaweeds(text, meter);
    cut = new Cut(text, seaweeds, meter);
    firstTwo = new FirstTwoCopies(text, meter);
  }

  Optional<Blocks> longest(BitSet demanded, int target, boolean cubes) {
    try (Meter.Scope scope = meter.scope()) {
      Missing missing = new Missing(demanded, text, meter);
      Prefixes prefixes = new Prefixes(text, missing, target, suffixScores, meter);
      EndTable ends = new EndTable(text, meter);
      TrackedWalk walk = new TrackedWalk(text, prefixes, ends, meter);
      for (int b = 1; b < text.length; b++) {
        prefixes.carryTo(b);
        cut.moveTo(b);
        addSquares(prefixes, ends, walk, b);
        if (cubes) {
          addCubes(prefixes, ends, walk, b);
          firstTwo.record(cut, b, start -> prefixes.longest(start, 2));
        }
      }
      prefixes.carryTo(text.length);
      return prefixes.solution();
    }
  }

  private void addSquares(Prefixes prefixes, EndTable ends, TrackedWalk walk, int b) {
    cut.findStarts(start -> prefixes.longest(start, 2), SQUARE_WEIGHT);
    int to = lastEnd(prefixes, b);
    if (to == b) {
      return;
    }
    cut.findEnds(suffixScores, 2, SQUARE_WEIGHT);
    int rank = 0;
    while (prefixes.longest(cut.start(rank), 2) + cut.totalByStart[cut.start(rank)]
        < 2 * prefixes.target) {
      rank++;
    }
    ends.fill(cut.start(rank), b, to, SQUARE_WEIGHT, suffixScores, 2);
    walk.addBlocks(cut.start(rank), b, b, to);
  }

  private void addCubes(Prefixes prefixes, EndTable ends, TrackedWalk walk, int b) {
    cut.findStarts(a -> firstTwo.total(a, b), WEIGHT);
    int to = lastEnd(prefixes, b);
    if (to == b) {
      return;
    }
    cut.findEnds(suffixScores, 2, WEIGHT);
    boolean filled = false;
    for (int rank = 1; rank < cut.starts(); rank++) {
      int a = cut.start(rank);
      int needed = 2 * prefixes.target - cut.totalByStart[a];
      if (firstTwo.total(a, b) < needed) {
        continue;
      }
      if (!filled) {
        ends.fill(a, b, to, WEIGHT, suffixScores, 2);
        filled = true;
      }
      int from = a;
      char[] exits = seaweeds.exits(a);
      for (int start = a - 1, shared = 0; start >= 0; start--) {
        shared += exits[start] < b ? WEIGHT : 0;
        from = prefixes.longest(start, 2) + shared >= needed ? start : from;
      }
      meter.spend(2L * a);
      walk.addBlocks(from, a, b, to);
    }
  }

  /** Returns the last end whose total can reach the target, or else the cut. */
  private int lastEnd(Prefixes prefixes, int b) {
    int end = text.length;
    while (end > b && cut.totalByEnd[end] + 2 * suffixScores[end] < 2 * prefixes.target) {
      end--;
    }
    return end;
  }
}
