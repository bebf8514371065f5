package org.subseq.io.text;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.subseq.io.Cell;
import org.subseq.io.Header;

/** The parser of one file format. */
public interface Records {
  /** Returns the columns of a file of sequences, whose third holds letters or a list of genes. */
  static List<Header.Field> sequenceFields(Header.Kind kind) {
    return List.of(
        new Header.Field("id", Header.Kind.TEXT),
        new Header.Field("description", Header.Kind.TEXT),
        new Header.Field("sequence", kind));
  }

  List<Header.Field> fields();

  /** Returns the next record's cells, one for each field, or nothing at the end. */
  Optional<List<Cell>> next() throws IOException;

  /** Returns about how many characters the records so far have taken. */
  long passed();
}
