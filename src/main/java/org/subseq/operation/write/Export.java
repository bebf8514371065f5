package org.subseq.operation.write;

import java.io.IOException;
import org.subseq.io.BadInput;
import org.subseq.io.FormatWriter;
import org.subseq.io.Row;

/**
 * Turns rows into one kind of record. Its columns are found, and it can run any number of times.
 */
interface Export {
  /** Writes the rows, or throws {@link BadInput} at one that the format cannot hold. */
  void write(Iterable<Row> rows, FormatWriter file, ExportLog log) throws IOException;
}
