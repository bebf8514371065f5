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
      Pattern.compile(
          "[ACGTUN-]{4,}+|[acgtun-]{4,}+|(?i:[ACGTUN-]{8,}+)|[A-Z*-]{20,}+|[A-Za-z*.-]{40,}+");

  /** Words that are made of residues' letters, but name a column. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?i)sequence|peptide|protein|seq|pep|prot|epitope?|primer|motif|pattern|name|gene|string|text|read|insert|target|sample"
              + "|residue|first|second|query|subject|allele|variant|chain|linker|spacer|guide|ref"
              + "|left|right|forward|reverse|heavy|light|value|data|input|state|track|list|word|site");

  private static final Pattern LETTERS = Pattern.compile("[A-Z*.-]{3,}+|[a-z*.-]{6,}+");
  private static final Pattern E_VALUE = Pattern.compile("[\\d.]++[eE][-+]\\d++");
  private static final Pattern RUNS = Pattern.compile("\\w\\^\\d|[)\\]]\\d");

  /** Beside other columns, a short word in capitals is a name. */
  private static final int FEWEST_AMONG_NAMES = 7;

  /** As in AASEQ or MYPEPTIDES. With more letters beside it, a word lies in a peptide by chance. */
  private static final int MOST_BESIDE_A_WORD = 4;

  private static final Pattern RECORD = Pattern.compile(">.*+\\R\\s*+[A-Za-z]");
  private static final Pattern CAPITALS = Pattern.compile("[A-Z][A-Z*.-]{2,}+");

  private ColumnNames() {}

  /**
   * Returns whether a first row's cell, though taken for a name, may be a peptide like the rest.
   */
  public static boolean mayBeLikeItsColumn(String cell, List<String> below) {
    long capitals = cell.chars().filter(Character::isUpperCase).count();
    long alike = below.stream().filter(CAPITALS.asMatchPredicate()).count();
    return capitals >= 3
        && 2 * capitals >= cell.chars().filter(Character::isLetter).count()
        && !cell.matches(".*[_\\s].*|[A-Za-z]++\\d\\w*+")
        && !WORD.matcher(cell).replaceAll("").matches("(?i)(aa|nt|dna|rna|my)?s?")
        && alike > 0
        && 2 * alike >= below.size();
  }

  /**
   * Returns whether a first row's cell is a sequence like those below it.
   *
   * @param alone whether the table has no other column
   */
  public static boolean isLikeItsColumn(String cell, List<String> below, boolean alone) {
    if (looksLikeSequence(cell)
        || RECORD.matcher(cell).lookingAt()
        || isListOfSymbols(cell, below)) {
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
        && !isWord(cell)
        && !cell.matches("(?i).*[bjouz].*")
        && (alone || cell.length() >= FEWEST_AMONG_NAMES)
        && alike > 0
        && 2 * alike >= below.size();
  }

  /** Returns whether a first row's cell is runs, or names that come again below it. */
  public static boolean isListOfSymbols(String cell, List<String> below) {
    List<String> words = E_VALUE.matcher(cell).matches() ? List.of() : unsigned(cell);
    Set<String> later = below.stream().flatMap(other -> unsigned(other).stream()).collect(toSet());
    return (RUNS.matcher(cell).find() && below.stream().anyMatch(RUNS.asPredicate()))
        || (words.size() > 1 && 2 * words.stream().filter(later::contains).count() > words.size());
  }

  private static boolean isWord(String cell) {
    int beside = WORD.matcher(cell).replaceAll("").length();
    return beside < cell.length() && beside <= MOST_BESIDE_A_WORD;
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
