package org.subseq.operation.read;

import org.subseq.io.Cell;
import org.subseq.operation.Task;

/**
 * One record of a sequence file.
 *
 * @param source what messages call the file
 */
public record FileRecord(String source, String id, String description, Cell sequence)
    implements Task {
  @Override
  public String place() {
    return "the record " + id + " of " + source;
  }

  @Override
  public long weight() {
    return sequence instanceof Cell.Items list ? list.items().size() : sequence.text().length();
  }
}
