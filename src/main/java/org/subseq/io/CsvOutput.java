package org.subseq.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.subseq.io.table.FormulaGuard;

/** Writes CSV rows. */
public final class CsvOutput {
  /** Semicolons and tabs are quoted too, since some spreadsheets split at them. */
  private static final QuoteStrategy FOR_SPREADSHEETS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String cell) {
          for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == ';' || c < ' ') {
              return true;
            }
          }
          return false;
        }
      };

  private final CsvWriter csv;
  private final String target;
  private final boolean guarded;

  /**
   * Writes to a buffered writer, which messages call {@code target}. Nothing is held back from it.
   *
   * @param guarded whether cells that would start a formula get a {@link FormulaGuard}
   */
  public CsvOutput(Writer writer, String target, boolean guarded) {
    this.csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(FOR_SPREADSHEETS)
            // There are no comments, so a # needs no quotes.
            .commentCharacter('\0')
            .bufferSize(0)
            .build(writer);
    this.target = target;
    this.guarded = guarded;
  }

  /** Writes a row, or throws {@link BadInput}. */
  public void write(List<String> cells) {
    try {
      CsvWriter.CsvWriterRecord row = csv.writeRecord();
      for (String cell : cells) {
        row.writeField(guarded ? FormulaGuard.add(cell) : cell);
      }
      row.endRecord();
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
}
