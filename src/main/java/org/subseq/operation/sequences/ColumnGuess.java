package org.subseq.operation.sequences;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.subseq.io.Header;

/** Guesses by their names which columns hold sequences. */
public final class ColumnGuess {
  private static final Pattern LABEL =
      Pattern.compile(
          "(^|[^a-z])(ids?|name|header|description|accession|species|organism|group|label|title"
              + "|motifs?|bounds?|record|fasta|path|location|length|status|method|note)($|[^a-z])");
  private static final Pattern SEQUENCE =
      Pattern.compile("seq|dna|rna|protein|peptide|genes|order|residues|bases|first|second");

  /** The doubt about a name that says nothing either way. */
  private static final int NEUTRAL = 2;

  private ColumnGuess() {}

  /** Returns the columns of text or lists, the likeliest first, and otherwise in their order. */
  public static List<String> ranked(Header header) {
    return header.fields().stream()
        .filter(field -> field.kind() != Header.Kind.OTHER)
        .map(Header.Field::name)
        .sorted(Comparator.comparingInt(ColumnGuess::doubt))
        .toList();
  }

  /** Returns those of the {@link #ranked} columns whose names are as promising as the first. */
  public static List<String> likeliest(Header header) {
    List<String> ranked = ranked(header);
    return ranked.stream().filter(name -> doubt(name) == doubt(ranked.get(0))).toList();
  }

  /** Returns the likeliest column, if there is any. */
  public static Optional<String> first(Header header) {
    return ranked(header).stream().findFirst();
  }

  /**
   * Returns the column to compare with the likeliest, if its name suggests a sequence or is as
   * neutral as that one's. A column of labels is never offered.
   */
  public static Optional<String> second(Header header) {
    List<String> ranked = ranked(header);
    return ranked.stream()
        .skip(1)
        .findFirst()
        .filter(
            name ->
                doubt(name) < NEUTRAL
                    || (doubt(name) == NEUTRAL && doubt(ranked.get(0)) == NEUTRAL));
  }

  /** Returns whether each row seems to hold a pair of sequences. */
  public static boolean holdsPairs(Header header) {
    return likeliest(header).size() == 2 && second(header).isPresent();
  }

  /** Returns whether a column's name says that it holds sequences. */
  static boolean suggestsSequences(String column) {
    return doubt(column) < NEUTRAL;
  }

  private static int doubt(String column) {
    String name = column.strip().toLowerCase(Locale.ROOT);
    if (LABEL.matcher(name).find()) {
      return NEUTRAL + 1;
    }
    if (name.matches("(sequence|genes)[ _]?[12ab]?")) {
      return 0;
    }
    return SEQUENCE.matcher(name).find() ? 1 : NEUTRAL;
  }
}
