package org.subseq.solver.motif.internal.intervals;

import static org.subseq.solver.motif.internal.Spellings.NO_INTERVAL;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.subseq.solver.Positions;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.Motif;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.internal.Corridor;
import org.subseq.solver.motif.internal.LengthBlock;
import org.subseq.solver.motif.internal.MotifPair;
import org.subseq.solver.motif.internal.Spellings;

/**
 * The LCS with one included substring, by Deorowicz's method as Wang, Wang and Zhu describe it: a
 * solution is an LCS of two prefixes, the motif, and an LCS of two suffixes, and the motif may be
 * taken to lie in a minimal interval of each sequence.
 *
 * <p>Only pairs of intervals inside the {@link Corridor} are tried, so time and memory are those of
 * the corridor, at most n·m steps and 1.5·n·m bits. A motif with classes is tried in each spelling.
 */
public final class MotifIntervals {
  private static final int MOST_SPELLINGS = 4096;

  private final MotifPair pair;
  private final Motif motif;
  private final boolean unbroken;
  private final Corridor corridor;
  private final Meter meter;
  private final int[] rowEnds;
  private final int[] columnEnds;

  private int bestLength = Incumbent.NONE;
  private int bestRow;
  private int bestColumn;
  private int[] bestSpelling = new int[0];

  /** Runs until the incumbent is proved, for constraints that have no {@link #refusal}. */
  public static void solve(
      MotifPair pair,
      PatternConstraints constraints,
      Corridor corridor,
      Incumbent<List<Positions>> best,
      Meter meter) {
    MotifPattern pattern = constraints.included().get(0);
    if (pattern.asMotif().isPresent()) {
      new MotifIntervals(pair, constraints, corridor, meter).run(best);
    } else {
      new PatternIntervals(pair, pattern, corridor, meter).run(best);
    }
  }

  private MotifIntervals(
      MotifPair pair, PatternConstraints constraints, Corridor corridor, Meter meter) {
    this.pair = pair;
    this.corridor = corridor;
    this.meter = meter;
    motif = constraints.included().get(0).asMotif().orElseThrow();
    unbroken = constraints.unbroken();
    rowEnds = meter.ints(pair.first.length);
    columnEnds = meter.ints(pair.second.length);
  }

  /** Returns why this method cannot take the constraints, if so. */
  public static Optional<String> refusal(PatternConstraints constraints) {
    return misfit(constraints).map(reason -> reason + "; try the method auto");
  }

  /** Returns the same without advice. */
  public static Optional<String> misfit(PatternConstraints constraints) {
    if (constraints.included().size() != 1
        || !constraints.bounds().equals(Bounds.none())
        || !constraints.excluded().isEmpty()
        || !constraints.includedSubsequences().isEmpty()
        || !constraints.excludedSubsequences().isEmpty()) {
      return Optional.of(
          "The method intervals takes one included substring and no other motif or bound");
    }
    MotifPattern motif = constraints.included().get(0);
    if (motif.asMotif().isEmpty()) {
      return motif.isAnchored() || constraints.unbroken()
          ? Optional.of(
              "The method intervals takes the pattern %s only without anchors, and not unbroken"
                  .formatted(motif))
          : Optional.empty();
    }
    return Spellings.count(motif) <= MOST_SPELLINGS
        ? Optional.empty()
        : Optional.of(
            "%s has more than %d spellings, too many for the method intervals"
                .formatted(motif, MOST_SPELLINGS));
  }

  private void run(Incumbent<List<Positions>> best) {
    for (long slack = 16; !best.proved(); slack *= 8) {
      int target = (int) Math.max(best.length() + 1, best.upperBound() - slack);
      corridor.open(target);
      for (int number = 0; number < Spellings.count(motif); number++) {
        tryIntervals(Spellings.codes(motif, number, pair.alphabet), target);
      }
      if (bestLength >= target) {
        best.offer(trace());
      }
      best.limitTo(target - 1);
    }
  }

  private void tryIntervals(int[] spelling, int target) {
    for (int code : spelling) {
      if (code < 0) {
        return;
      }
    }
    int letters = pair.alphabet.size();
    Spellings.findIntervals(pair.first, spelling, letters, unbroken, rowEnds, meter);
    Spellings.findIntervals(pair.second, spelling, letters, unbroken, columnEnds, meter);
    int[] starts = starts(columnEnds);
    for (int row = 0; row < rowEnds.length; ) {
      if (rowEnds[row] == NO_INTERVAL) {
        row++;
        continue;
      }
      corridor.leave(row);
      int block = corridor.blockOf(row);
      LengthBlock prefixes = corridor.prefixLengths(block);
      int from = IntArrays.countBelow(starts, corridor.firstColumn(block));
      int to = IntArrays.countBelow(starts, corridor.lastColumn(block) + 1);
      for (; row < rowEnds.length && corridor.blockOf(row) == block; row++) {
        for (int k = from; k < to && rowEnds[row] != NO_INTERVAL; k++) {
          int column = starts[k];
          int length =
              prefixes.value(row, column)
                  + spelling.length
                  + corridor.suffixLength(rowEnds[row], columnEnds[column]);
          if (length >= target && length > bestLength) {
            bestLength = length;
            bestRow = row;
            bestColumn = column;
            bestSpelling = spelling;
          }
        }
        meter.spend(rowEnds[row] == NO_INTERVAL ? 1 : 4L * (to - from));
      }
    }
  }

  private static int[] starts(int[] ends) {
    int[] starts = new int[ends.length];
    int count = 0;
    for (int at = 0; at < ends.length; at++) {
      if (ends[at] != NO_INTERVAL) {
        starts[count++] = at;
      }
    }
    return Arrays.copyOf(starts, count);
  }

  private List<Positions> trace() {
    return Flanks.around(
        embed(pair.first, bestRow), embed(pair.second, bestColumn), pair, corridor);
  }

  /** Returns the best spelling's positions from a start on. */
  private int[] embed(int[] sequence, int start) {
    int[] positions = new int[bestSpelling.length];
    for (int place = 0, at = start; place < positions.length; at++) {
      if (sequence[at] == bestSpelling[place]) {
        positions[place++] = at;
      }
    }
    return positions;
  }
}
