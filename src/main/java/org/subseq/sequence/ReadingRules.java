package org.subseq.sequence;

import java.io.Serializable;
import java.util.List;
import org.subseq.sequence.genes.GeneNames;

/**
 * The user's choices about how texts are read.
 *
 * @param skip letters to drop; names are never shortened by them
 * @param same rules such as {@code U=T}; an entry may hold several, apart by commas or spaces
 * @param neverMatch symbols that match nothing; an entry may hold several
 * @param keepStrand whether the names {@code -x} and {@code x} differ
 * @param names how genes are renamed before anything else
 */
public record ReadingRules(
    Notation notation,
    boolean matchCase,
    String skip,
    List<String> same,
    List<String> neverMatch,
    boolean keepStrand,
    GeneNames names)
    implements Serializable {

  /** The gap and stop marks. */
  public static final String DEFAULT_SKIP = "-.*";

  /** The name of a track's stretches about which nothing is known. It matches nothing. */
  public static final String NO_STATE = "no_state";

  public ReadingRules {
    same = List.copyOf(same);
    neverMatch = List.copyOf(neverMatch);
  }

  /** Leaves names as they are written. */
  public ReadingRules(
      Notation notation,
      boolean matchCase,
      String skip,
      List<String> same,
      List<String> neverMatch,
      boolean keepStrand) {
    this(notation, matchCase, skip, same, neverMatch, keepStrand, GeneNames.AS_WRITTEN);
  }

  /** Returns the default rules for a notation. */
  public static ReadingRules of(Notation notation) {
    return new ReadingRules(notation, false, DEFAULT_SKIP, List.of(), List.of(), false);
  }

  public ReadingRules withNotation(Notation other) {
    return new ReadingRules(other, matchCase, skip, same, neverMatch, keepStrand, names);
  }

  public ReadingRules withNames(GeneNames other) {
    return new ReadingRules(notation, matchCase, skip, same, neverMatch, keepStrand, other);
  }
}
