package org.subseq.knime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.StringValue;
import org.knime.core.data.collection.ListDataValue;
import org.knime.core.node.streamable.DataTableRowInput;
import org.knime.core.node.streamable.RowInput;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.Table;

/** A KNIME table or stream as an operation's input. */
record InputTable(Header header, RowInput input) implements Table {
  /** A row that still has its RowID and its cells of any type. */
  record InputRow(DataRow row) implements Row {
    @Override
    public String key() {
      return row.getKey().getString();
    }

    @Override
    public Cell cell(int column) {
      DataCell cell = row.getCell(column);
      if (cell.isMissing()) {
        return Cell.MISSING;
      }
      if (cell instanceof ListDataValue list) {
        List<String> items = new ArrayList<>();
        for (DataCell item : list) {
          items.add(item.isMissing() ? "" : text(item));
        }
        return new Cell.Items(items);
      }
      return new Cell.Text(text(cell));
    }

    private static String text(DataCell cell) {
      return cell instanceof StringValue string ? string.getStringValue() : cell.toString();
    }
  }

  /** Describes a table; {@code source} is what messages call it. */
  static Header header(String source, DataTableSpec spec) {
    return new Header(
        source,
        spec.stream().map(column -> new Header.Field(column.getName(), kind(column))).toList());
  }

  static Header.Kind kind(DataColumnSpec column) {
    DataType type = column.getType();
    if (type.isCollectionType()) {
      boolean strings = type.getCollectionElementType().isCompatible(StringValue.class);
      return strings && type.isCompatible(ListDataValue.class)
          ? Header.Kind.LIST
          : Header.Kind.OTHER;
    }
    return type.isCompatible(StringValue.class) ? Header.Kind.TEXT : Header.Kind.OTHER;
  }

  @Override
  public Optional<Row> next() {
    try {
      return Optional.ofNullable(input.poll()).map(InputRow::new);
    } catch (InterruptedException interrupted) {
      throw NodeListener.interrupted();
    }
  }

  @Override
  public OptionalLong size() {
    long rows = input instanceof DataTableRowInput table ? table.getRowCount() : -1;
    return rows < 0 ? OptionalLong.empty() : OptionalLong.of(rows);
  }
}
