package org.subseq.io.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.text.ColumnNames;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;
import org.subseq.io.text.Records;

/** A table with commas, tabs or semicolons, and a header. An empty cell is missing. */
public final class DelimitedRecords implements Records {
  private final DelimitedRows rows;
  private final FileReport report;
  private final List<Header.Field> fields = new ArrayList<>();
  private final String separators;

  public DelimitedRecords(Reader text, TableLayout layout, FileLimits limits, FileReport report)
      throws IOException {
    this.report = report;
    separators = layout.separator() == '\t' ? "a tab" : "\"" + layout.separator() + "\"";
    rows = new DelimitedRows(text, layout, limits, report);
    List<String> names = rows.next().orElse(List.of()).stream().map(Lines::stripped).toList();
    if (names.stream().noneMatch(ColumnNames::isFamiliar)) {
      names.forEach(this::refuseSequenceAsName);
    }
    if (layout.titled()) {
      report.warn(rows.line(), "Text above the column names was left out");
    }
    if (layout.unsplit()) {
      report.warn(
          rows.line(), "The header names one column, so each line below was read as one cell");
    }
    int width = Math.max(span(names), Math.min(names.size(), layout.width()));
    for (int column = 0; column < width; column++) {
      String name = names.get(column);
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
    return rows.next().map(this::cells);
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
              + separators);
    }
    if (row.size() < fields.size()) {
      report.warn(rows.line(), "A row has fewer cells than the header; the last ones are missing");
    }
    List<Cell> cells = new ArrayList<>(fields.size());
    for (int column = 0; column < fields.size(); column++) {
      String text = column < row.size() ? row.get(column) : "";
      cells.add(text.isEmpty() ? Cell.MISSING : new Cell.Text(text));
    }
    return cells;
  }

  private void refuseSequenceAsName(String name) {
    if (ColumnNames.looksLikeSequence(name)) {
      throw report.fault(
          rows.line(),
          "should name the columns, but holds the sequence "
              + FileReport.quoted(name)
              + "; put column names above it, or a line such as >name to make the file FASTA");
    }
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
