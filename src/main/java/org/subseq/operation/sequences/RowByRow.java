package org.subseq.operation.sequences;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.operation.Column;
import org.subseq.operation.Context;
import org.subseq.operation.Output;
import org.subseq.operation.Values;
import org.subseq.sequence.Alphabet;

/** A task for each row, from one or two of its cells. It streams in constant memory. */
record RowByRow(Header header, List<EntryColumns> columns, Alphabet alphabet, List<String> warnings)
    implements SequenceSource, Serializable {
  private static final Column ID = Column.text("ID");

  /** The other cells of a row are not read, but they take memory too. */
  private static final int WEIGHT_OF_A_CELL = 32;

  /** The cells are read by whoever solves the task, and so in parallel. */
  private record RowTask(RowByRow source, Row row) implements SequenceTask {
    @Override
    public Shape shape() {
      return source.shape();
    }

    @Override
    public Alphabet freshAlphabet() {
      return source.alphabet.fresh();
    }

    @Override
    public List<Entry> entries(Alphabet alphabet) {
      List<Entry> entries = new ArrayList<>(2);
      source.columns.forEach(cell -> entries.add(cell.read(row, alphabet)));
      return entries;
    }

    @Override
    public List<String> captions() {
      return shape() == Shape.SINGLE
          ? List.of(id())
          : source.columns.stream().map(EntryColumns::name).toList();
    }

    @Override
    public String place() {
      return "row " + row.key() + (id().equals(row.key()) ? "" : " (" + id() + ")");
    }

    @Override
    public long weight() {
      long weight = (long) WEIGHT_OF_A_CELL * source.header.fields().size();
      for (EntryColumns cell : source.columns) {
        weight += cell.weight(row);
      }
      return weight;
    }

    @Override
    public List<Row> rows() {
      return List.of(row);
    }

    @Override
    public Values labels() {
      return new Values().set(ID, id());
    }

    private String id() {
      return source.columns.get(0).id(row);
    }
  }

  @Override
  public Shape shape() {
    return columns.size() == 1 ? Shape.SINGLE : Shape.PAIR;
  }

  @Override
  public Output oneForEach(String name, List<Column> own) {
    return new Output(name, Output.Kept.all(header), own, true, false);
  }

  @Override
  public Output manyForEach(String name, List<Column> own) {
    return Output.of(name, Stream.concat(Stream.of(ID), own.stream()).toList());
  }

  @Override
  public String unit() {
    return "row";
  }

  @Override
  public void feed(Context context, Feed<SequenceTask> feed) {
    Table table = context.tables().main();
    for (Row row : table.rows()) {
      feed.expect(table.size());
      feed.submit(new RowTask(this, row));
    }
  }
}
