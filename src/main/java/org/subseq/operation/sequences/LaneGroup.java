package org.subseq.operation.sequences;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Sequence;

/**
 * Short pairs of letters with one first sequence, which a solver computes faster together.
 * Whichever is solved first computes them all. Each gets the result that it would get alone.
 */
final class LaneGroup {
  private final List<Sequence> seconds;
  private final List<Strand> strands = List.of(new Strand(), new Strand());

  /** The second sequences on one strand, and their results once they are made. */
  private final class Strand {
    private List<int[]> symbols = List.of();
    private @Nullable List<?> results;

    @SuppressWarnings("unchecked") // All of a group's tasks have one solver.
    synchronized <R> Optional<R> find(
        int lane, Instance pair, int[] second, Function<List<int[]>, List<R>> solver) {
      if (results == null) {
        symbols = seconds.stream().map(sequence -> symbols(sequence, pair)).toList();
        results = solver.apply(symbols);
      }
      return Arrays.equals(symbols.get(lane), second)
          ? Optional.of((R) results.get(lane))
          : Optional.empty();
    }
  }

  LaneGroup(List<Sequence> seconds) {
    this.seconds = seconds;
  }

  <R> Optional<R> find(
      int lane, Instance pair, int[] second, Function<List<int[]>, List<R>> solver) {
    return strands.get(pair.otherStrand() ? 1 : 0).find(lane, pair, second, solver);
  }

  private static int[] symbols(Sequence second, Instance pair) {
    try {
      return (pair.otherStrand() ? second.otherStrand(pair.alphabet().fresh()) : second).symbols();
    } catch (InvalidText noOtherStrand) {
      return new int[0]; // Its own task says so.
    }
  }
}
