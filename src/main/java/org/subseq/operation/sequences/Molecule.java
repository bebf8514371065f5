package org.subseq.operation.sequences;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.subseq.sequence.Sequence;

/** What sequences are, which decides the default scores and which letters are unknown. */
public enum Molecule {
  /** Told by the content. */
  AUTO,
  PROTEIN,
  /** DNA or RNA. */
  DNA,
  /** Tokens, or letters with no biological meaning. */
  OTHER;

  /** Of a long sequence, so many windows of so many letters are looked at, from end to end. */
  private static final int WINDOWS = 10;

  private static final int WINDOW = 100;

  /** A sequence has a vote for each letter, up to so many: a short one can be anything. */
  private static final int MOST_VOTES = 50;

  /** Returns what most of some sequences of letters are. */
  public static Molecule of(Collection<Sequence> sequences) {
    Map<Molecule, Integer> votes = new EnumMap<>(Map.of(PROTEIN, 0));
    for (Sequence sequence : sequences) {
      int[] letters = sample(sequence);
      votes.merge(of(letters), Math.min(MOST_VOTES, letters.length), Integer::sum);
    }
    return Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Returns what one sequence of letters is; an empty one is {@link #OTHER}. */
  public static Molecule of(Sequence sequence) {
    return of(sample(sequence));
  }

  private static int[] sample(Sequence sequence) {
    long length = sequence.length();
    IntStream symbols =
        length <= WINDOWS * WINDOW
            ? IntStream.of(sequence.symbols(0, length))
            : IntStream.range(0, WINDOWS)
                .mapToLong(window -> (length - WINDOW) / (WINDOWS - 1) * window)
                .mapToObj(start -> sequence.symbols(start, start + WINDOW))
                .flatMapToInt(IntStream::of);
    return symbols.filter(symbol -> symbol >= 0).map(Character::toUpperCase).toArray();
  }

  /**
   * A degenerate primer has many codes. So has a protein repeat such as silk's GAGAGS, but it lacks
   * some of the four bases.
   */
  private static Molecule of(int[] letters) {
    double bases = share(letters, "ACGTUN");
    boolean degenerate =
        bases >= 0.7
            && share(letters, "ACGTUNRYSWKMBDHV") == 1
            && Stream.of("A", "C", "G", "TU").allMatch(base -> share(letters, base) > 0);
    if (bases >= 0.9 || degenerate) {
      return DNA;
    }
    return share(letters, "ABCDEFGHIJKLMNOPQRSTUVWXYZ*") >= 0.9 ? PROTEIN : OTHER;
  }

  private static double share(int[] letters, String among) {
    long count = IntStream.of(letters).filter(letter -> among.indexOf(letter) >= 0).count();
    return (double) count / Math.max(1, letters.length);
  }
}
