package org.subseq.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.io.TableFile;
import org.subseq.operation.Input;
import org.subseq.operation.Inputs;
import org.subseq.operation.parts.Assignment;
import org.subseq.operation.parts.Grid;
import org.subseq.operation.parts.Survey;
import scala.Tuple2;

/**
 * A run's {@link Survey}, which one task has made.
 *
 * @param batches by their first orders; they stay on the executors
 */
record Surveyed(Report report, JavaPairRDD<Long, byte[]> batches) {
  /** All that the driver gets. It passes the setup on unopened. */
  record Report(
      Survey.Findings findings,
      Parcel<Survey.Setup> setup,
      Map<Input, Grid.Size> sizes,
      long batchBytes)
      implements Serializable {}

  // The key of the task's first element. A refusal is a value, or Spark would try again.
  private static final long REPORT = -1;
  private static final long REFUSAL = -2;

  /** Measures a table while it is read. */
  private static final class Measured implements Table {
    private final Table table;
    private long rows;
    private long bytes;

    Measured(Table table) {
      this.table = table;
    }

    @Override
    public Header header() {
      return table.header();
    }

    @Override
    public Optional<Row> next() {
      Optional<Row> row = table.next();
      if (row.isPresent()) {
        rows++;
        for (int column = 0; column < header().fields().size(); column++) {
          bytes += row.get().cell(column).text().length();
        }
      }
      return row;
    }
  }

  /** Reads the tables, or throws {@link BadInput}. */
  static Surveyed of(
      JavaSparkContext spark,
      Assignment assignment,
      Map<Input, InputTable> tables,
      SharedFiles files) {
    JavaPairRDD<Long, byte[]> all =
        together(spark, tables)
            .flatMapToPair(openers -> survey(assignment, openers, files))
            .persist(StorageLevel.DISK_ONLY());
    Tuple2<Long, byte[]> first = all.first();
    if (first._1() == REFUSAL) {
      throw new BadInput(new Parcel<String>(first._2()).open());
    }
    return new Surveyed(new Parcel<Report>(first._2()).open(), all.filter(any -> any._1() >= 0));
  }

  private static JavaRDD<Inputs<Supplier<Table>>> together(
      JavaSparkContext spark, Map<Input, InputTable> tables) {
    JavaRDD<Inputs<Supplier<Table>>> all =
        spark.parallelize(List.of(0), 1).map(only -> new Inputs<>(Map.of()));
    for (Map.Entry<Input, InputTable> named : tables.entrySet()) {
      Input input = named.getKey();
      all =
          all.zipPartitions(
              named.getValue().whole(),
              (others, table) -> List.of(others.next().with(input, table.next())).iterator());
    }
    return all;
  }

  private static Iterator<Tuple2<Long, byte[]>> survey(
      Assignment assignment, Inputs<Supplier<Table>> openers, SharedFiles files)
      throws IOException {
    Spool spool = new Spool();
    Map<Input, Table> opened = new HashMap<>();
    try {
      openers.supplied().forEach((input, opener) -> opened.put(input, opener.get()));
      byte[] report = Parcel.of(report(assignment, new Inputs<>(opened), files, spool)).bytes();
      return spool.after(new Tuple2<>(REPORT, report));
    } catch (BadInput refusal) {
      return List.of(new Tuple2<>(REFUSAL, Parcel.of(refusal.getMessage()).bytes())).iterator();
    } finally {
      opened.values().forEach(Table::close);
    }
  }

  private static Report report(
      Assignment assignment, Inputs<Table> tables, SharedFiles files, Spool spool) {
    Inputs<Measured> measured = tables.map(Measured::new);
    Survey.Outcome outcome =
        Survey.of(
            assignment,
            measured.map(table -> table),
            files,
            batch -> spool.add(batch.firstOrder(), Parcel.of(batch).bytes()));
    for (Table table : tables.supplied().values()) {
      if (table instanceof TableFile file) {
        file.warnings().forEach(outcome.findings().account()::warn);
      }
    }
    return new Report(
        outcome.findings(),
        Parcel.of(outcome.setup()),
        measured.map(table -> new Grid.Size(table.rows, table.bytes)).supplied(),
        spool.bytes());
  }
}
