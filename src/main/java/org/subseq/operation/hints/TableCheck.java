package org.subseq.operation.hints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Input;
import org.subseq.operation.Inputs;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.Notation;
import org.subseq.sequence.ReadingRemark;
import org.subseq.sequence.Words;

/** The check of one run's tables. It serves one thread. */
public final class TableCheck {
  /** Which sequences meet. */
  public enum Pairing {
    /** Each stands alone. */
    NONE,
    /** Those of two columns, within each row. */
    IN_EACH_ROW,
    /** All of one column, or all in each group. */
    IN_ONE_TABLE,
    /** Each of the main table with each of the second. */
    ACROSS_TABLES
  }

  /**
   * What a run does with its tables.
   *
   * @param group the main table's column of groups
   * @param identical whether symbols match just if they are identical; a problem that has rules of
   *     its own for U, N, gaps and unshared genes gets no hint about them
   */
  public record Use(
      List<CheckedColumn> columns,
      Pairing pairing,
      OptionalInt group,
      Alphabet alphabet,
      boolean identical,
      FrontEnd frontEnd) {}

  /** Trades time and memory against gene orders that are named differently only late in a table. */
  private static final int MOST_GENES = 200_000;

  /** The characters of a usual name, with the space after it. */
  private static final int GENE_WIDTH = 5;

  private static final int MOST_GROUPS = 10_000;

  private static final Pattern JOINED_NAMES =
      Pattern.compile("[+-]?\\w++([-|/>:])[+-]?\\w++\\1[+-]?\\w");

  private final Use use;
  private final Inputs<Header> headers;
  private final Hints hints;
  private final SpellingSurvey spelling;
  private final Comparison comparison;
  private final Map<Input, NamesSurvey> names = new HashMap<>();
  private final Map<Input, IdSurvey> ids = new LinkedHashMap<>();
  private final Comparison.Side mainSide = new Comparison.Side();
  private final Comparison.Side secondSide = new Comparison.Side();
  private final Map<String, Comparison.Side> groups = new HashMap<>();
  private long genesSeen;

  public TableCheck(Use use, Inputs<Header> headers) {
    this.use = use;
    this.headers = headers;
    hints = new Hints(use.frontEnd);
    spelling = new SpellingSurvey(use.alphabet, use.identical, hints);
    Alphabet letters = use.alphabet.fresh();
    comparison = new Comparison(use.identical && letters.letter('U') != letters.letter('T'), hints);
    for (CheckedColumn column : use.columns) {
      Header header = header(column);
      names.put(column.input(), new NamesSurvey(header, use.alphabet.isTokens()));
      // A row that holds its own pair keeps all its cells in the result.
      if (column.id().isPresent() && use.pairing != Pairing.IN_EACH_ROW) {
        ids.put(column.input(), new IdSurvey(header, column.id().getAsInt()));
      }
    }
  }

  /** Returns whether this check reports a remark on a cell, with the setting to change. */
  public static boolean covers(ReadingRemark remark) {
    return remark.kind() == ReadingRemark.Kind.NAMES
        || remark.kind() == ReadingRemark.Kind.RUNS
        || remark.kind() == ReadingRemark.Kind.DIGITS;
  }

  /** Looks at the next row of a table that has a checked column. */
  public void see(Input input, Row row) {
    Optional.ofNullable(names.get(input)).ifPresent(survey -> survey.see(row));
    String group = use.group.isPresent() ? row.cell(use.group.getAsInt()).text() : "";
    Optional.ofNullable(ids.get(input)).ifPresent(survey -> survey.see(row, group));
    Comparison.Side own = input.equals(Input.MAIN) ? mainSide : secondSide;
    Comparison.Side other = input.equals(Input.MAIN) ? secondSide : mainSide;
    if (use.pairing == Pairing.IN_EACH_ROW || use.pairing == Pairing.IN_ONE_TABLE) {
      own = use.pairing == Pairing.IN_EACH_ROW ? new Comparison.Side() : side(group);
      other = own;
    }
    for (CheckedColumn column : use.columns) {
      if (column.input().equals(input)) {
        see(column, row, own, other);
      }
    }
  }

  /** Returns the hints about the rows so far. */
  public List<String> warnings() {
    comparison.finish();
    List<String> warnings = new ArrayList<>();
    // The names of a wrong column would give all kinds of hints, and none that helps.
    Optional<String> wrongColumn =
        use.columns.stream().flatMap(column -> wrongColumn(column).stream()).findFirst();
    warnings.addAll(wrongColumn.map(List::of).orElseGet(hints::messages));
    ids.forEach((input, survey) -> survey.message(idSetting(input)).ifPresent(warnings::add));
    return warnings.stream().distinct().toList();
  }

