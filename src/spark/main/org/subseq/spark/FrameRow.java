package org.subseq.spark;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.Row;

/** A DataFrame's row. It keeps Spark's values, so that they are passed on in their own types. */
final class FrameRow implements Row {
  private final long number;
  private final @Nullable Object[] values;

  FrameRow(long number, org.apache.spark.sql.Row row, Header header) {
    this.number = number;
    values = new Object[header.fields().size()];
    for (int column = 0; column < values.length; column++) {
      boolean isList =
          header.fields().get(column).kind() == Header.Kind.LIST && !row.isNullAt(column);
      values[column] = isList ? row.getList(column).toArray(new String[0]) : row.get(column);
    }
  }

  /** Returns the cell of any input row as Spark takes it. */
  static @Nullable Object value(Row row, int column) {
    if (row instanceof FrameRow own) {
      return own.values[column];
    }
    Cell cell = row.cell(column);
    if (cell instanceof Cell.Items list) {
      return list.items().toArray(String[]::new);
    }
    return cell instanceof Cell.Missing ? null : cell.text();
  }

  @Override
  public String key() {
    return Long.toString(number);
  }

  @Override
  public Cell cell(int column) {
    Object value = values[column];
    if (value instanceof String[] items) {
      return new Cell.Items(Stream.of(items).map(item -> Objects.toString(item, "")).toList());
    }
    return value == null ? Cell.MISSING : new Cell.Text(value.toString());
  }
}
