package org.subseq.spark;

import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.subseq.cli.Engine;
import org.subseq.io.Header;
import org.subseq.io.Table;
import org.subseq.io.TableFiles;
import org.subseq.operation.FileAccess;

/** A file that Subseq's own readers read, so that it means what it does on the command line. */
final class FileTable implements InputTable {
  private record Opener(SharedFiles files, String name, TableFiles.Content content)
      implements Supplier<Table>, Serializable {
    @Override
    public Table get() {
      FileAccess.Opened file = files.open(name);
      return TableFiles.open(file.stream(), file.source(), file.bytes(), content);
    }
  }

  private final JavaSparkContext spark;
  private final Opener opener;
  private final Header header;

  FileTable(JavaSparkContext spark, SharedFiles files, Engine.Named file) {
    this.spark = spark;
    opener = new Opener(files, file.name(), file.content());
    try (Table table = opener.get()) {
      header = table.header();
    }
  }

  @Override
  public Header header() {
    return header;
  }

  @Override
  public DataType type(int column) {
    return header.fields().get(column).kind() == Header.Kind.LIST
        ? DataTypes.createArrayType(DataTypes.StringType)
        : DataTypes.StringType;
  }

  @Override
  public JavaRDD<Supplier<Table>> whole() {
    Opener shipped = opener;
    return spark.parallelize(List.of(0), 1).map(only -> shipped);
  }
}
