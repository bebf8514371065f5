package org.subseq.operation.nearest;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.subseq.operation.Trouble;
import org.subseq.operation.sequences.Entry;
import org.subseq.operation.sequences.PairedRow;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;

/** A table's rows with their index, which numbers them alike. */
record Partners(List<PairedRow> rows, References references) implements Serializable {
  /** Indexes the rows, or throws {@link LimitReached}. */
  static Partners of(
      List<PairedRow> rows, Alphabet rules, NearestOperation.Strands strands, Budget budget) {
    Alphabet alphabet = rules.fresh();
    Sequence none = alphabet.read("");
    List<Sequence> sequences =
        rows.stream()
            .map(row -> trouble(row).isEmpty() ? alphabet.adopt(sequence(row)) : none)
            .toList();
    return new Partners(rows, References.of(sequences, alphabet, strands, budget));
  }

  /** Returns why a row can neither have a partner nor be one. */
  static Optional<Trouble> trouble(PairedRow row) {
    Entry.Content content = row.entry().content();
    if (content instanceof Entry.Unreadable unreadable) {
      return invalid(unreadable.fault().in("The sequence").getMessage());
    }
    if (!(content instanceof Entry.Present present)) {
      return Optional.of(new Trouble(Trouble.Kind.MISSING, "The sequence is missing"));
    }
    long length = present.sequence().length();
    return length == 0
        ? invalid("The sequence is empty")
        : length > Sequence.LONGEST ? invalid("The sequence is too long") : Optional.empty();
  }

  /** Returns the sequence of a row that has no trouble. */
  static Sequence sequence(PairedRow row) {
    return ((Entry.Present) row.entry().content()).sequence();
  }

  private static Optional<Trouble> invalid(String note) {
    return Optional.of(new Trouble(Trouble.Kind.INVALID, note));
  }
}
