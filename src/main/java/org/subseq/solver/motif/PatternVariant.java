package org.subseq.solver.motif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One way for a {@link MotifPattern} to occur: a row of elements, perhaps anchored. Most patterns
 * have one variant; a restriction site has one for each strand.
 *
 * <pre>{@code
 * PatternVariant variant = MotifPattern.parse("<A-x(1,2)-C").variants().get(0);
 * variant.atStart(); // true
 * variant.places();  // [A, x, x(0,1), C]
 * }</pre>
 */
public final class PatternVariant {
  /** The most places that counts may add. Each takes a bit in every state of a search. */
  public static final int MOST_REPEATED_PLACES = 10_000;

  private static final int[] NOWHERE = {};

  private final List<PatternElement> elements;
  private final boolean atStart;
  private final boolean atEnd;
  private final PatternElement[] places;
  private final int minLength;

  /**
   * Joins elements.
   *
   * @param atStart whether an occurrence must begin with the sequence
   * @param atEnd whether it must end with the sequence
   * @throws IllegalArgumentException if it could match no symbols at all, or its counts add more
   *     than {@link #MOST_REPEATED_PLACES}
   */
  public PatternVariant(List<PatternElement> elements, boolean atStart, boolean atEnd) {
    this.elements = List.copyOf(elements);
    this.atStart = atStart;
    this.atEnd = atEnd;
    long least = 0;
    long most = 0;
    for (PatternElement element : elements) {
      least += element.min();
      most += element.max();
    }
    if (least == 0) {
      throw new IllegalArgumentException("A pattern must take at least one symbol");
    }
    if (most - elements.size() > MOST_REPEATED_PLACES) {
      throw new IllegalArgumentException(
          "A pattern's counts may add at most " + MOST_REPEATED_PLACES + " places");
    }
    minLength = (int) least;
    places = new PatternElement[(int) most];
    int place = 0;
    for (PatternElement element : elements) {
      for (int copy = 0; copy < element.max(); copy++) {
        places[place++] = element.times(copy < element.min() ? 1 : 0, 1);
      }
    }
  }

  /** Returns the elements, as they were given. */
  public List<PatternElement> elements() {
    return elements;
  }

  /** Returns the elements written out, so that each takes one symbol, or at most one. */
  public List<PatternElement> places() {
    return List.of(places);
  }

  /** Returns whether an occurrence must begin with the sequence. */
  public boolean atStart() {
    return atStart;
  }

  /** Returns whether an occurrence must end with the sequence. */
  public boolean atEnd() {
    return atEnd;
  }

  /** Returns the fewest symbols of an occurrence, which is at least 1. */
  public int minLength() {
    return minLength;
  }

  /** Returns the most symbols of an occurrence. */
  public int maxLength() {
    return places.length;
  }

  /** Returns the variant that occurs in the sequence read backwards. */
  public PatternVariant reversed() {
    List<PatternElement> backwards = new ArrayList<>(elements);
    Collections.reverse(backwards);
    return new PatternVariant(backwards, atEnd, atStart);
  }

  /** Returns the rising ends of the occurrences from a start; the caller must not change them. */
  int[] ends(int[] sequence, int start) {
    if (start < 0 || start > sequence.length - minLength || (atStart && start > 0)) {
      return NOWHERE;
    }
    int rigid = 0;
    for (; rigid < places.length && places[rigid].min() == 1; rigid++) {
      if (!places[rigid].allows(sequence[start + rigid])) {
        return NOWHERE;
      }
    }
    if (rigid == places.length) {
      return atEnd && start + rigid < sequence.length ? NOWHERE : new int[] {start + rigid};
    }
    return variableEnds(sequence, start);
  }

  /** Follows the numbers of symbols that the elements so far can take, from least to most. */
  private int[] variableEnds(int[] sequence, int start) {
    int room = Math.min(places.length, sequence.length - start);
    boolean[] taken = new boolean[room + 1];
    boolean[] next = new boolean[room + 1];
    taken[0] = true;
    int least = 0;
    int most = 0;
    for (PatternElement element : elements) {
      int nextLeast = -1;
      int nextMost = -1;
      // The element can run up to `count` from `latest`, if it allows all from `allowedFrom` on.
      int latest = -1;
      int allowedFrom = least;
      for (int count = least; count <= Math.min(room, most + element.max()); count++) {
        if (count > least && !element.allows(sequence[start + count - 1])) {
          allowedFrom = count;
        }
        int from = count - element.min();
        latest = from >= least && from <= most && taken[from] ? from : latest;
        next[count] = latest >= Math.max(allowedFrom, count - element.max());
        nextLeast = nextLeast < 0 && next[count] ? count : nextLeast;
        nextMost = next[count] ? count : nextMost;
      }
      if (nextMost < 0) {
        return NOWHERE;
      }
      boolean[] spare = taken;
      taken = next;
      next = spare;
      least = nextLeast;
      most = nextMost;
    }
    int[] ends = new int[most + 1 - least];
    int size = 0;
    for (int count = least; count <= most; count++) {
      if (taken[count] && (!atEnd || start + count == sequence.length)) {
        ends[size++] = start + count;
      }
    }
    return Arrays.copyOf(ends, size);
  }

  /** Returns it as PROSITE writes it; without hyphens if it is a plain motif. */
  @Override
  public String toString() {
    return elements.stream()
        .map(PatternElement::toString)
        .collect(Collectors.joining(isPlain() ? "" : "-", atStart ? "<" : "", atEnd ? ">" : ""));
  }

  /** Returns whether a {@link Motif} can say the same. */
  boolean isPlain() {
    for (PatternElement place : places) {
      if (place.negated()) {
        return false;
      }
    }
    return minLength == places.length && !atStart && !atEnd;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PatternVariant variant
        && Arrays.equals(places, variant.places)
        && atStart == variant.atStart
        && atEnd == variant.atEnd;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(places) * 4 + (atStart ? 2 : 0) + (atEnd ? 1 : 0);
  }
}
