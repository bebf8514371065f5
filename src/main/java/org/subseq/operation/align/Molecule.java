package org.subseq.operation.align;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.subseq.sequence.Sequence;

/** What a table's sequences are, which decides the default scores. */
public enum Molecule {
  /** Told by the content. */
  AUTO,
  PROTEIN,
  /** DNA or RNA. */
  DNA,
  /** Tokens, or letters with no biological meaning. */
  OTHER;

  /** So many letters of a sequence are looked at. */
  private static final int SAMPLE = 1000;

  /** A sequence has a vote for each letter, up to so many: a short one can be anything. */
  private static final int MOST_VOTES = 50;

  /** Returns what most of some sequences of letters are. */
  public static Molecule of(Collection<Sequence> sequences) {
    Map<Molecule, Integer> votes = new EnumMap<>(Map.of(PROTEIN, 0));
    for (Sequence sequence : sequences) {
      int[] letters =
          IntStream.of(sequence.symbols(0, Math.min(SAMPLE, sequence.length())))
              .filter(symbol -> symbol >= 0)
              .map(Character::toUpperCase)
              .toArray();
      votes.merge(of(letters), Math.min(MOST_VOTES, letters.length), Integer::sum);
    }
    return Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** A degenerate primer has many codes, but a peptide seldom has nothing else. */
  private static Molecule of(int[] letters) {
    double bases = share(letters, "ACGTUN");
    if (bases >= 0.9 || (bases >= 0.7 && share(letters, "ACGTUNRYSWKMBDHV") == 1)) {
      return DNA;
    }
    return share(letters, "ABCDEFGHIJKLMNOPQRSTUVWXYZ*") >= 0.9 ? PROTEIN : OTHER;
  }

  private static double share(int[] letters, String among) {
    long count = IntStream.of(letters).filter(letter -> among.indexOf(letter) >= 0).count();
    return (double) count / Math.max(1, letters.length);
  }
}
