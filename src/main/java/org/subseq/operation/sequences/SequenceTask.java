package org.subseq.operation.sequences;

import java.util.List;
import java.util.Optional;
import org.subseq.operation.Task;
import org.subseq.sequence.Alphabet;

/** The sequences of one row, pair or group. */
public interface SequenceTask extends Task {
  Shape shape();

  /** Returns an alphabet for this task alone, which has seen nothing yet. */
  Alphabet freshAlphabet();

  /** Returns the cells, as that alphabet reads them. */
  List<Entry> entries(Alphabet alphabet);

  /** Returns what a picture calls the sequences. */
  List<String> captions();

  /** Returns the two rows that it compares, if it is no single row or group. */
  default Optional<PairTask> pair() {
    return Optional.empty();
  }

  /** Returns the title of a picture. */
  default String title() {
    // KNIME's RowIDs say "Row" themselves.
    String place = place().startsWith("row Row") ? place().substring("row ".length()) : place();
    return Character.toUpperCase(place.charAt(0)) + place.substring(1);
  }
}
