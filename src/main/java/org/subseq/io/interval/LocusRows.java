package org.subseq.io.interval;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;
import org.subseq.io.text.Records;

/** A file of loci as a table with a row for each, in the file's order. A dot is a missing cell. */
abstract class LocusRows implements Records {
  final FileReport report;
  private final Lines lines;
  private final List<Header.Field> fields;

  LocusRows(Lines lines, FileReport report, String... columns) {
    this.lines = lines;
    this.report = report;
    fields =
        List.of(columns).stream().map(name -> new Header.Field(name, Header.Kind.TEXT)).toList();
  }

  /** Returns the cells of a line that is no remark. */
  abstract List<String> cells(String text, long line);

  @Override
  public final List<Header.Field> fields() {
    return fields;
  }

  @Override
  public final Optional<List<Cell>> next() throws IOException {
    for (; lines.skipBlank(); lines.advance()) {
      String text = Lines.stripped(lines.current());
      if (text.startsWith(">")) {
        report.warn(lines.number(), "The sequences after the loci were left out");
        break;
      }
      if (!BedFile.isRemark(text) && !text.startsWith("\"#")) {
        List<Cell> row = cells(text, lines.number()).stream().map(LocusRows::cell).toList();
        lines.advance();
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }

  @Override
  public final long passed() {
    return lines.passed();
  }

  private static Cell cell(String text) {
    return text.isEmpty() || text.equals(".") ? Cell.MISSING : new Cell.Text(text);
  }
}
