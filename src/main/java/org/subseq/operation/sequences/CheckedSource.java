package org.subseq.operation.sequences;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.operation.Column;
import org.subseq.operation.Context;
import org.subseq.operation.Input;
import org.subseq.operation.Inputs;
import org.subseq.operation.Output;
import org.subseq.operation.hints.CheckedColumn;
import org.subseq.operation.hints.TableCheck;
import org.subseq.sequence.Alphabet;

/** A source whose rows pass a {@link TableCheck} as they are read. */
record CheckedSource(SequenceSource source, TableCheck.Use use) implements SequenceSource {
  private record CheckedTable(Table table, Input input, TableCheck check) implements Table {
    @Override
    public Header header() {
      return table.header();
    }

    @Override
    public Optional<Row> next() {
      Optional<Row> row = table.next();
      row.ifPresent(own -> check.see(input, own));
      return row;
    }

    @Override
    public OptionalLong size() {
      return table.size();
    }
  }

  @Override
  public void feed(Context context, Feed<SequenceTask> feed) {
    TableCheck check = new TableCheck(use, context.tables().map(Table::header));
    Inputs<Table> tables = watched(context.tables(), check);
    try {
      source.feed(context.with(tables), feed);
    } finally {
      // A run may stop taking tasks at its time limit, and still succeed.
      check.warnings().forEach(context::warn);
    }
  }

  /** Returns this source without the hints about sequences that meet. */
  CheckedSource eachAlone() {
    return new CheckedSource(
        source,
        new TableCheck.Use(
            use.columns(),
            TableCheck.Pairing.NONE,
            use.group(),
            use.alphabet(),
            use.identical(),
            use.frontEnd()));
  }

  /** Returns the tables, whose rows the check sees as they are read. */
  Inputs<Table> watched(Inputs<Table> given, TableCheck check) {
    Inputs<Table> tables = given;
    for (Input input : use.columns().stream().map(CheckedColumn::input).distinct().toList()) {
      tables = tables.with(input, new CheckedTable(tables.find(input).orElseThrow(), input, check));
    }
    return tables;
  }

  @Override
  public Shape shape() {
    return source.shape();
  }

  @Override
  public Alphabet alphabet() {
    return source.alphabet();
  }

  @Override
  public Output oneForEach(String name, List<Column> columns) {
    return source.oneForEach(name, columns);
  }

  @Override
  public Output manyForEach(String name, List<Column> columns) {
    return source.manyForEach(name, columns);
  }

  @Override
  public String unit() {
    return source.unit();
  }

  @Override
  public List<String> warnings() {
    return source.warnings();
  }
}
