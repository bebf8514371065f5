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

  /** Returns the column of a rank among the {@link #ranked} ones, from 0, if there are so many. */
  public static Optional<String> atRank(Header header, int rank) {
    return ranked(header).stream().skip(rank).findFirst();
  }

  /** Returns whether each row seems to hold a pair of sequences. */
  public static boolean holdsPairs(Header header) {
    return likeliest(header).size() == 2;
  }

  private static int doubt(String column) {
    String name = column.strip().toLowerCase(Locale.ROOT);
    if (LABEL.matcher(name).find()) {
      return 3;
    }
    if (name.matches("(sequence|genes)[ _]?[12ab]?")) {
      return 0;
    }
    return SEQUENCE.matcher(name).find() ? 1 : 2;
  }
}
