package org.subseq.operation.align;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.sequences.Instance;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Status;
import org.subseq.solver.align.PairwiseAlignment;

/**
 * Short pairs of letters with one first sequence, which the solver aligns faster together.
 * Whichever is solved first aligns them all. Each gets the result that it would get alone.
 */
final class LaneGroup {
  private final List<Sequence> seconds;
  private final List<Strand> strands = List.of(new Strand(), new Strand());

  /** The second sequences on one strand, and their alignments once they are made. */
  private final class Strand {
    private List<int[]> symbols = List.of();
    private @Nullable List<PairwiseAlignment> alignments;

    synchronized Optional<PairwiseAlignment> find(
        Instance pair, int[] second, Function<List<int[]>, List<PairwiseAlignment>> aligner) {
      if (alignments == null) {
        symbols = seconds.stream().map(sequence -> symbols(sequence, pair)).toList();
        alignments = aligner.apply(symbols);
      }
      for (int k = 0; k < symbols.size(); k++) {
        if (Arrays.equals(symbols.get(k), second)) {
          return Optional.of(alignments.get(k)).filter(found -> found.status() == Status.OPTIMAL);
        }
      }
      return Optional.empty();
    }
  }

  LaneGroup(List<Sequence> seconds) {
    this.seconds = seconds;
  }

  /** Returns a pair's alignment; none for a shuffled copy, or if another pair's limit cut it. */
  Optional<PairwiseAlignment> find(
      Instance pair, int[] second, Function<List<int[]>, List<PairwiseAlignment>> aligner) {
    return strands.get(pair.otherStrand() ? 1 : 0).find(pair, second, aligner);
  }

  private static int[] symbols(Sequence second, Instance pair) {
    try {
      return (pair.otherStrand() ? second.otherStrand(pair.alphabet().fresh()) : second).symbols();
    } catch (InvalidText noOtherStrand) {
      return new int[0]; // Its own task says so.
    }
  }
}
