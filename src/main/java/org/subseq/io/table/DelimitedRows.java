package org.subseq.io.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.subseq.io.BadInput;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.HeapRoom;
import org.subseq.io.text.Lines;

/**
 * Splits delimited text into rows of cells. An unquoted cell loses the white space around it, and
 * empty rows are passed over.
 */
final class DelimitedRows {
  /**
   * A line that is added to the text, which holds no NUL itself. The parser accepts an open quote
   * at the end, and that shows when the quote swallows this line.
   */
  private static final String LAST_LINE = "\0";

  private final FileLimits limits;
  private final FileReport report;
  private final Collector collector = new Collector();
  private final Iterator<List<String>> rows;
  private long passed;

  DelimitedRows(Reader text, TableLayout layout, FileLimits limits, FileReport report) {
    this.limits = limits;
    this.report = report;
    CsvReader<List<String>> reader =
        CsvReader.builder()
            .fieldSeparator(layout.separator())
            .quoteCharacter(layout.quote())
            .allowExtraFields(true)
            .allowMissingFields(true)
            // This also selects the parser that keeps rows apart after a quoted lone CR.
            .trimWhitespacesAroundQuotes(true)
            .maxBufferSize(limits.sequence() + (1 << 16))
            .build(collector, new Terminated(text));
    reader.skipLines(layout.linesAbove());
    rows = reader.iterator();
  }

  Optional<List<String>> next() throws IOException {
    try {
      while (rows.hasNext()) {
        List<String> row = rows.next();
        if (!collector.isEmptyRow()) {
          return Optional.of(row);
        }
      }
      return Optional.empty();
    } catch (UncheckedIOException failure) {
      throw Objects.requireNonNull(failure.getCause());
    } catch (CsvParseException failure) {
      throw explained(failure);
    }
  }

  /** Returns the line on which the latest row starts. */
  long line() {
    return collector.line();
  }

  long passed() {
    return passed;
  }

  private RuntimeException explained(CsvParseException failure) {
    Throwable cause = failure;
    while (cause.getCause() != null && !(cause instanceof BadInput)) {
      cause = cause.getCause();
    }
    if (cause instanceof OutOfMemoryError) {
      return report.fault(line(), "has a quote (\") that is never closed, or " + HeapRoom.TOO_MUCH);
    }
    if (!(cause instanceof CsvParseException)) {
      return cause instanceof RuntimeException own ? own : failure;
    }
    return String.valueOf(cause.getMessage()).contains("buffer size") ? longCell() : openQuote();
  }

  private BadInput longCell() {
    return report.fault(
        line(),
        "has a cell of "
            + FileLimits.beyond(limits.sequence(), "characters")
            + ", or a quote (\") that is never closed");
  }

  private BadInput openQuote() {
    return report.fault(
        line(),
        "has a quote (\") that is not closed at the end of its cell; close it, and double any quote"
            + " inside the cell");
  }

  private final class Collector extends AbstractBaseCsvCallbackHandler<List<String>> {
    private List<String> cells = new ArrayList<>();
    private long length;
    private boolean filled;
    private boolean anyQuoted;

    long line() {
      return getStartingLineNumber();
    }

    /** A lone {@code ""} is how a table of one column writes a missing value. */
    boolean isEmptyRow() {
      return !filled && !(anyQuoted && cells.size() == 1);
    }

    @Override
    protected void handleBegin(long line) {
      cells = new ArrayList<>();
      length = 0;
      filled = false;
      anyQuoted = false;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int size, boolean quoted) {
      if (size > 0 && buffer[offset + size - 1] == LAST_LINE.charAt(0)) {
        if (quoted) {
          throw openQuote();
        }
        return;
      }
      length += size;
      passed += size + (quoted ? 3 : 1);
      if (size > limits.sequence()) {
        throw longCell();
      }
      if (length > limits.line()) {
        throw report.fault(line(), "has " + FileLimits.beyond(limits.line(), "characters"));
      }
      if (index == FileLimits.COLUMNS) {
        throw report.fault(line(), "has " + FileLimits.beyond(FileLimits.COLUMNS, "cells"));
      }
      String text = new String(buffer, offset, size);
      String cell = quoted ? text : Lines.stripped(text);
      filled |= !cell.isEmpty();
      anyQuoted |= quoted;
      cells.add(FormulaGuard.remove(cell));
    }

    @Override
    protected List<String> buildRecord() {
      return cells;
    }
  }

  /** The text, followed by the {@link #LAST_LINE}. */
  private static final class Terminated extends Reader {
    private final Reader text;
    private final Reader ending = new StringReader("\n" + LAST_LINE);

    Terminated(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      int count = text.read(target, offset, length);
      return count < 0 ? ending.read(target, offset, length) : count;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
