package org.subseq.operation.read;

import java.util.List;
import org.subseq.io.Cell;
import org.subseq.operation.Task;

/**
 * One record of a sequence file.
 *
 * @param source what messages call the file
 * @param file what the column of files calls it
 * @param track whether the sequence is a list of runs
 * @param extras a feature's name, location and note; none for a whole record
 */
public record FileRecord(
    String source,
    String file,
    String id,
    String description,
    Cell sequence,
    boolean track,
    List<String> extras)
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
