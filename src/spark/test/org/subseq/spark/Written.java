package org.subseq.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataTypes;
import org.subseq.embedded.fastcsv.reader.CsvReader;
import org.subseq.spark.Commands.Outcome;

/** Compares what commands have written. */
record Written(SparkSession spark) {
  /** Tables have the same rows in any order, and other files the same bytes. */
  void assertSame(Outcome expected, Outcome actual) throws IOException {
    assertThat(expected.status()).as("%s", expected.messages()).isZero();
    assertThat(actual.messages()).containsExactlyInAnyOrderElementsOf(expected.messages());
    assertThat(actual.status()).isZero();
    assertThat(names(actual.folder())).isNotEmpty().isEqualTo(names(expected.folder()));
    for (String name : names(expected.folder())) {
      if (Files.isDirectory(actual.folder().resolve(name))) {
        assertSameTable(expected.folder().resolve(name), table(actual, name));
      } else {
        assertThat(actual.folder().resolve(name))
            .hasSameBinaryContentAs(expected.folder().resolve(name));
      }
    }
  }

  Dataset<Row> table(Outcome outcome, String name) {
    assertThat(outcome.status()).as("%s", outcome.messages()).isZero();
    return spark.read().parquet(outcome.folder().resolve(name).toString());
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  private static void assertSameTable(Path csv, Dataset<Row> table) throws IOException {
    List<List<String>> expected = new ArrayList<>();
    try (var lines = CsvReader.builder().ofCsvRecord(Files.newBufferedReader(csv))) {
      lines.forEach(line -> expected.add(new ArrayList<>(line.getFields())));
    }
    assertThat(table.columns()).containsExactlyElementsOf(expected.remove(0));
    for (int column = 0; column < table.columns().length; column++) {
      if (table.schema().fields()[column].dataType().equals(DataTypes.DoubleType)) {
        for (List<String> row : expected) {
          row.set(
              column, row.get(column).isEmpty() ? "" : Double.valueOf(row.get(column)).toString());
        }
      }
    }
    List<String> rows = table.collectAsList().stream().map(Written::text).sorted().toList();
    assertThat(rows)
        .isNotEmpty()
        .isEqualTo(expected.stream().map(row -> String.join("\t", row)).sorted().toList());
  }

  private static String text(Row row) {
    return String.join(
        "\t", IntStream.range(0, row.size()).mapToObj(column -> text(row, column)).toList());
  }

  private static String text(Row row, int column) {
    if (row.isNullAt(column)) {
      return "";
    }
    return row.schema().fields()[column].dataType() instanceof ArrayType
        ? String.join(" ", row.<String>getList(column))
        : row.get(column).toString();
  }
}
