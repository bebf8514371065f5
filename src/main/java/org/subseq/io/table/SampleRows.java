package org.subseq.io.table;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.subseq.io.text.ColumnNames;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.Lines;
import org.subseq.io.text.Preview;

/**
 * A table's first rows under one choice of separator, and the one among them that names the
 * columns.
 *
 * @param rows those that are not empty; at least one
 */
record SampleRows(char separator, List<Line> rows, int header) {
  private static final int ROWS_SEEN = 100;

  /** A row that is not empty. */
  record Line(long number, List<String> cells, boolean afterGap) {
    int span() {
      return DelimitedRecords.span(cells);
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean familiar() {
      return cells.stream().anyMatch(ColumnNames::isFamiliar);
    }

    boolean isComment() {
      return cells.get(0).startsWith("# ") || cells.get(0).startsWith("##");
    }
  }

  /** Splits the start of a text, and finds its header. There may be no rows. */
  static SampleRows of(Preview preview, char separator, char quote, int linesSkipped) {
    // The lenient parser would join two rows after a quoted lone CR.
    String text = preview.text().replace("\r\n", "\n").replace('\r', '\n');
    List<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .quoteCharacter(quote)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .build(CsvRecordHandler.of(handler -> handler.maxFields(FileLimits.COLUMNS)), text)
            .stream()
            .skip(linesSkipped)
            .toList();
    List<Line> all = new ArrayList<>();
    boolean afterGap = false;
    for (CsvRecord record : records) {
      List<String> cells = record.getFields().stream().map(Lines::stripped).toList();
      Line row = new Line(record.getStartingLineNumber(), cells, afterGap);
      afterGap = row.span() == 0;
      if (!afterGap) {
        all.add(row);
      }
    }
    boolean lastIsCut = !preview.whole() && all.size() > 1;
    List<Line> rows = all.subList(0, Math.min(ROWS_SEEN, all.size() - (lastIsCut ? 1 : 0)));
    return new SampleRows(separator, rows, rows.isEmpty() ? 0 : header(rows, preview.whole()));
  }

  Line names() {
    return rows.get(header);
  }

  List<Line> data() {
    return rows.subList(header + 1, rows.size());
  }

  /** Returns the filled cells below one of the names. */
  List<String> column(int index) {
    return data().stream()
        .filter(row -> index < row.span())
        .map(row -> row.cells().get(index))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  boolean splitsAnyRow() {
    return rows.stream().skip(header).anyMatch(row -> row.span() > 1);
  }

  /** Returns the share of the rows below that have as many cells as the header. */
  double agreement() {
    int cells = names().cells().size();
    return data().stream()
        .mapToDouble(row -> row.cells().size() == cells ? 1 : 0)
        .average()
        .orElse(1);
  }

  /** Returns whether each row starts with a name of its own, and the header with none for it. */
  boolean hasRowNames() {
    Set<String> seen = new HashSet<>();
    int cells = names().cells().size() + 1;
    return !data().isEmpty()
        && data().stream().anyMatch(row -> row.span() == cells)
        && data().stream()
            .allMatch(row -> row.cells().size() == cells && seen.add(row.cells().get(0)));
  }

  /** Returns the first row, unless there is good evidence that it is a title. */
  private static int header(List<Line> rows, boolean whole) {
    int first = (int) rows.stream().takeWhile(Line::isComment).count() % rows.size();
    List<Line> rest = rows.subList(first, rows.size());
    int found =
        IntStream.range(1, rest.size())
            .filter(row -> isHeader(rest.get(row), rest.subList(0, row), rest, whole))
            .findFirst()
            .orElse(0);
    return found == 0 && first > 0 && namesColumns(rows.get(first - 1), rest.get(0))
        ? first - 1
        : first + found;
  }

  /** Many programs write their header as the last comment. */
  private static boolean namesColumns(Line comment, Line next) {
    boolean aboveData = next.cells().stream().anyMatch(ColumnNames::looksLikeSequence);
    return comment.cells().size() == next.cells().size()
        && !next.familiar()
        && (comment.familiar() || (aboveData && comment.span() > 1));
  }

  private static boolean isHeader(Line row, List<Line> above, List<Line> all, boolean whole) {
    long mostAbove = above.stream().mapToLong(Line::filled).max().orElseThrow();
    if (above.stream().anyMatch(Line::familiar)) {
      // "Sequences" may stand right above a table, but "Name, J. Doe" only apart from it.
      return (row.afterGap() || mostAbove == 1) && row.familiar() && row.filled() > mostAbove;
    }
    if (row.familiar()
        && (row.filled() > mostAbove || (row.afterGap() && namesAsMany(row, mostAbove)))) {
      return true;
    }
    int widestAbove = above.stream().mapToInt(Line::span).max().orElseThrow();
    List<Line> below = all.subList(above.size() + 1, all.size());
    return row.span() > widestAbove
        && (widestAbove == 1 || row.afterGap())
        && !(whole && below.isEmpty())
        && !(row.span() == 2 && row.cells().get(0).equals("1"))
        && below.stream().filter(data -> data.span() > widestAbove).count() * 2 >= below.size();
  }

  private static boolean namesAsMany(Line row, long mostAbove) {
    return row.filled() == mostAbove
        && row.cells().stream().noneMatch(ColumnNames::looksLikeSequence);
  }
}