  private void see(CheckedColumn column, Row row, Comparison.Side own, Comparison.Side other) {
    Cell cell = row.cell(column.index());
    Supplier<String> place = place(column, row);
    boolean compared = use.pairing != Pairing.NONE;
    if (use.alphabet.isTokens()) {
      if (cell instanceof Cell.Text text) {
        checkJoinedNames(text.text(), place);
      }
      if (compared && use.identical && genesSeen < MOST_GENES) {
        long size =
            cell instanceof Cell.Items list
                ? list.items().size()
                : cell.text().length() / GENE_WIDTH;
        genesSeen += size;
        if (size < MOST_GENES) {
          comparison.add(GeneSet.of(cell, use.alphabet.fresh(), place.get()), own, other);
        }
      }
    } else if (use.alphabet.rules().notation() == Notation.LETTERS
        && cell instanceof Cell.Text text) {
      Optional<CharacterCensus> letters = spelling.see(text.text(), place);
      if (compared && letters.isPresent()) {
        comparison.add(letters.get(), place, own, other);
      }
    }
  }

  private void checkJoinedNames(String cell, Supplier<String> place) {
    Matcher joined = JOINED_NAMES.matcher(cell);
    if (joined.lookingAt()
        && Words.firstSpace(cell) == cell.length()
        && cell.indexOf(',') < 0
        && cell.indexOf(';') < 0) {
      hints.add(
          Hints.Kind.JOINED_NAMES,
          () ->
              "The sequence of %s (%s) was read as one name; if %s stands between names, put spaces or commas in its place"
                  .formatted(place.get(), Hints.quoted(cell), joined.group(1)));
    }
  }

  private Comparison.Side side(String group) {
    return groups.size() < MOST_GROUPS
        ? groups.computeIfAbsent(group, unseen -> new Comparison.Side())
        : groups.getOrDefault(group, new Comparison.Side());
  }

  /** Words a cell's place only if it is needed, and without holding on to its row. */
  private Supplier<String> place(CheckedColumn column, Row row) {
    String key = row.key();
    String id = column.id().isPresent() ? row.cell(column.id().getAsInt()).text() : "";
    return () -> {
      String place =
          "row " + key + (id.isEmpty() || id.equals(key) ? "" : " (" + Words.excerpt(id, 40) + ")");
      return switch (use.pairing) {
        case IN_EACH_ROW -> place + " in " + nameOf(column, column.index());
        case ACROSS_TABLES -> place + " of " + header(column).source();
        case NONE, IN_ONE_TABLE -> place;
      };
    };
  }

  private Optional<String> wrongColumn(CheckedColumn column) {
    NamesSurvey survey = names.get(column.input());
    if (survey == null || use.alphabet.rules().notation() == Notation.RUNS) {
      return Optional.empty();
    }
    return survey
        .nameIn(column.index(), column.namedAsSequences())
        .map(
            example ->
                "The column %s in %s seems to hold names, such as %s, but they were read as sequences; %s"
                    .formatted(
                        nameOf(column, column.index()),
                        header(column).source(),
                        example,
                        rightColumn(column, survey.likelier(column.index()))));
  }

  private String rightColumn(CheckedColumn wrong, OptionalInt right) {
    boolean main = wrong.input().equals(Input.MAIN);
    String sequences = right.isPresent() ? nameOf(wrong, right.getAsInt()) : "the right one";
    String advice =
        hints.say(
            "choose %s with %s".formatted(sequences, main ? "--column" : "--against-column"),
            "choose %s under \"Sequence column%s\""
                .formatted(sequences, main ? "" : " of the second table"));
    String all = advice + ", and " + nameOf(wrong, wrong.index()) + " " + idSetting(wrong.input());
    return use.pairing == Pairing.IN_EACH_ROW
        ? hints.say(
                "if each row has one sequence, leave out --first and --second, ",
                "if each row has one sequence, compare \"Each row with every other row\", ")
            + all
        : all;
  }

  private String idSetting(Input input) {
    return input.equals(Input.MAIN)
        ? hints.say("with --id", "under \"Name the rows by\"")
        : hints.say("with --against-id", "under \"Name the second table's rows by\"");
  }

  private String nameOf(CheckedColumn inTableOf, int column) {
    return Hints.quoted(header(inTableOf).names().get(column));
  }

  private Header header(CheckedColumn column) {
    return headers.find(column.input()).orElseThrow();
  }
}
