package org.subseq.spark;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.subseq.cli.Console;
import org.subseq.cli.Engine;
import org.subseq.cli.Main;
import org.subseq.io.BadInput;
import org.subseq.operation.Inputs;

/**
 * Runs Subseq's commands on DataFrames.
 *
 * <pre>{@code
 * Results results = new SubseqFrames(spark).with("genes", genes).run("lcs", "--best", "5", "genes");
 * results.table().write().parquet("partners");
 * results.warnings().forEach(System.err::println);
 * }</pre>
 */
public final class SubseqFrames {
  private final SparkSession spark;
  private final Map<String, Dataset<Row>> frames;

  public SubseqFrames(SparkSession spark) {
    this(spark, Map.of());
  }

  private SubseqFrames(SparkSession spark, Map<String, Dataset<Row>> frames) {
    this.spark = spark;
    this.frames = frames;
  }

  /**
   * Returns a copy in which a name means a DataFrame, wherever a command takes a table's file. If
   * Spark computes the frame again, it must give the same rows in the same order.
   */
  public SubseqFrames with(String name, Dataset<Row> frame) {
    Map<String, Dataset<Row>> more = new HashMap<>(frames);
    more.put(name, frame);
    return new SubseqFrames(spark, more);
  }

  /**
   * Runs a command, with the arguments that the command line takes.
   *
   * @throws BadInput with the command line's message, for wrong options or unreadable input
   */
  public Results run(String... arguments) {
    List<Engine.Request> requests = new ArrayList<>();
    Engine collector =
        request -> {
          requests.add(request);
          return List.of();
        };
    ByteArrayOutputStream help = new ByteArrayOutputStream();
    StringWriter refusal = new StringWriter();
    Main.run(
        new Console(
            InputStream.nullInputStream(),
            help,
            new PrintWriter(refusal),
            false,
            Optional.of(collector)),
        arguments);
    if (requests.isEmpty()) {
      String said = refusal + help.toString(StandardCharsets.UTF_8);
      throw new BadInput(said.strip().replaceFirst("^subseq: ", ""));
    }
    return start(requests.get(0));
  }

  /** Does the same for Python, which cannot pass a varying number of arguments. */
  public Results run(List<String> arguments) {
    return run(arguments.toArray(String[]::new));
  }

  Results start(Engine.Request request) {
    List<String> inputFiles =
        request.tables().values().stream()
            .map(Engine.Named::name)
            .filter(name -> !frames.containsKey(name))
            .toList();
    SharedFiles files = SharedFiles.of(spark, inputFiles);
    Inputs<InputTable> tables = new Inputs<>(request.tables()).map(named -> table(named, files));
    return Causes.unwrapping(() -> new Results(spark, request, tables, files));
  }

  private InputTable table(Engine.Named named, SharedFiles files) {
    Dataset<Row> frame = frames.get(named.name());
    if (frame != null) {
      return new FrameTable(named.name(), frame);
    }
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    return ParquetInput.open(spark, files, named.name())
        .orElseGet(() -> new FileTable(context, files, named));
  }
}
