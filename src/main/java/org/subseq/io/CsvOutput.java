package org.subseq.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.subseq.io.table.FormulaGuard;

/** Writes CSV rows. */
public final class CsvOutput {
  private final Writer writer;
  private final String target;
  private final boolean guarded;

  /**
   * Writes to a buffered writer, which messages call {@code target}.
   *
   * @param guarded whether cells that would start a formula get a {@link FormulaGuard}
   */
  public CsvOutput(Writer writer, String target, boolean guarded) {
    this.writer = writer;
    this.target = target;
    this.guarded = guarded;
  }

  /** Writes a row, or throws {@link BadInput}. */
  public void write(List<String> cells) {
    try {
      for (int column = 0; column < cells.size(); column++) {
        if (column > 0) {
          writer.write(',');
        }
        String cell = guarded ? FormulaGuard.add(cells.get(column)) : cells.get(column);
        writer.write(needsQuotes(cell) ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
      }
      writer.write('\n');
    } catch (IOException failure) {
      throw Failures.writing(target, failure);
    }
  }

  public void flush() {
    try {
      writer.flush();
    } catch (IOException failure) {
      throw Failures.writing(target, failure);
    }
  }

  /** Semicolons and tabs are quoted too, since some spreadsheets split at them. */
  private static boolean needsQuotes(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == ',' || c == '"' || c == ';' || c < ' ') {
        return true;
      }
    }
    return false;
  }
}
