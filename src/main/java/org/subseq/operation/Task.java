package org.subseq.operation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.subseq.io.Row;

/** What is solved at one go: a row, a pair, a group or a whole table. It never changes. */
public interface Task extends Serializable {
  /** Returns what a warning calls it: "row 7", "the pair of A and B". */
  String place();

  /** Returns about how many symbols it holds, which limits how far reading runs ahead. */
  long weight();

  /**
   * Returns whether it computes something for the next task too, so one thread should take both.
   */
  default boolean sharesWorkWithNext() {
    return false;
  }

  /** Returns the input rows from which an output takes its {@linkplain Output.Kept kept} cells. */
  default List<Row> rows() {
    return List.of();
  }

  /** Returns the input rows that are selected with its results. */
  default List<Origin> origins() {
    List<Origin> origins = new ArrayList<>();
    rows().forEach(row -> origins.add(new Origin(Input.MAIN, row.key())));
    return origins;
  }

  /** Returns the values that name it, which fill those columns in each of its rows. */
  default Values labels() {
    return new Values();
  }
}
