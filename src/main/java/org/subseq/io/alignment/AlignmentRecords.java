package org.subseq.io.alignment;

import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;
import org.subseq.io.text.Records;
import org.subseq.sequence.Words;

/** A file of one or more alignments. Each is read whole, and gives a row for each sequence. */
abstract class AlignmentRecords implements Records {
  protected final Lines lines;
  protected final FileReport report;
  private final FileLimits limits;
  private Iterator<List<Cell>> rest = Collections.emptyIterator();
  private long alignments;
  private long before;
  private int size = 1;
  private long given;

  AlignmentRecords(Lines lines, FileLimits limits, FileReport report) {
    this.lines = lines;
    this.limits = limits;
    this.report = report;
  }

  /** Reads from a line that is not blank to the end of an alignment, or of the file. */
  abstract void read(AlignedRows rows) throws IOException;

  /** Returns what a message says of a file without any sequence. */
  String withoutRows() {
    return "it starts as an alignment, but holds no sequence";
  }

  @Override
  public final List<Header.Field> fields() {
    return Records.sequenceFields(Header.Kind.TEXT);
  }

  @Override
  public final Optional<List<Cell>> next() throws IOException {
    while (!rest.hasNext()) {
      rest = Collections.emptyIterator();
      if (!lines.skipBlank()) {
        if (alignments == 0) {
          throw report.fault(withoutRows());
        }
        return Optional.empty();
      }
      long start = lines.number();
      before = lines.passed();
      AlignedRows rows = new AlignedRows(limits, report);
      read(rows);
      if (rows.size() > 0 && alignments++ > 0) {
        report.warn(start, "A further alignment starts, whose rows follow in the same table");
      }
      size = Math.max(1, rows.size());
      given = 0;
      rest = rows.cells().iterator();
    }
    given++;
    return Optional.of(rest.next());
  }

  @Override
  public final long passed() {
    return before + (lines.passed() - before) * given / size;
  }

  /** Returns the line at the cursor, without the white space around it. */
  final String line() {
    return Lines.stripped(lines.current());
  }

  static String firstWord(String line) {
    return line.substring(0, Words.firstSpace(line));
  }
}
