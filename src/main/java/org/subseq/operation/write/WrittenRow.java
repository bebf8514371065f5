package org.subseq.operation.write;

import org.subseq.operation.Task;

/**
 * A row that has gone into the file.
 *
 * @param name as the table has it
 * @param written as the file has it
 */
public record WrittenRow(String key, String name, String written) implements Task {
  @Override
  public String place() {
    return "row " + key;
  }

  @Override
  public long weight() {
    return 1;
  }
}
