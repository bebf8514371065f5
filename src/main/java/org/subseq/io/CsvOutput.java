package org.subseq.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.subseq.io.table.FormulaGuard;
import org.subseq.io.text.FileReport;
import org.subseq.sequence.Words;

/** Writes CSV rows, of which the first names the columns. */
public final class CsvOutput {
  /** Who may open the text. */
  public enum Reader {
    /** Gets each cell with no more quotes than it needs. */
    PROGRAM,
    /** Also gets quotes around a first cell that starts with ID, by which Excel knows SYLK. */
    ANY,
    /** Also gets a {@link FormulaGuard} on each cell that would start a formula. */
    SPREADSHEET
  }

  private final class Quotes implements QuoteStrategy {
    /** Alone in its row, it would be an empty line. */
    @Override
    public boolean quoteEmpty(int line, int column) {
      return names.size() == 1;
    }

    @Override
    public boolean quoteValue(int line, int column, String cell) {
      if (Words.isSpace(cell.charAt(0)) || Words.isSpace(cell.charAt(cell.length() - 1))) {
        return true;
      }
      if (rows == 0 && column == 0 && reader != Reader.PROGRAM && cell.startsWith("ID")) {
        return true;
      }
      if (column == 0 && rows > 0 && startsOtherFormat(cell)) {
        return true;
      }
      for (int i = 0; i < cell.length(); i++) {
        // Some spreadsheets split at semicolons and tabs.
        char c = cell.charAt(i);
        if (c == ';' || c < ' ') {
          return true;
        }
      }
      return false;
    }
  }

  private final Writer writer;
  private final CsvWriter csv;
  private final String target;
  private final Reader reader;
  private final boolean byteOrderMark;
  private List<String> names = List.of();
  private long rows;
  private long guardedCells;
  private Optional<String> firstGuarded = Optional.empty();

  /**
   * Writes to a buffered writer, which messages call {@code target}. Nothing is held back from it.
   */
  public CsvOutput(Writer writer, String target, Reader reader, boolean byteOrderMark) {
    this.writer = writer;
    this.csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(new Quotes())
            // There are no comments, so a # needs no quotes.
            .commentCharacter('\0')
            .bufferSize(0)
            .build(writer);
    this.target = target;
    this.reader = reader;
    this.byteOrderMark = byteOrderMark;
  }

  /** Writes a row, or throws {@link BadInput}. */
  public void write(List<String> cells) {
    try {
      if (rows == 0) {
        names = List.copyOf(cells);
        writer.write(byteOrderMark ? "\uFEFF" : "");
      }
      CsvWriter.CsvWriterRecord row = csv.writeRecord();
      for (int column = 0; column < cells.size(); column++) {
        String cell = cells.get(column);
        row.writeField(reader == Reader.SPREADSHEET ? guarded(cell, column) : cell);
      }
      row.endRecord();
      rows++;
    } catch (IOException failure) {
      throw Failures.writing(target, failure);
    } catch (UncheckedIOException failure) {
      throw Failures.writing(target, Objects.requireNonNull(failure.getCause()));
    }
  }

  public void flush() {
    try {
      csv.flush();
    } catch (IOException failure) {
      throw Failures.writing(target, failure);
    }
  }

  public long guardedCells() {
    return guardedCells;
  }

  /** Returns the place of the first guarded cell, in words. */
  public Optional<String> firstGuarded() {
    return firstGuarded;
  }

  /** Returns whether a line that starts so could be taken for FASTA and its kin, or a comment. */
  private static boolean startsOtherFormat(String cell) {
    return ">#@".indexOf(cell.charAt(0)) >= 0
        || cell.startsWith("CLUSTAL")
        || cell.startsWith("LOCUS");
  }

  private String guarded(String cell, int column) {
    String guarded = FormulaGuard.add(cell);
    if (guarded.length() > cell.length() && guardedCells++ == 0) {
      String row = rows == 0 ? "the header" : "row " + rows;
      firstGuarded =
          Optional.of(row + " of " + target + ", column " + FileReport.quoted(names.get(column)));
    }
    return guarded;
  }
}
