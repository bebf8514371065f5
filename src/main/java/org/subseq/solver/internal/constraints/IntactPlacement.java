package org.subseq.solver.internal.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.PatternPlace;

/**
 * Places a given solution in the sequences so that its included substrings are unbroken.
 *
 * <p>Choosing an occurrence of each motif ties some of the solution's symbols to the ones before
 * them. The solution then fits a sequence if it does with each tied stretch as far left as it goes,
 * which takes one pass.
 */
public final class IntactPlacement {
  /** Trades the chance to miss an intact placement against passes over the sequences. */
  private static final int MOST_OCCURRENCES_TRIED = 8;

  private final int[] word;
  private final List<int[]> sequences;
  private final PatternConstraints constraints;
  private final Meter meter;

  /** How many more choices may be tried. */
  private long tries;

  /** Prepares for a common subsequence that obeys the constraints, if perhaps in pieces. */
  public IntactPlacement(
      int[] word, List<int[]> sequences, PatternConstraints constraints, Meter meter) {
    this.word = word;
    this.sequences = sequences;
    this.constraints = constraints;
    this.meter = meter;
  }

  /** Returns whether each included substring has an unbroken place, in order if that is asked. */
  public static boolean isIntact(
      int[] first, PatternConstraints constraints, List<Positions> solution) {
    for (PatternPlace place : PatternPlace.find(first, solution, constraints)) {
      if (place.substring() && !place.intact()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns ties under which every included substring is unbroken, if there are any. It tries every
   * choice of occurrences, which only many motifs that compete for their places make slow.
   */
  public Optional<boolean[]> tieAll() {
    tries = Long.MAX_VALUE;
    return tieFrom(0, 0, new boolean[word.length + 1]);
  }

  /** Returns ties that leave many included substrings unbroken, with bounded effort. */
  public boolean[] tieMany() {
    return tieAllQuickly().orElseGet(this::tieGreedily);
  }

  /** Returns ties under which every included substring is unbroken, if bounded effort finds any. */
  public Optional<boolean[]> tieAllQuickly() {
    tries = 2L * MOST_OCCURRENCES_TRIED * constraints.included().size();
    return tieFrom(0, 0, new boolean[word.length + 1]);
  }

  private Optional<boolean[]> tieFrom(int motif, int from, boolean[] tied) {
    if (motif == constraints.included().size()) {
      return Optional.of(tied);
    }
    MotifPattern pattern = constraints.included().get(motif);
    for (int start = from; start < word.length && tries > 0; start++) {
      int[] ends = pattern.ends(word, start);
      if (ends.length > 0) {
        tries--;
        int next = constraints.ordered() ? ends[0] : 0;
        Optional<boolean[]> all =
            tie(tied, start, ends[0]).flatMap(more -> tieFrom(motif + 1, next, more));
        if (all.isPresent()) {
          return all;
        }
      }
    }
    return Optional.empty();
  }

  private boolean[] tieGreedily() {
    boolean[] tied = new boolean[word.length + 1];
    int from = 0;
    for (MotifPattern pattern : constraints.included()) {
      for (int at = from, tried = 0; at < word.length && tried < MOST_OCCURRENCES_TRIED; at++) {
        int[] ends = pattern.ends(word, at);
        if (ends.length > 0) {
          tried++;
          Optional<boolean[]> more = tie(tied, at, ends[0]);
          if (more.isPresent()) {
            tied = more.get();
            from = constraints.ordered() ? ends[0] : 0;
            break;
          }
        }
      }
    }
    return tied;
  }

  /** Returns the ties with one more stretch, if the word still fits every sequence. */
  private Optional<boolean[]> tie(boolean[] tied, int start, int end) {
    boolean[] more = tied.clone();
    Arrays.fill(more, start + 1, end, true);
    for (int[] sequence : sequences) {
      if (!fits(more, sequence)) {
        return Optional.empty();
      }
    }
    return Optional.of(more);
  }

  /** Returns whether {@link #leftmost} would place the whole word, in a fraction of its time. */
  private boolean fits(boolean[] tied, int[] sequence) {
    meter.spend(4L * sequence.length);
    int at = 0;
    for (int start = 0; start < word.length; ) {
      int stretch = start;
      while (stretch < word.length - 1 && !tied[stretch + 1]) {
        stretch++;
      }
      // Single symbols match at random, so this loop has no branch for a match.
      while (start < stretch && at < sequence.length) {
        start += sequence[at++] == word[start] ? 1 : 0;
      }
      int length = stretchLength(tied, start);
      at = nextSite(sequence, at, start, length) + length;
      if (at > sequence.length) {
        return false;
      }
      start += length;
    }
    return true;
  }

  private static int stretchLength(boolean[] tied, int start) {
    int length = 1;
    while (tied[start + length]) {
      length++;
    }
    return length;
  }

  /** Returns where a stretch of the word next occurs, or else a place where it would overhang. */
  private int nextSite(int[] sequence, int from, int start, int length) {
    int at = from;
    while (at + length <= sequence.length
        && (sequence[at] != word[start]
            || (length > 1
                && !Arrays.equals(sequence, at, at + length, word, start, start + length)))) {
      at++;
    }
    return at;
  }

  /**
   * Returns the word's leftmost positions in each sequence.
   *
   * @param tied for each symbol and one more, whether it must directly follow the one before
   */
  public List<Positions> place(boolean[] tied) {
    List<Positions> placed = new ArrayList<>();
    sequences.forEach(sequence -> placed.add(leftmost(tied, sequence)));
    return placed;
  }

  /** Places each stretch of tied symbols as far left as it goes, for as many as fit. */
  public Positions leftmost(boolean[] tied, int[] sequence) {
    Positions.Builder positions = new Positions.Builder();
    int at = 0;
    for (int start = 0; start < word.length; ) {
      int length = stretchLength(tied, start);
      at = nextSite(sequence, at, start, length);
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
