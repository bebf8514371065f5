package org.subseq.operation.sequences;

import java.util.List;
import org.subseq.operation.Column;
import org.subseq.operation.Output;
import org.subseq.operation.TaskSource;
import org.subseq.sequence.Alphabet;

/** A {@link Selection} bound to the inputs' columns. */
public sealed interface SequenceSource extends TaskSource<SequenceTask>
    permits RowByRow, Pairs, Grouping, CheckedSource {
  Shape shape();

  /** Returns an alphabet with the sequences' rules, for reading motifs and the like. */
  Alphabet alphabet();

  /**
   * Returns a table with a row for each task. Before the given columns it has the input's, or the
   * pair's ids, or the group and its size.
   */
  Output oneForEach(String name, List<Column> columns);

  /** Returns a table with any number of rows for each task, which start with its id or group. */
  Output manyForEach(String name, List<Column> columns);
}
