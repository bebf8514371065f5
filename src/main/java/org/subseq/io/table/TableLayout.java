package org.subseq.io.table;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.subseq.io.text.ColumnNames;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.Lines;
import org.subseq.io.text.Preview;

/**
 * How a delimited file is laid out, as its first rows show.
 *
 * @param linesAbove the number of lines above the header
 * @param titled whether those lines hold more than a {@code sep=} line and empty rows
 * @param width the number of columns that hold a name or a value
 * @param unsplit whether there is one column only, though another separator would split its cells
 */
public record TableLayout(
    char separator, int linesAbove, boolean titled, int width, boolean unsplit) {
  private static final Pattern SEP_LINE =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*+\\R");
  private static final String SEPARATORS = ",\t;";
  private static final int ROWS_SEEN = 100;

  /** A row that is not empty. */
  private record Line(long number, List<String> cells, boolean afterGap) {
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

  /** The rows under one choice of separator. */
  private record Reading(char separator, List<Line> rows, int header) {
    Line names() {
      return rows.get(header);
    }

    boolean splitsAnyRow() {
      return rows.stream().skip(header).anyMatch(row -> row.span() > 1);
    }

    /** Returns the share of the rows below that have as many cells as the header. */
    double agreement() {
      int cells = names().cells().size();
      return rows.stream()
          .skip(header + 1L)
          .mapToDouble(row -> row.cells().size() == cells ? 1 : 0)
          .average()
          .orElse(1);
    }
  }

  private static final Comparator<Reading> PLAUSIBILITY =
      Comparator.<Reading, Boolean>comparing(reading -> reading.names().cells().size() > 1)
          .thenComparing(reading -> reading.names().familiar())
          .thenComparing(reading -> reading.agreement() >= 0.5)
          .thenComparingLong(reading -> -reading.names().number())
          .thenComparing(reading -> reading.separator() == '\t' && reading.names().span() > 1)
          .thenComparingInt(reading -> reading.names().span());

  public static TableLayout of(Preview preview) {
    Matcher stated = SEP_LINE.matcher(preview.text());
    boolean isStated = stated.lookingAt();
    List<Reading> readings = new ArrayList<>();
    for (char separator : (isStated ? stated.group(1) : SEPARATORS).toCharArray()) {
      List<Line> rows = rows(preview, separator, isStated ? 1 : 0);
      if (rows.isEmpty()) {
        return new TableLayout(separator, isStated ? 1 : 0, false, 0, false);
      }
      readings.add(new Reading(separator, rows, header(rows, preview.whole())));
    }
    Reading best = readings.stream().max(PLAUSIBILITY).orElseThrow();
    char separator = best.separator();

    return new TableLayout(
        separator,
        (int) best.names().number() - 1,
        best.header() > 0,
        best.rows().stream().skip(best.header()).mapToInt(Line::span).max().orElseThrow(),
        best.names().cells().size() == 1 && readings.stream().anyMatch(Reading::splitsAnyRow));
  }

  private static List<Line> rows(Preview preview, char separator, int linesSkipped) {
    // The lenient parser would join two rows after a quoted lone CR.
    String text = preview.text().replace("\r\n", "\n").replace('\r', '\n');
    List<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .build(CsvRecordHandler.of(handler -> handler.maxFields(FileLimits.COLUMNS)), text)
            .stream()
            .skip(linesSkipped)
            .toList();
    List<Line> rows = new ArrayList<>();
    boolean afterGap = false;
    for (CsvRecord record : records) {
      List<String> cells = record.getFields().stream().map(Lines::stripped).toList();
      Line row = new Line(record.getStartingLineNumber(), cells, afterGap);
      afterGap = row.span() == 0;
      if (!afterGap) {
        rows.add(row);
      }
    }
    boolean lastIsCut = !preview.whole() && rows.size() > 1;
    return rows.subList(0, Math.min(ROWS_SEEN, rows.size() - (lastIsCut ? 1 : 0)));
  }

  /** Returns the first row, unless there is good evidence that it is a title. */
  private static int header(List<Line> rows, boolean whole) {
    int first = (int) rows.stream().takeWhile(Line::isComment).count() % rows.size();
    List<Line> rest = rows.subList(first, rows.size());
    return first
        + IntStream.range(1, rest.size())
            .filter(row -> isHeader(rest.get(row), rest.subList(0, row), rest, whole))
            .findFirst()
            .orElse(0);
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
        && below.stream().filter(data -> data.span() > widestAbove).count() * 2 >= below.size();
  }

  private static boolean namesAsMany(Line row, long mostAbove) {
    return row.filled() == mostAbove
        && row.cells().stream().noneMatch(ColumnNames::looksLikeSequence);
  }
}
