package org.subseq.solver.repeats.internal.search.coverage;

import static org.subseq.solver.repeats.internal.search.PairwiseBound.WEIGHT;

import java.util.BitSet;
import java.util.Optional;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.BlockList;
import org.subseq.solver.repeats.internal.ReducedText;
import org.subseq.solver.repeats.internal.search.CompletionBound;
import org.subseq.solver.repeats.internal.search.CutSweep;
import org.subseq.solver.repeats.internal.search.PairwiseBound;
import org.subseq.solver.repeats.internal.search.SeaweedCombing;
import org.subseq.solver.repeats.internal.search.SemiLocalLcs;

/**
 * The longest decomposition that holds some demanded symbols, if it reaches a target. It sweeps the
 * cuts like {@link CutSweep}, but its states also know which symbols they lack, and it prunes by
 * the free optimum of the rest of the text. All bounds are doubled, to keep them whole numbers.
 */
final class CoverageSweep {
  private static final int SQUARE_WEIGHT = 4;

  private final ReducedText text;
  private final int[] suffixScores;
  private final Meter meter;
  private final SeaweedCombing seaweeds;
  private final SemiLocalLcs cut;
  private final PairwiseBound firstTwo;

  CoverageSweep(ReducedText text, int[] suffixScores, Meter meter) {
    this.text = text;
    this.suffixScores = suffixScores;
    this.meter = meter;
    seaweeds = new SeaweedCombing(text, meter);
    cut = new SemiLocalLcs(text, seaweeds, meter);
    firstTwo = new PairwiseBound(text, meter);
  }

  Optional<BlockList> longest(BitSet demanded, int target, boolean cubes) {
    try (Meter.Scope scope = meter.scope()) {
      MissingSymbols missing = new MissingSymbols(demanded, text, meter);
      ParetoPrefixes prefixes = new ParetoPrefixes(text, missing, target, suffixScores, meter);
      CompletionBound ends = new CompletionBound(text, meter);
      LabelExtension walk = new LabelExtension(text, prefixes, ends, meter);
      for (int b = 1; b < text.length; b++) {
        prefixes.carryTo(b);
        cut.moveTo(b);
        addSquares(prefixes, ends, walk, b);
        if (cubes) {
          addCubes(prefixes, ends, walk, b);
          firstTwo.record(cut, b, start -> prefixes.longest(start, 2));
        }
        meter.spend((cubes ? 4 : 2) * cut.steps());
      }
      prefixes.carryTo(text.length);
      return prefixes.solution();
    }
  }

  private void addSquares(
      ParetoPrefixes prefixes, CompletionBound ends, LabelExtension walk, int b) {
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

  private void addCubes(ParetoPrefixes prefixes, CompletionBound ends, LabelExtension walk, int b) {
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
  private int lastEnd(ParetoPrefixes prefixes, int b) {
    int end = text.length;
    while (end > b && cut.totalByEnd[end] + 2 * suffixScores[end] < 2 * prefixes.target) {
      end--;
    }
    return end;
  }
}
