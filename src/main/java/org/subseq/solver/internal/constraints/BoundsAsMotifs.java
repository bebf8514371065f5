package org.subseq.solver.internal.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.PatternElement;

/**
 * Says bounds in motifs, so that every method for motifs serves them: at most two A is "no
 * subsequence AAA", and a required symbol is an included subsequence of one place. A bound that one
 * of the sequences already obeys is left out.
 *
 * @param constraints constraints without bounds, which have the same solutions in these sequences
 * @param longest a length that no solution exceeds
 */
public record BoundsAsMotifs(PatternConstraints constraints, int longest) {
  /** Rewrites the bounds for some sequences. */
  public static BoundsAsMotifs of(PatternConstraints given, List<int[]> sequences) {
    Bounds bounds = given.bounds();
    if (bounds.equals(Bounds.none())) {
      int shortest = Integer.MAX_VALUE;
      for (int[] sequence : sequences) {
        shortest = Math.min(shortest, sequence.length);
      }
      return new BoundsAsMotifs(given, shortest);
    }
    DenseAlphabet alphabet = DenseAlphabet.of(sequences.get(0));
    int[] fewest = fewestOccurrences(alphabet, sequences);
    List<MotifPattern> tooMany = new ArrayList<>();
    int longest = 0;
    for (int code = 0; code < fewest.length; code++) {
      int bound = bounds.of(alphabet.symbol(code)).orElse(Integer.MAX_VALUE);
      longest += Math.min(bound, fewest[code]);
      if (bound < fewest[code]) {
        tooMany.add(copies(alphabet.symbol(code), bound + 1));
      }
    }
    return new BoundsAsMotifs(
        given
            .withBounds(Bounds.none())
            .excludeSubsequence(tooMany.toArray(MotifPattern[]::new))
            .includeSubsequence(
                bounds.required().stream()
                    .sorted()
                    .map(symbol -> copies(symbol, 1))
                    .toArray(MotifPattern[]::new)),
        longest);
  }

  static MotifPattern copies(int symbol, int count) {
    return MotifPattern.of(
        Collections.nCopies(count, PatternElement.of(symbol)).toArray(PatternElement[]::new));
  }

  private static int[] fewestOccurrences(DenseAlphabet alphabet, List<int[]> sequences) {
    int[] fewest = new int[alphabet.size()];
    Arrays.fill(fewest, Integer.MAX_VALUE);
    for (int[] sequence : sequences) {
      int[] counts = new int[fewest.length];
      for (int symbol : sequence) {
        int code = alphabet.code(symbol);
        if (code != DenseAlphabet.NONE) {
          counts[code]++;
        }
      }
      Arrays.setAll(fewest, code -> Math.min(fewest[code], counts[code]));
    }
    return fewest;
  }
}
