package org.subseq.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.struct;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.subseq.io.BadInput;
import org.subseq.io.Failures;

/** Opens a folder, or a file whose name ends in {@code .parquet}, as Parquet. */
final class ParquetInput {
  private ParquetInput() {}

  /** Returns the table, whose rows count by the files' names and then from the top. */
  static Optional<InputTable> open(SparkSession spark, SharedFiles files, String name) {
    try {
      Path path = files.path(name);
      return files.system(path).getFileStatus(path).isDirectory()
              || name.toLowerCase(Locale.ROOT).endsWith(".parquet")
          ? Optional.of(read(spark, path, name))
          : Optional.empty();
    } catch (FileNotFoundException absent) {
      return Optional.empty();
    } catch (IOException failure) {
      throw Failures.reading(name, failure);
    }
  }

  private static InputTable read(SparkSession spark, Path path, String name) {
    String notAsPattern = path.toString().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
    Dataset<Row> frame;
    try {
      frame = spark.read().parquet(notAsPattern);
    } catch (Exception failure) { // Scala declares none of its checked exceptions.
      throw new BadInput(
          "Cannot read " + name + " as Parquet: " + Causes.firstLineOfRoot(failure), failure);
    }
    // Spark's own order is that of the files' sizes.
    return new FrameTable(
        name,
        frame.schema(),
        frame.select(col("*"), struct(col("_metadata.file_path"), col("_metadata.row_index"))));
  }
}
