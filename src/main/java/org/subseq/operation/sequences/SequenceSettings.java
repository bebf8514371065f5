package org.subseq.operation.sequences;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.sequence.ReadingRules;

/**
 * Where the sequences are, and how they are read.
 *
 * @param id the column that names rows; by default one called id, else the RowID or row number
 * @param pairs has no effect unless pairs are selected
 */
public record SequenceSettings(
    Selection selection, @Nullable String id, ReadingRules reading, PairSettings pairs)
    implements Serializable {
  /** Returns the settings with {@link PairSettings#ALL}. */
  public SequenceSettings(Selection selection, @Nullable String id, ReadingRules reading) {
    this(selection, id, reading, PairSettings.ALL);
  }

  public SequenceSettings with(PairSettings other) {
    return new SequenceSettings(selection, id, reading, other);
  }

  /**
   * Finds the columns, for a problem that has its own rules for U, N and gaps.
   *
   * @param constraintColumns the main table's columns that hold each row's own motifs or bounds
   * @throws BadInput with a message that says what to change
   */
  public SequenceSource source(
      Inputs<Header> headers, FrontEnd frontEnd, List<String> constraintColumns) {
    return source(headers, frontEnd, constraintColumns, CellReader::sequences);
  }

  /** Does so for an operation that has its own reader for the cells of each table. */
  public SequenceSource source(
      Inputs<Header> headers,
      FrontEnd frontEnd,
      List<String> constraintColumns,
      Function<Header, CellReader> readers) {
    return bound(new Binding(this, headers, frontEnd, constraintColumns, false, readers));
  }

  /** Does so for a problem in which identical symbols match, and no others. It gets more hints. */
  public SequenceSource sourceOfSymbols(
      Inputs<Header> headers, FrontEnd frontEnd, List<String> constraintColumns) {
    return bound(
        new Binding(this, headers, frontEnd, constraintColumns, true, CellReader::sequences));
  }

  /** Does so for a problem that itself keeps proteins from meeting nucleotides, and says so. */
  public SequenceSource sourceOfOneMolecule(
      Inputs<Header> headers, FrontEnd frontEnd, List<String> constraintColumns) {
    SequenceSource source = source(headers, frontEnd, constraintColumns);
    return source instanceof CheckedSource checked ? checked.eachAlone() : source;
  }

  private SequenceSource bound(Binding binding) {
    Inputs<Header> headers = binding.headers();
    if (ColumnGuess.ranked(headers.main()).isEmpty()) {
      throw new BadInput(
          "There is no text column in "
              + headers.main().source()
              + "; sequences must be strings or lists of strings");
    }
    pairs.check(binding.frontEnd());
    return binding.source(selection);
  }
}
