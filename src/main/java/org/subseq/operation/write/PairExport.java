package org.subseq.operation.write;

import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.subseq.io.Cell;
import org.subseq.io.FormatWriter;
import org.subseq.io.Header;
import org.subseq.io.OutputFormat;
import org.subseq.io.Row;
import org.subseq.operation.write.WriteColumns.Role;

/** Writes a table that has an aligned pair in each row, as one alignment for each. */
record PairExport(Header header, OptionalInt id, OutputFormat format, SequenceExport members)
    implements Export {

  static final String FIRST = "Alignment 1";
  private static final String SECOND = "Alignment 2";

  // The cells of a member's row.
  private static final int LETTERS = 0;
  private static final OptionalInt NAME = OptionalInt.of(1);
  private static final OptionalInt PAIR = OptionalInt.of(2);

  /** Returns the export, if the table holds pairs and no other column was chosen. */
  static Optional<Export> of(WriteOperation settings, WriteColumns columns) {
    Header header = columns.header();
    if (settings.records().column() != null
        || !Role.SEQUENCE.guess(header).equals(Optional.of(FIRST))
        || header.find(SECOND).isEmpty()) {
      return Optional.empty();
    }
    SequenceExport members =
        new SequenceExport(
            settings.format(), LETTERS, NAME, OptionalInt.empty(), PAIR, columns.frontEnd());
    return Optional.of(
        new PairExport(header, columns.find(Role.NAME, settings.id()), settings.format(), members));
  }

  @Override
  public void write(Iterable<Row> rows, FormatWriter file, ExportLog log) throws IOException {
    Iterator<Row> pairs = rows.iterator();
    if (format == OutputFormat.FASTA) {
      members.write(() -> flattened(pairs), file, log);
      return;
    }
    for (long count = 0; pairs.hasNext(); count++) {
      Row row = pairs.next();
      if (count > 0 && format == OutputFormat.NEXUS) {
        throw log.fault(
            row.key(), row.key(), "it is a second pair, and the format holds one alignment");
      }
      members.write(members(row), file, log);
    }
  }

  private Iterator<Row> flattened(Iterator<Row> pairs) {
    return new Iterator<>() {
      private Iterator<Row> pair = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        return pair.hasNext() || pairs.hasNext();
      }

      @Override
      public Row next() {
        pair = pair.hasNext() ? pair : members(pairs.next()).iterator();
        return pair.next();
      }
    };
  }

  private List<Row> members(Row row) {
    Cell pair = new Cell.Text("pair_" + row.key());
    return List.of(
        Row.of(row.key(), List.of(row.cell(header.require(FIRST)), name(row, 1), pair)),
        Row.of(row.key(), List.of(row.cell(header.require(SECOND)), name(row, 2), pair)));
  }

  private Cell name(Row row, int member) {
    OptionalInt own = header.find("ID " + member);
    return new Cell.Text(
        own.isPresent() ? WriteColumns.name(row, own) : WriteColumns.name(row, id) + "_" + member);
  }
}
