package org.subseq.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Column;
import org.subseq.operation.Inputs;
import org.subseq.operation.Output;
import org.subseq.operation.OutputRow;

/** An output's columns and cells in Spark's types. Like CSV, they leave pictures out. */
final class OutputColumns {
  private OutputColumns() {}

  static StructType schema(Output output, Inputs<InputTable> tables) {
    List<StructField> fields = new ArrayList<>();
    for (Column column : output.columns()) {
      if (column.type() != Column.Type.IMAGE) {
        fields.add(field(column.name(), type(column.type())));
      }
    }
    int at = output.keptAt();
    for (Output.Kept kept : output.kept()) {
      DataType type = tables.find(kept.input()).orElseThrow().type(kept.column());
      fields.add(at++, field(kept.name(), type));
    }
    return DataTypes.createStructType(apartInAnyCase(fields));
  }

  static @Nullable Object[] cells(Output output, OutputRow row) {
    List<Column> columns = output.columns();
    List<@Nullable Object> cells = new ArrayList<>(columns.size() + output.kept().size());
    for (int column = 0; column < columns.size(); column++) {
      Column.Type type = columns.get(column).type();
      if (type != Column.Type.IMAGE) {
        Object value = row.values().get(column).orElse(null);
        cells.add(
            type == Column.Type.LIST && value instanceof List<?> items
                ? items.toArray(new String[0])
                : value);
      }
    }
    int at = output.keptAt();
    for (Output.Kept kept : output.kept()) {
      cells.add(at++, FrameRow.value(row.source(kept), kept.column()));
    }
    return cells.toArray();
  }

  /** To Spark, "length" and "Length" are one name, which it refuses to write twice. */
  private static List<StructField> apartInAnyCase(List<StructField> fields) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    return fields.stream()
        .map(field -> field(Output.unused(field.name(), taken), field.dataType()))
        .toList();
  }

  private static StructField field(String name, DataType type) {
    return DataTypes.createStructField(name, type, true);
  }

  private static DataType type(Column.Type type) {
    return switch (type) {
      case TEXT -> DataTypes.StringType;
      case INTEGER -> DataTypes.LongType;
      case DECIMAL -> DataTypes.DoubleType;
      case BOOLEAN -> DataTypes.BooleanType;
      case LIST -> DataTypes.createArrayType(DataTypes.StringType);
      case IMAGE -> throw new IllegalArgumentException("Pictures are left out");
    };
  }
}
