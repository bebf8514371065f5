package org.subseq.io.text;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.subseq.sequence.Words;

/** Tells the names of columns from titles and from data. */
public final class ColumnNames {
  private static final Pattern FAMILIAR =
      Pattern.compile(
          "(?i)(?:# ?)?(id|name|accession|species|group|seq|sequences?|genes|gene[ _]order|tokens|motifs?"
              + "|symbol|bounds?|protein|peptide|dna|rna)[ _]?(id|[12ab])?");
  private static final Pattern SEQUENCE =
      Pattern.compile("[ACGTUN-]{4,}+|[acgtun-]{4,}+|[A-Z*-]{20,}+|[A-Za-z*.-]{40,}+");

  /** Words that are made of residues' letters, but name a column. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?i)seq|pep|prot|epitop|primer|motif|pattern|name|gene|string|text|read|insert|target|sample"
              + "|residue|first|second|query|subject|allele|variant|chain|linker|spacer|guide|ref"
              + "|left|right|forward|reverse|heavy|light|value|data|input|state|track|list|word|site");

  private static final Pattern LETTERS = Pattern.compile("[A-Z*.-]{3,}+|[a-z*.-]{6,}+");
  private static final Pattern RUNS = Pattern.compile("\\w\\^\\d|[)\\]]\\d");

  /** Beside other columns, a short word in capitals is a name. */
  private static final int FEWEST_AMONG_NAMES = 7;

  private ColumnNames() {}

  /**
   * Returns whether a first row's cell is a sequence like those below it.
   *
   * @param alone whether the table has no other column
   */
  public static boolean isLikeItsColumn(String cell, List<String> below, boolean alone) {
    if (looksLikeSequence(cell) || isListOfSymbols(cell, below)) {
      return true;
    }
    boolean upper = cell.equals(cell.toUpperCase(Locale.ROOT));
    long alike =
        below.stream()
            .filter(other -> LETTERS.matcher(other).matches())
            .filter(other -> upper == other.equals(other.toUpperCase(Locale.ROOT)))
            .filter(other -> other.length() <= 3 * cell.length())
            .count();
    return LETTERS.matcher(cell).matches()
        && !WORD.matcher(cell).find()
        && !cell.matches("(?i).*[bjouz].*")
        && (alone || cell.length() >= FEWEST_AMONG_NAMES)
        && alike > 0
        && 2 * alike >= below.size();
  }

  /** Returns whether a first row's cell is runs, or names that come again below it. */
  public static boolean isListOfSymbols(String cell, List<String> below) {
    List<String> words = unsigned(cell);
    Set<String> later = below.stream().flatMap(other -> unsigned(other).stream()).collect(toSet());
    return (RUNS.matcher(cell).find() && below.stream().anyMatch(RUNS.asPredicate()))
        || (words.size() > 1 && 2 * words.stream().filter(later::contains).count() > words.size());
  }

  private static List<String> unsigned(String text) {
    return Words.split(text.replace('-', ' ').replace('+', ' '));
  }

  /** Returns whether tables of sequences often have a column of this name. */
  public static boolean isFamiliar(String text) {
    return FAMILIAR.matcher(text).matches();
  }

  /** Returns whether a text is residues, and hardly a word such as TAG or SEQUENCE. */
  public static boolean looksLikeSequence(String text) {
    return SEQUENCE.matcher(text).matches() && text.chars().anyMatch(Character::isLetter);
  }
}
