package org.subseq.io.alignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.subseq.io.Cell;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.HeapRoom;
import org.subseq.sequence.MatchDots;
import org.subseq.sequence.Words;

/** The rows of one alignment, while its blocks are being read. */
final class AlignedRows {
  private static final class Row {
    private final String name;
    private final StringBuilder symbols = new StringBuilder();
    private String description = "";
    private long lastLine;

    Row(String name, long line) {
      this.name = name;
      lastLine = line;
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final FileLimits limits;
  private final FileReport report;
  private final HeapRoom room;

  AlignedRows(FileLimits limits, FileReport report) {
    this.limits = limits;
    this.report = report;
    room = new HeapRoom(report);
  }

  int size() {
    return rows.size();
  }

  String name(int row) {
    return rows.get(row).name;
  }

  int length(int row) {
    return rows.get(row).symbols.length();
  }

  /** Starts a row, and returns its index. */
  int add(String name, long line) {
    requireSize(rows.size() + 1L, 0, line);
    room.take(2L * HeapRoom.OBJECT + name.length(), line);
    rows.add(new Row(name, line));
    return rows.size() - 1;
  }

  void describe(int row, String description) {
    rows.get(row).description = description;
  }

  /** Returns a row's length without its gaps. */
  long letters(int row) {
    return rows.get(row).symbols.chars().filter(Character::isLetter).count();
  }

  /** Adds a text's symbols to a row, without white space. */
  void append(int row, CharSequence text, long line) {
    Row target = rows.get(row);
    requireSize(0, (long) target.symbols.length() + text.length(), line);
    room.take(text.length(), line);
    for (int at = 0; at < text.length(); at++) {
      if (!Words.isSpace(text.charAt(at))) {
        target.symbols.append(text.charAt(at));
      }
    }
    target.lastLine = line;
  }

  /** Refuses an alignment of so many rows or columns, if they are too many. */
  void requireSize(long count, long columns, long line) {
    if (count > FileLimits.ALIGNED_ROWS) {
      throw report.fault(
          line, "gives an alignment " + FileLimits.beyond(FileLimits.ALIGNED_ROWS, "sequences"));
    }
    if (columns > limits.sequence()) {
      throw report.fault(
          line, "gives a sequence " + FileLimits.beyond(limits.sequence(), "symbols"));
    }
  }

  /** Refuses rows of different lengths, which show a lost or damaged line. */
  void requireEven() {
    int longest = IntStream.range(0, size()).map(this::length).max().orElse(0);
    IntStream.range(0, size()).forEach(row -> requireLength(row, longest, "the longest has"));
  }

  /** Refuses a row of another length; {@code claim} says who expects it, as in "NCHAR says". */
  void requireLength(int row, long length, String claim) {
    if (length(row) != length) {
      throw report.fault(
          rows.get(row).lastLine,
          String.format(
              Locale.ROOT,
              "ends the aligned sequence %s after %,d columns, but %s %,d; the file is cut short or"
                  + " damaged",
              FileReport.quoted(name(row)),
              length(row),
              claim,
              length));
    }
  }

  /** Writes each of some marks as the usual gap. */
  void useHyphenFor(String marks) {
    for (Row row : rows) {
      for (int at = 0; at < row.symbols.length(); at++) {
        if (marks.indexOf(row.symbols.charAt(at)) >= 0) {
          row.symbols.setCharAt(at, '-');
        }
      }
    }
  }

  /** Fills in the first row's symbols for a mark that the format has declared to mean them. */
  void fillMatches(char mark) {
    String first = rows.isEmpty() ? "" : rows.get(0).symbols.toString();
    rows.stream().skip(1).forEach(row -> fill(row, first, mark));
  }

  /** Does so for dots, in each row that shows them to mean that. */
  void fillMatchDots() {
    String first = rows.isEmpty() ? "" : rows.get(0).symbols.toString();
    for (Row row : rows) {
      if (MatchDots.areIn(row.symbols.toString(), first)) {
        report.warn(row.lastLine, MatchDots.WARNING);
        fill(row, first, '.');
      }
    }
  }

  /** Returns the rows' cells, each made when it is asked for. */
  Stream<List<Cell>> cells() {
    return rows.stream()
        .map(
            row ->
                List.of(
                    new Cell.Text(row.name),
                    new Cell.Text(row.description),
                    new Cell.Text(row.symbols.toString())));
  }

  private static void fill(Row row, String first, char mark) {
    row.symbols.replace(0, first.length(), MatchDots.filled(row.symbols.toString(), first, mark));
  }
}
