package org.subseq.knime;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.image.png.PNGImageCellFactory;
import org.knime.core.node.streamable.RowOutput;
import org.subseq.io.Row;
import org.subseq.operation.Column;
import org.subseq.operation.Inputs;
import org.subseq.operation.Output;
import org.subseq.operation.OutputRow;
import org.subseq.picture.Picture;

/** Writes one output table, and knows which KNIME cells stand for an operation's values. */
final class RowWriter {
  private final Output output;
  private final RowOutput target;
  private long written;

  RowWriter(Output output, RowOutput target) {
    this.output = output;
    this.target = target;
  }

  static DataTableSpec spec(Output output, Inputs<DataTableSpec> inputs) {
    List<DataColumnSpec> columns = new ArrayList<>();
    output.columns().forEach(column -> columns.add(spec(column)));
    int at = output.keptAt();
    for (Output.Kept kept : output.kept()) {
      columns.add(at++, spec(kept, inputs.find(kept.input()).orElseThrow()));
    }
    return new DataTableSpec(columns.toArray(DataColumnSpec[]::new));
  }

  /** Writes a row, and returns its RowID. */
  RowKey write(OutputRow row) {
    List<DataCell> cells = new ArrayList<>();
    for (int index = 0; index < output.columns().size(); index++) {
      Column.Type type = output.columns().get(index).type();
      cells.add(
          row.values()
              .get(index)
              .map(value -> cell(type, value))
              .orElse(DataType.getMissingCell()));
    }
    int at = output.keptAt();
    for (Output.Kept kept : output.kept()) {
      Row source = row.source(kept);
      cells.add(
          at++,
          source == Row.Absent.ROW
              ? DataType.getMissingCell()
              : original(source).getCell(kept.column()));
    }
    RowKey key =
        output.keepsRowIds()
            ? original(row.sources().get(0)).getKey()
            : RowKey.createRowKey(written);
    try {
      target.push(new DefaultRow(key, cells));
    } catch (InterruptedException interrupted) {
      throw NodeListener.interrupted();
    }
    written++;
    return key;
  }

  private static DataRow original(Row row) {
    return ((InputTable.InputRow) row).row();
  }

  private static DataColumnSpec spec(Output.Kept column, DataTableSpec input) {
    DataColumnSpecCreator creator = new DataColumnSpecCreator(input.getColumnSpec(column.column()));
    creator.setName(column.name());
    return creator.createSpec();
  }

  private static DataColumnSpec spec(Column column) {
    DataType type =
        switch (column.type()) {
          case TEXT -> StringCell.TYPE;
          case INTEGER -> LongCell.TYPE;
          case DECIMAL -> DoubleCell.TYPE;
          case BOOLEAN -> BooleanCell.TYPE;
          case LIST -> ListCell.getCollectionType(StringCell.TYPE);
          case IMAGE -> PNGImageCellFactory.TYPE;
        };
    return new DataColumnSpecCreator(column.name(), type).createSpec();
  }

  private static DataCell cell(Column.Type type, Object value) {
    return switch (type) {
      case TEXT -> new StringCell((String) value);
      case INTEGER -> new LongCell((Long) value);
      case DECIMAL -> new DoubleCell((Double) value);
      case BOOLEAN -> (Boolean) value ? BooleanCell.TRUE : BooleanCell.FALSE;
      case LIST ->
          CollectionCellFactory.createListCell(
              ((List<?>) value).stream().map(item -> new StringCell((String) item)).toList());
      case IMAGE -> PNGImageCellFactory.create(((Picture) value).png());
    };
  }
}
