package org.subseq.solver.internal.constraints;

import java.util.ArrayList;
import java.util.List;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;

/**
 * Follows any number of motifs along a growing solution. A state is {@link #width} ints in the
 * caller's array, all zero for the empty solution, so a beam can keep and drop states as it likes.
 * {@link MotifAutomaton} numbers these states and remembers their steps.
 *
 * <p>A state is {@link SubstringBits} followed by {@link SubsequenceCounters}. Bounds are not
 * followed; {@link BoundsAsMotifs} turns them into subsequences first.
 *
 * <p>The <em>required</em> motifs are the included substrings followed by the included
 * subsequences. A step takes time linear in the number of motifs and in the width.
 */
public final class MotifMatcher {
  private final PatternConstraints constraints;
  private final List<MotifPattern> required;
  private final SymbolColumns columns;
  private final SubstringBits substrings;
  private final SubsequenceCounters subsequences;
  private final int included;
  private final int words;
  private final int requiredPlaces;

  /** Prepares the motifs as they are; see {@link Redundancy} for dropping implied ones first. */
  public MotifMatcher(PatternConstraints constraints, Meter meter) {
    this.constraints = constraints;
    List<MotifPattern> patterns = new ArrayList<>(constraints.included());
    patterns.addAll(constraints.includedSubsequences());
    required = List.copyOf(patterns);
    patterns.addAll(constraints.excluded());
    patterns.addAll(constraints.excludedSubsequences());
    columns = new SymbolColumns(patterns);
    substrings = new SubstringBits(constraints, columns, meter);
    subsequences = new SubsequenceCounters(constraints, columns, meter);
    included = constraints.included().size();
    words = substrings.words();
    requiredPlaces = required.stream().mapToInt(MotifPattern::minLength).sum();
  }

  /** Returns the constraints that this matcher follows. */
  public PatternConstraints constraints() {
    return constraints;
  }

  /** Returns the included substrings followed by the included subsequences. */
  public List<MotifPattern> required() {
    return required;
  }

  /** Returns the number of ints in a state; 0 without motifs. */
  public int width() {
    return words + subsequences.size();
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns.size();
  }

  /** Returns the column by which a symbol steps; symbols that no motif names share one. */
  public int column(int symbol) {
    return columns.of(symbol);
  }

  /**
   * Writes the state that follows when a symbol is appended. The two states must not overlap.
   *
   * @return false if the symbol completes an excluded motif, or an anchored one has missed its
   *     start; the new state is then meaningless
   */
  public boolean step(int[] from, int fromAt, int column, int[] to, int toAt) {
    return (words == 0 || substrings.step(from, fromAt, column, to, toAt))
        && subsequences.step(from, fromAt + words, column, to, toAt + words);
  }

  /** Forgets the partial matches of included substrings, as a gap in an unbroken motif demands. */
  public void interrupt(int[] state, int at) {
    substrings.interrupt(state, at);
  }

  /** Returns whether an {@link #interrupt} would change a state. */
  public boolean isInsideMotif(int[] state, int at) {
    return substrings.isInsidePattern(state, at);
  }

  /**
   * Returns how many places of a required motif's {@linkplain MotifPattern#outline outline} are
   * matched: all once it is complete, and for a substring otherwise by its best partial match.
   */
  public int progress(int[] state, int at, int motif) {
    return motif < included
        ? substrings.progress(state, at, motif)
        : state[at + words + motif - included];
  }

  /**
   * Returns the sum of the required motifs' unmatched places, or 1 if only an excluded motif that
   * is anchored at the end forbids the solution to stop. A state accepts if that is 0.
   */
  public int owed(int[] state, int at) {
    int owed = requiredPlaces;
    for (int motif = 0; motif < required.size(); motif++) {
      owed -= progress(state, at, motif);
    }
    return owed == 0
            && (substrings.forbidsEnd(state, at) || subsequences.forbidsEnd(state, at + words))
        ? 1
        : owed;
  }

  /** Returns whether a whole solution obeys the motifs, leaving aside whether they are unbroken. */
  public boolean accepts(int[] solution) {
    int width = width();
    int[] states = new int[2 * width];
    int at = 0;
    for (int symbol : solution) {
      if (!step(states, at, column(symbol), states, width - at)) {
        return false;
      }
      at = width - at;
    }
    return owed(states, at) == 0;
  }
}
