package org.subseq.io;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.subseq.io.storage.FileText;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.HeapRoom;
import org.subseq.io.text.Records;

/** An open file of any format, as a table. Only the current record is held in memory. */
public final class TableFile implements Table {
  private final Header header;
  private final Records records;
  private final FileText text;
  private final OptionalLong bytes;
  private final FileReport report;
  private final boolean plainTable;
  private long rows;
  private boolean ended;

  TableFile(
      Header header,
      Format format,
      Records records,
      FileText text,
      OptionalLong bytes,
      FileReport report) {
    this.header = header;
    this.plainTable = format == Format.TABLE;
    this.records = records;
    this.text = text;
    this.bytes = bytes;
    this.report = report;
  }

  @Override
  public Header header() {
    return header;
  }

  @Override
  public Optional<Row> next() {
    try {
      Optional<List<Cell>> cells = ended ? Optional.empty() : records.next();
      ended = cells.isEmpty();
      return cells.map(row -> Row.of(Long.toString(++rows), row));
    } catch (OutOfMemoryError shortage) {
      throw report.fault("its record " + (rows + 1) + " has " + HeapRoom.TOO_MUCH);
    } catch (IOException failure) {
      throw Failures.reading(report.source(), failure);
    }
  }

  /** Assumes that the rest of the file is like the rows so far; exact after the last. */
  @Override
  public OptionalLong size() {
    if (ended) {
      return OptionalLong.of(rows);
    }
    if (rows == 0 || bytes.isEmpty()) {
      return OptionalLong.empty();
    }
    double share = (double) records.passed() / text.estimatedLength(bytes.getAsLong());
    return OptionalLong.of(Math.max(rows, Math.round((double) rows / share)));
  }

  /** Returns whether the file is a table itself, and not in a format for sequences. */
  public boolean isPlainTable() {
    return plainTable;
  }

  /** Returns what the user should hear about the rows read so far. */
  public List<String> warnings() {
    return report.warnings();
  }

  @Override
  public void close() {
    try {
      text.close();
    } catch (IOException failure) {
      throw Failures.reading(report.source(), failure);
    }
  }
}
