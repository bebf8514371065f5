package org.subseq.solver.motif.internal;

import java.util.Arrays;
import java.util.List;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.Motif;
import org.subseq.solver.motif.MotifConstraints;
import org.subseq.solver.motif.MotifPlace;

/**
 * Prefers, among equally long solutions, one whose included substrings are unbroken in both
 * sequences. The effort is bounded, so with many motifs such a solution may be missed.
 */
public final class IntactPlacement {
  private static final int MOST_OCCURRENCES_TRIED = 8;

  private IntactPlacement() {}

  /** Returns whether each included substring has an unbroken place, in order if that is asked. */
  public static boolean isIntact(
      MotifPair pair, MotifConstraints constraints, List<Positions> solution) {
    return MotifPlace.find(pair.firstSymbols, solution, constraints).stream()
        .allMatch(place -> !place.substring() || place.intact());
  }

  /** Returns other positions for the same solution, which leave more motifs unbroken. */
  public static List<Positions> rearrange(
      MotifPair pair, MotifConstraints constraints, List<Positions> solution, Meter meter) {
    int[] shared = solution.get(0).select(pair.firstSymbols);
    List<Positions> placed = solution;
    // tied[k]: the symbol k must directly follow the one before it in both sequences.
    boolean[] tied = new boolean[shared.length + 1];
    int from = 0;
    for (Motif motif : constraints.included()) {
      for (int at = from, tries = 0; at < shared.length && tries < MOST_OCCURRENCES_TRIED; at++) {
        if (motif.occursAt(shared, at)) {
          tries++;
          boolean[] more = tied.clone();
          Arrays.fill(more, at + 1, at + motif.length(), true);
          Positions inFirst = leftmost(shared, more, pair.firstSymbols, meter);
          Positions inSecond = leftmost(shared, more, pair.secondSymbols, meter);
          if (inFirst.count() == shared.length && inSecond.count() == shared.length) {
            placed = List.of(inFirst, inSecond);
            tied = more;
            from = constraints.ordered() ? at + motif.length() : 0;
            break;
          }
        }
      }
    }
    return placed;
  }

  /** Places each stretch of tied symbols as far left as it goes, for as many as fit. */
  private static Positions leftmost(int[] shared, boolean[] tied, int[] sequence, Meter meter) {
    Positions.Builder positions = new Positions.Builder();
    int at = 0;
    for (int start = 0; start < shared.length; ) {
      int length = 1;
      while (tied[start + length]) {
        length++;
      }
      while (at + length <= sequence.length
          && (sequence[at] != shared[start]
              || (length > 1
                  && !Arrays.equals(sequence, at, at + length, shared, start, start + length)))) {
        at++;
      }
      if (at + length > sequence.length) {
        break;
      }
      positions.add(at, length);
      at += length;
      start += length;
    }
    meter.spend(4L * sequence.length);
    return positions.build();
  }
}
