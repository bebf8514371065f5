package org.subseq.io.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.table.TableLayout.Trait;
import org.subseq.io.text.ColumnNames;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;
import org.subseq.io.text.Records;

/** A table with commas, tabs or semicolons, and a header. An empty cell is missing. */
public final class DelimitedRecords implements Records {
  private static final int LONGEST_NAME = 200;
  private static final Pattern SEQUENCES = Pattern.compile("(?i)seq|sequences?|genes|peptide");
  private static final Pattern RULE = Pattern.compile(":?-{2,}+:?|={2,}+");

  private final DelimitedRows rows;
  private final FileReport report;
  private final List<Header.Field> fields = new ArrayList<>();
  private final char separator;

  /** The header's cells, by which it is known if it comes again. */
  private final List<String> names;

  private final Set<String> folded;

  /** The first row of a list that has no header. */
  private Optional<List<String>> ahead = Optional.empty();

  private boolean begun;

  public DelimitedRecords(Reader text, TableLayout layout, FileLimits limits, FileReport report)
      throws IOException {
    this.report = report;
    separator = layout.separator();
    rows = new DelimitedRows(layout.separated(text), layout, limits, report);
    List<String> first = rows.next().orElse(List.of());
    layout.traits().forEach(trait -> report.warn(rows.line(), trait.warning));
    List<String> columns = new ArrayList<>(first.stream().map(Lines::stripped).toList());
    names = layout.has(Trait.LIST) ? List.of() : List.copyOf(columns.subList(0, span(columns)));
    folded = names.stream().map(DelimitedRecords::folded).collect(Collectors.toSet());
    if (layout.has(Trait.LIST)) {
      ahead = Optional.of(first);
      columns = List.of("sequence");
    } else if (layout.has(Trait.ROW_NAMES)) {
      boolean named = columns.stream().anyMatch(name -> name.matches("(?i)id|name"));
      columns.add(0, named ? "row names" : "id");
    } else {
      layout.dataAsName().ifPresent(this::refuseSequenceAsName);
    }
    int width = Math.max(span(columns), Math.min(columns.size(), layout.width()));
    for (int column = 0; column < width; column++) {
      String name = columns.get(column);
      fields.add(
          new Header.Field(name.isEmpty() ? "Column " + (column + 1) : name, Header.Kind.TEXT));
    }
  }

  @Override
  public List<Header.Field> fields() {
    return fields;
  }

  @Override
  public Optional<List<Cell>> next() throws IOException {
    Optional<List<String>> row = ahead.isPresent() ? ahead : rows.next();
    ahead = Optional.empty();
    if (!begun && row.filter(DelimitedRecords::isRule).isPresent()) {
      report.warn(rows.line(), "A line of dashes below the column names was left out");
      row = rows.next();
    }
    begun = true;
    while (row.isPresent() && (isHeaderAgain(row.get()) || isOtherHeader(row.get()))) {
      report.warn(
          rows.line(), "The column names come again, as in joined tables, and were left out");
      row = rows.next();
    }
    return row.map(this::cells);
  }

  @Override
  public long passed() {
    return rows.passed();
  }

  private List<Cell> cells(List<String> row) {
    if (span(row) > fields.size()) {
      throw report.fault(
          rows.line(),
          "has "
              + span(row)
              + " cells, but the header names "
              + fields.size()
              + "; name every column, and put quotes around a cell that holds "
              + (separator == '\t' ? "a tab" : "\"" + separator + "\""));
    }
    if (row.size() < fields.size()) {
      report.warn(rows.line(), "A row has fewer cells than the header; the last ones are missing");
    }
    List<Cell> cells = new ArrayList<>(fields.size());
    for (int column = 0; column < fields.size(); column++) {
      String text = column < row.size() ? row.get(column) : "";
      if (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0) {
        doubtQuotes(text, column);
      }
      cells.add(text.isEmpty() ? Cell.MISSING : new Cell.Text(text));
    }
    return cells;
  }

  /** Single letters may name columns, and be sequences too. */
  private boolean isHeaderAgain(List<String> row) {
    if (span(row) != names.size() || names.stream().allMatch(name -> name.length() < 2)) {
      return false;
    }
    List<String> cells = row.subList(0, names.size());
    for (String cell : cells) {
      if (cell.length() > LONGEST_NAME || !folded.contains(folded(cell))) {
        return false;
      }
    }
    if (IntStream.range(0, cells.size())
        .allMatch(at -> Lines.stripped(cells.get(at)).equalsIgnoreCase(names.get(at)))) {
      return true;
    }
    if (cells.stream().distinct().count() == cells.size()
        && names.stream().anyMatch(ColumnNames::isFamiliar)) {
      throw report.fault(
          rows.line(),
          "has the column names again, in another order; join tables of one layout only");
    }
    return false;
  }

  /** Joined tables may call their ids otherwise, or have each file's name before each line. */
  private boolean isOtherHeader(List<String> row) {
    if (row.size() < names.size()) {
      return false;
    }
    for (int at = 0; at < names.size(); at++) {
      if (row.get(at).equalsIgnoreCase(names.get(at)) && SEQUENCES.matcher(row.get(at)).matches()) {
        return row.stream().filter(ColumnNames::isFamiliar).count() > 1;
      }
    }
    return false;
  }

  /** Markdown, SQL clients and many scripts underline each name. */
  private static boolean isRule(List<String> row) {
    List<String> filled = row.stream().filter(cell -> !cell.isEmpty()).toList();
    return filled.size() > 1 && filled.stream().allMatch(RULE.asMatchPredicate());
  }

  private static String folded(String name) {
    return Lines.stripped(name).toLowerCase(Locale.ROOT);
  }

  /** Two stray quotes make one cell of all that lies between them. */
  private void doubtQuotes(String cell, int column) {
    long[] separators =
        cell.lines().mapToLong(line -> line.chars().filter(c -> c == separator).count()).toArray();
    int last = separators.length - 1;
    if (fields.size() > 1
        && last > 0
        && separators[0] == fields.size() - 1 - column
        && LongStream.of(separators).sum() >= (long) last * (fields.size() - 1)) {
      report.warn(
          rows.line(),
          "A cell in quotes (\") holds what looks like further rows; if they are, remove those quotes");
    }
  }

  private void refuseSequenceAsName(String name) {
    throw report.fault(
        rows.line(),
        "should name the columns, but holds the sequence "
            + FileReport.quoted(name)
            + "; put column names above it, or a line such as >name to make the file FASTA");
  }

  /** Returns the number of cells up to the last that is filled. */
  static int span(List<String> cells) {
    int span = cells.size();
    while (span > 0 && cells.get(span - 1).isEmpty()) {
      span--;
    }
    return span;
  }
}
