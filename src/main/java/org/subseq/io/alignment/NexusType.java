package org.subseq.io.alignment;

import java.util.List;
import org.subseq.io.NamedSequence;

/** What an alignment's letters are, in the terms of NEXUS. */
enum NexusType {
  DNA("ACGTRYKMSWBDHVNX"),
  RNA("ACGURYKMSWBDHVNX"),
  PROTEIN("ACDEFGHIKLMNPQRSTVWYBZX*"),
  /** Any other states. */
  STANDARD("");

  private final String letters;

  NexusType(String letters) {
    this.letters = letters;
  }

  static NexusType of(List<NamedSequence> rows) {
    long[] counts = counts(rows);
    long all = 0;
    for (long count : counts) {
      all += count;
    }
    // A peptide can consist of ambiguity codes, but hardly a nucleotide sequence.
    boolean bases = 2 * total(counts, "ACGTUN") >= all;
    for (NexusType type : bases ? List.of(DNA, RNA, PROTEIN) : List.of(PROTEIN, RNA)) {
      if (total(counts, type.letters) == all) {
        return type;
      }
    }
    return STANDARD;
  }

  /** Returns the distinct letters in upper case, without the marks for gaps and missing data. */
  static String symbols(List<NamedSequence> rows) {
    long[] counts = counts(rows);
    StringBuilder symbols = new StringBuilder();
    for (char letter = 0; letter < counts.length; letter++) {
      if (counts[letter] > 0) {
        symbols.append(letter);
      }
    }
    return symbols.toString();
  }

  private static long[] counts(List<NamedSequence> rows) {
    long[] counts = new long[128];
    for (NamedSequence row : rows) {
      row.letters().chars().forEach(letter -> counts[Character.toUpperCase(letter)]++);
    }
    counts['-'] = 0;
    counts['?'] = 0;
    return counts;
  }

  private static long total(long[] counts, String letters) {
    return letters.chars().mapToLong(letter -> counts[letter]).sum();
  }
}
