package org.subseq.operation;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.subseq.io.Row;
import org.subseq.picture.Scene;

/**
 * A finished row of an {@link Output}.
 *
 * @param sources the input row that it is about, and the task's rows after that
 * @param origins what is selected with it: a sequence, a pair, or a group
 * @param values one for each of the output's own columns; an empty one is missing
 */
public record OutputRow(
    Task task,
    List<Row> sources,
    List<Origin> origins,
    List<Optional<Object>> values,
    Optional<Supplier<Scene>> scene) {

  /** Returns the input row that has a kept column's cell. */
  public Row source(Output.Kept column) {
    return sources.get(column.row());
  }
}
