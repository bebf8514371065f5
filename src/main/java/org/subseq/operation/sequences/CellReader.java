package org.subseq.operation.sequences;

import java.io.Serializable;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;

/** Reads a sequence cell, once for all the tasks that it is in. */
public interface CellReader extends Serializable {
  /**
   * Reads a cell that is not missing, and whose list has no missing element.
   *
   * @throws InvalidText if it cannot be read
   */
  Entry.Content read(Cell cell, Row row, Alphabet alphabet);

  /** Returns the usual reader, which needs no other column of the table. */
  static CellReader sequences(Header unused) {
    return (cell, row, alphabet) ->
        new Entry.Present(
            cell instanceof Cell.Items list
                ? (list.notes().named()
                    ? alphabet.readNamed(list.items())
                    : alphabet.read(list.items()))
                : alphabet.read(cell.text()),
            alphabet.remarks());
  }
}
