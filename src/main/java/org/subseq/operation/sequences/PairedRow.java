package org.subseq.operation.sequences;

import java.io.Serializable;
import org.subseq.io.Row;
import org.subseq.operation.Input;
import org.subseq.operation.Origin;

/**
 * A row that is compared with other rows.
 *
 * @param number from 0 up in the main table, and from -1 down in the second
 * @param row has its cells only if some are carried into the results, and else just its key
 */
public record PairedRow(long number, Entry entry, Row row) implements Serializable {
  Origin origin() {
    return new Origin(number < 0 ? Input.SECOND : Input.MAIN, row.key());
  }
}
