package org.subseq.io.text;

import java.util.regex.Pattern;

/** Tells the names of columns from titles and from data. */
public final class ColumnNames {
  private static final Pattern FAMILIAR =
      Pattern.compile(
          "(?i)(id|name|accession|species|group|seq|sequences?|genes|gene[ _]order|tokens|motifs?"
              + "|symbol|bounds?|protein|peptide|dna|rna)[ _]?(id|[12ab])?");
  private static final Pattern SEQUENCE =
      Pattern.compile("[ACGTUN-]{4,}+|[acgtun-]{4,}+|[A-Z*-]{20,}+|[A-Za-z*.-]{40,}+");

  private ColumnNames() {}

  /** Returns whether tables of sequences often have a column of this name. */
  public static boolean isFamiliar(String text) {
    return FAMILIAR.matcher(text).matches();
  }

  /** Returns whether a text is residues, and hardly a word such as TAG or SEQUENCE. */
  public static boolean looksLikeSequence(String text) {
    return SEQUENCE.matcher(text).matches() && text.chars().anyMatch(Character::isLetter);
  }
}
