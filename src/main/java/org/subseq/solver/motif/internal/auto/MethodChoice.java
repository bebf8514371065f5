package org.subseq.solver.motif.internal.auto;

import java.util.List;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.Lcs;
import org.subseq.solver.motif.Motif;
import org.subseq.solver.motif.MotifLcs.Method;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.internal.Spellings;
import org.subseq.solver.motif.internal.intervals.MotifIntervals;
import org.subseq.solver.motif.internal.table.MotifTable;

/**
 * Picks the method that is expected to be fastest.
 *
 * <p>The search's time grows with the symbols that the motifs cost and with the ways to lose them;
 * the table's does not. So the table wins where an excluded subsequence costs much, the sequences
 * differ enough to offer many alignments, and the automaton is small. The thresholds are where the
 * two methods' times crossed on stretches of 16S genes, organelle genomes and kinases.
 */
public final class MethodChoice {
  /** Each spelling is another round of intervals, while the search follows all at once. */
  private static final int FEW_SPELLINGS = 2;

  /** In a protein a motif has few intervals, and costs the search more symbols than in DNA. */
  private static final int FEW_SPELLINGS_IN_A_LARGE_ALPHABET = 24;

  /** Beyond two long proteins, the search has the merit of answering early. */
  private static final long MOST_CELLS_FOR_A_PATTERN = 1 << 24;

  private static final int LARGE_ALPHABET = 12;

  /** On shorter sequences either takes about a millisecond, and the table often loses. */
  private static final int SHORTEST_FOR_TABLE = 200;

  /** A shorter excluded subsequence leaves the search few choices, however much it costs. */
  private static final int SHORTEST_COSTLY_MOTIF = 5;

  /** The share of each sequence that avoiding one excluded subsequence must cost. */
  private static final double COSTLY = 0.12;

  /** With a plain LCS above this share of the shorter sequence, the search's levels stay narrow. */
  private static final double CLOSE = 0.85;

  /** The table visits every state, and the search only those that a good solution reaches. */
  private static final int MOST_STATES = 256;

  /**
   * About half a second. A larger table outgrows the cache, and has nothing to show until it ends.
   */
  private static final double MOST_STEPS = 4e8;

  private static final int STEPS_PER_CELL = 10;

  private MethodChoice() {}

  /** Returns the method for constraints that have lost their redundant motifs. */
  public static Method of(int[] first, int[] second, PatternConstraints constraints, Meter meter) {
    if (MotifIntervals.refusal(constraints).isPresent()) {
      return tableWins(first, second, constraints, meter) ? Method.TABLE : Method.SEARCH;
    }
    if (constraints.included().get(0).asMotif().isEmpty()) {
      boolean small = (long) first.length * second.length <= MOST_CELLS_FOR_A_PATTERN;
      return small ? Method.INTERVALS : Method.SEARCH;
    }
    double spellings = Spellings.count(constraints.included().get(0));
    return spellings <= FEW_SPELLINGS
            || (spellings <= FEW_SPELLINGS_IN_A_LARGE_ALPHABET
                && DenseAlphabet.of(first).size() >= LARGE_ALPHABET)
        ? Method.INTERVALS
        : Method.SEARCH;
  }

  private static boolean tableWins(
      int[] first, int[] second, PatternConstraints constraints, Meter meter) {
    List<MotifPattern> avoided = constraints.excludedSubsequences();
    int shorter = Math.min(first.length, second.length);
    if (avoided.isEmpty() || constraints.unbroken() || shorter < SHORTEST_FOR_TABLE) {
      return false;
    }
    double states = mostStates(constraints);
    if (states > MOST_STATES
        || (states + STEPS_PER_CELL) * first.length * second.length > MOST_STEPS
        || !meter.fits(2 * MotifTable.ampleBytes(first.length, second.length, (int) states))
        || avoided.stream()
            .flatMap(pattern -> pattern.asMotif().stream())
            .noneMatch(motif -> isCostly(motif, first) && isCostly(motif, second))) {
      return false;
    }
    // This takes a few thousandths of the table's time, and the choice must not depend on the
    // clock.
    try (Meter.Scope overtime = meter.overtime();
        Meter.Scope negligible = meter.stage(0, 0)) {
      long plain =
          Lcs.length(first, second, Lcs.Method.AUTO, meter.budget()).upperBound().orElseThrow();
      return plain <= CLOSE * shorter;
    }
  }

  /** Returns a limit on the automaton's states; infinity if a substring is no plain motif. */
  private static double mostStates(PatternConstraints constraints) {
    double states = 1;
    for (MotifPattern motif : constraints.excluded()) {
      states += motif.maxLength() * Spellings.count(motif);
    }
    for (MotifPattern motif : constraints.included()) {
      states *= 1 + motif.maxLength() * Spellings.count(motif);
    }
    for (MotifPattern motif : constraints.includedSubsequences()) {
      states *= 1 + motif.maxLength();
    }
    for (MotifPattern motif : constraints.excludedSubsequences()) {
      states *= motif.maxLength();
    }
    return states;
  }

  /** Returns whether a sequence must lose many symbols to lack a motif as a subsequence. */
  private static boolean isCostly(Motif motif, int[] sequence) {
    double costly = COSTLY * sequence.length;
    if (motif.length() < SHORTEST_COSTLY_MOTIF || completions(motif, sequence) < costly) {
      return false;
    }
    // lost[p]: the fewest symbols dropped so far, such that the others match at most p places.
    int[] lost = new int[motif.length()];
    for (int symbol : sequence) {
      for (int place = lost.length - 1; place >= 0; place--) {
        if (motif.allows(place, symbol)) {
          lost[place] = place == 0 ? lost[0] + 1 : Math.min(lost[place] + 1, lost[place - 1]);
        }
      }
    }
    return lost[lost.length - 1] >= costly;
  }

  /** Counts the symbols at which a motif can end. Dropping them is one quick way to avoid it. */
  private static int completions(Motif motif, int[] sequence) {
    int last = motif.length() - 1;
    int place = 0;
    int completions = 0;
    for (int symbol : sequence) {
      if (motif.allows(place, symbol)) {
        completions += place == last ? 1 : 0;
        place = Math.min(last, place + 1);
      }
    }
    return completions;
  }
}
