package org.subseq.spark;

import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.subseq.cli.Console;
import org.subseq.cli.Engine;
import org.subseq.cli.Main;

/** The program for {@code spark-submit}: the command line, with its tables written as Parquet. */
public final class SparkMain {
  private SparkMain() {}

  public static void main(String[] args) {
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
    Engine engine =
        request -> {
          try (SparkSession spark = session()) {
            return run(spark, request);
          }
        };
    int status =
        Main.run(
            new Console(InputStream.nullInputStream(), System.out, err, false, Optional.of(engine)),
            args);
    // YARN counts any call of exit as a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Writes what a command asks for, and returns the warnings. */
  static List<String> run(SparkSession spark, Engine.Request request) {
    try (ParquetOutputs outputs = new ParquetOutputs(SharedFiles.of(spark, List.of()))) {
      request.firstTable().ifPresent(outputs::reserve);
      request.otherTables().values().forEach(outputs::reserve);
      Results results = new SubseqFrames(spark).start(request);
      List<String> warnings =
          Causes.unwrapping(
              () -> {
                outputs.write(results);
                return results.warnings();
              });
      outputs.commit();
      return warnings;
    }
  }

  private static SparkSession session() {
    // All blocks come from one executor, for whose cores the tiles must not wait.
    SparkConf settings = new SparkConf().setIfMissing("spark.locality.wait", "0");
    return SparkSession.builder().config(settings).getOrCreate();
  }
}
