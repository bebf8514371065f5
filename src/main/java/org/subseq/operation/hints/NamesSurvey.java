package org.subseq.operation.hints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.sequence.Placeholders;
import org.subseq.sequence.Words;

/** Tells a column of names from one of sequences, by a table's first rows. */
final class NamesSurvey {
  private static final int ROWS = 50;
  private static final int MOST_COLUMNS = 100;
  private static final int LONGEST_NAME = 60;

  /** How much a cell looks like a sequence, from least to most. */
  private enum Look {
    /** As sample_3 and P12345. */
    IDENTIFIER,
    WORD,
    /** As EGFR, which could be a peptide. */
    EITHER,
    /** As ACG, which is too short to be sure of, but hardly a name. */
    BASES,
    SEQUENCE
  }

  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?!(\\p{L}\\d+){2,}$|(?i:[ACGTUN\\d]*[ACGTUN]{4}[ACGTUN\\d]*)$)>?\\p{L}[\\p{L}.:/-]*+[\\d_|][\\w.|:/-]*+");
  private static final Pattern SEQUENCE =
      Pattern.compile(
          "(?i:[ACGTUN.-]{4,}+)|[AC-IK-NP-TV-Y*.\\s-]{8,}+|(?i:[AC-IK-NP-TV-Y*.-]{14,}+)|\\S*\\^\\d.*");
  private static final Pattern PEPTIDE = Pattern.compile("[AC-IK-NP-TV-Y*.-]++");

  private final Header header;
  private final boolean tokens;
  private final List<List<Look>> looks = new ArrayList<>();
  private final String[] examples;
  private int seen;

  NamesSurvey(Header header, boolean tokens) {
    this.header = header;
    this.tokens = tokens;
    examples = new String[Math.min(MOST_COLUMNS, header.fields().size())];
    Arrays.fill(examples, "");
    while (looks.size() < examples.length) {
      looks.add(new ArrayList<>());
    }
  }

  void see(Row row) {
    if (seen == ROWS) {
      return;
    }
    seen++;
    for (int column = 0; column < looks.size(); column++) {
      Cell cell =
          header.fields().get(column).kind() == Header.Kind.OTHER ? Cell.MISSING : row.cell(column);
      String text = cell instanceof Cell.Text own ? own.text().strip() : "";
      if (cell instanceof Cell.Items) {
        looks.get(column).add(Look.SEQUENCE);
      } else if (!text.isEmpty() && !Placeholders.isMissing(text)) {
        looks.get(column).add(look(text));
        examples[column] = examples[column].isEmpty() ? Hints.quoted(text) : examples[column];
      }
    }
  }

  /**
   * Returns a quoted cell of a column that seems to hold names.
   *
   * @param namedAsSequences whether the column's own name says otherwise
   */
  Optional<String> nameIn(int column, boolean namedAsSequences) {
    Look look = typical(column).orElse(Look.SEQUENCE);
    boolean outdone = look != Look.BASES && !namedAsSequences && likelier(column).isPresent();
    return outdone || (look == Look.IDENTIFIER && !tokens)
        ? Optional.of(examples[column])
        : Optional.empty();
  }

  /** Returns the first of the columns that look most like sequences, if more so than this one. */
  OptionalInt likelier(int column) {
    Look own = typical(column).orElse(Look.SEQUENCE);
    for (Look look : List.of(Look.SEQUENCE, Look.EITHER)) {
      OptionalInt other =
          IntStream.range(0, looks.size())
              .filter(c -> typical(c).equals(Optional.of(look)))
              .findFirst();
      if (look.compareTo(own) > 0 && other.isPresent()) {
        return other;
      }
    }
    return OptionalInt.empty();
  }

  /** Returns the median look. */
  private Optional<Look> typical(int column) {
    List<Look> all = column < looks.size() ? looks.get(column) : List.of();
    return all.stream().sorted().skip(Math.max(0, all.size() - 1) / 2).findFirst();
  }

  private Look look(String text) {
    String start = text.substring(0, Math.min(text.length(), CharacterCensus.SAMPLE));
    int words = Words.split(start).size();
    if (tokens) {
      return words > 2 ? Look.SEQUENCE : words == 2 ? Look.EITHER : Look.WORD;
    }
    if (SEQUENCE.matcher(start).matches()
        || PeptideNotation.of(text).isPresent()
        || (text.length() > LONGEST_NAME && words < 3)) {
      return Look.SEQUENCE;
    }
    if (PEPTIDE.matcher(start).matches()) {
      return start.matches("[ACGT]+") ? Look.BASES : Look.EITHER;
    }
    return IDENTIFIER.matcher(start).matches() ? Look.IDENTIFIER : Look.WORD;
  }
}
