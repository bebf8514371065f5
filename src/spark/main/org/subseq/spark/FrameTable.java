package org.subseq.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.monotonically_increasing_id;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.subseq.io.Header;
import org.subseq.io.Table;

/** A DataFrame, whose rows count in its own order. */
final class FrameTable implements InputTable {
  private static final String ORDER = "order";

  private final Dataset<Row> ordered;
  private final StructType schema;
  private final Header header;
  private @Nullable JavaRDD<Row> inOnePartition;

  FrameTable(String name, Dataset<Row> frame) {
    this(name, frame.schema(), frame.select(col("*"), monotonically_increasing_id()));
  }

  /** Takes rows with one more column than the schema has, by which they are sorted. */
  FrameTable(String name, StructType schema, Dataset<Row> ordered) {
    this.schema = schema;
    // The user's names may clash, or hold what Spark would parse.
    Stream<String> plain = IntStream.range(0, schema.size()).mapToObj(column -> "c" + column);
    this.ordered = ordered.toDF(Stream.concat(plain, Stream.of(ORDER)).toArray(String[]::new));
    header =
        new Header(
            name,
            Stream.of(schema.fields())
                .map(field -> new Header.Field(field.name(), kind(field.dataType())))
                .toList());
  }

  @Override
  public Header header() {
    return header;
  }

  @Override
  public DataType type(int column) {
    return schema.fields()[column].dataType();
  }

  @Override
  public JavaRDD<Supplier<Table>> whole() {
    Header shipped = header;
    return rows()
        .mapPartitions(rows -> List.<Supplier<Table>>of(() -> table(shipped, rows)).iterator());
  }

  /** All readers share one shuffle, so the frame is computed once. */
  private JavaRDD<Row> rows() {
    if (inOnePartition == null) {
      JavaRDD<Row> rows = ordered.repartition(1).sortWithinPartitions(ORDER).javaRDD();
      // Spark gives no partition for a frame that it knows to be empty.
      inOnePartition =
          rows.getNumPartitions() > 0
              ? rows
              : JavaSparkContext.fromSparkContext(rows.context()).parallelize(List.of(), 1);
    }
    return inOnePartition;
  }

  private static Header.Kind kind(DataType type) {
    if (type instanceof ArrayType array && array.elementType() instanceof StringType) {
      return Header.Kind.LIST;
    }
    return type instanceof StringType ? Header.Kind.TEXT : Header.Kind.OTHER;
  }

  private static Table table(Header header, Iterator<Row> rows) {
    return new Table() {
      private long number;

      @Override
      public Header header() {
        return header;
      }

      @Override
      public Optional<org.subseq.io.Row> next() {
        return rows.hasNext()
            ? Optional.of(new FrameRow(++number, rows.next(), header))
            : Optional.empty();
      }
    };
  }
}
