package org.subseq.solver.motif.internal.intervals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.subseq.solver.Positions;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Occurrences;
import org.subseq.solver.motif.Motif;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.internal.Corridor;
import org.subseq.solver.motif.internal.LengthBlock;
import org.subseq.solver.motif.internal.MotifPair;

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
  private static final int NO_INTERVAL = 0;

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
    return spellings(motif) <= MOST_SPELLINGS
        ? Optional.empty()
        : Optional.of(
            "%s has more than %d spellings, too many for the method intervals"
                .formatted(motif, MOST_SPELLINGS));
  }

  /** Returns the number of strings that a motif stands for. */
  public static double spellings(MotifPattern pattern) {
    return pattern.asMotif().map(MotifIntervals::spellings).orElse(Double.POSITIVE_INFINITY);
  }

  private static double spellings(Motif motif) {
    double spellings = 1;
    for (int place = 0; place < motif.length(); place++) {
      spellings *= motif.symbols(place).length;
    }
    return spellings;
  }

  private void run(Incumbent<List<Positions>> best) {
    for (long slack = 16; !best.proved(); slack *= 8) {
      int target = (int) Math.max(best.length() + 1, best.upperBound() - slack);
      corridor.open(target);
      for (int number = 0; number < spellings(motif); number++) {
        tryIntervals(spelling(number), target);
      }
      if (bestLength >= target) {
        best.offer(trace());
      }
      best.limitTo(target - 1);
    }
  }

  private int[] spelling(int number) {
    int[] codes = new int[motif.length()];
    for (int place = 0, rest = number; place < codes.length; place++) {
      int[] symbols = motif.symbols(place);
      codes[place] = pair.alphabet.code(symbols[rest % symbols.length]);
      rest /= symbols.length;
    }
    return codes;
  }

  private void tryIntervals(int[] spelling, int target) {
    if (IntStream.of(spelling).anyMatch(code -> code < 0)) {
      return;
    }
    findIntervals(pair.first, spelling, rowEnds);
    findIntervals(pair.second, spelling, columnEnds);
    int[] starts =
        IntStream.range(0, columnEnds.length).filter(j -> columnEnds[j] != NO_INTERVAL).toArray();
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

  /** Writes, for each start of a minimal interval that holds the spelling, the interval's end. */
  private void findIntervals(int[] sequence, int[] spelling, int[] ends) {
    Arrays.fill(ends, NO_INTERVAL);
    // latestStart[p]: the last start from which the places up to p fit into what has been read.
    int[] latestStart = new int[spelling.length];
    Arrays.fill(latestStart, -1);
    Occurrences places = new Occurrences(spelling, pair.alphabet.size());
    for (int at = 0; at < sequence.length; at++) {
      for (int k = places.count(sequence[at]) - 1; k >= 0; k--) {
        int place = places.position(sequence[at], k);
        latestStart[place] = place == 0 ? at : latestStart[place - 1];
      }
      int start = latestStart[spelling.length - 1];
      if (start >= 0
          && ends[start] == NO_INTERVAL
          && (!unbroken || at + 1 - start == spelling.length)) {
        ends[start] = at + 1;
      }
      meter.spend(spelling.length);
    }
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
