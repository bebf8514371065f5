package org.subseq.spark;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.subseq.cli.Engine;
import org.subseq.io.BadInput;
import org.subseq.operation.Inputs;
import org.subseq.operation.Output;
import org.subseq.operation.Plan;
import org.subseq.operation.parts.Account;
import org.subseq.operation.parts.Assignment;

/**
 * The tables and warnings of a command on Spark.
 *
 * <p>A single table is solved whenever it is used, like any DataFrame, so that billions of pairs go
 * straight to their files. Several tables, or the best partners, are solved once and kept on the
 * executors' disks.
 */
public final class Results {
  private final SparkSession spark;
  private final Inputs<InputTable> tables;
  private final Map<String, Output> byName = new LinkedHashMap<>();
  private final Accounts accounts;
  private final Parcel<Account> surveyAccount;
  private final JavaRDD<Piece> pieces;
  private final JavaRDD<Piece.Line> lines;

  /** Plans the run and reads its tables, or throws {@link BadInput}. */
  Results(
      SparkSession spark, Engine.Request request, Inputs<InputTable> tables, SharedFiles files) {
    this.spark = spark;
    this.tables = tables;
    Assignment assignment =
        new Assignment(
            request.operation(),
            tables.map(InputTable::header).supplied(),
            request.limits(),
            Instant.now());
    Plan<?> plan = assignment.plan();
    name(request, plan.outputs());
    Set<String> wanted = new HashSet<>(request.sceneFiles().keySet());
    byName.values().forEach(output -> wanted.add(output.name()));

    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Surveyed surveyed = Surveyed.of(context, assignment, tables.supplied(), files);
    surveyAccount = Parcel.of(surveyed.report().findings().account());
    accounts = new Accounts(spark.sparkContext());
    var setup = context.broadcast(surveyed.report().setup());
    pieces =
        new Parts(assignment, setup, wanted, request.sceneFiles(), files, accounts)
            .solve(surveyed, tables);

    int places = plan.merge().get().places();
    boolean open = byName.values().stream().anyMatch(Output::open);
    if (wanted.size() > 1 || places > 0 || open || !request.sceneFiles().isEmpty()) {
      pieces.persist(StorageLevel.DISK_ONLY()).count();
    }
    lines = BestLines.of(pieces, places);
  }

  /** Returns the table that the command line prints. */
  public Dataset<Row> table() {
    return table(byName.keySet().stream().findFirst().orElse("-"));
  }

  /** Returns the table that an option has named, as {@code --details blocks} does. */
  public Dataset<Row> table(String name) {
    Output planned = byName.get(name);
    if (planned == null) {
      throw new BadInput("No option of the command names a table \"" + name + "\"");
    }
    Output output = planned.open() ? account().closed(planned) : planned;
    String own = output.name();
    return spark.createDataFrame(
        lines.filter(line -> line.output.equals(own)).map(line -> RowFactory.create(line.cells)),
        OutputColumns.schema(output, tables));
  }

  /**
   * Returns the command line's warnings. They are about all rows, so ask after the table was
   * written or counted; before that, it is solved just for them.
   */
  public List<String> warnings() {
    return account().messages();
  }

  private Account account() {
    if (accounts.parts() < pieces.getNumPartitions()) {
      Causes.unwrapping(pieces::count);
    }
    return accounts.addedTo(surveyAccount.open());
  }

  private void name(Engine.Request request, List<Output> outputs) {
    Map<String, String> names = new HashMap<>(request.otherTables());
    request.firstTable().ifPresent(name -> names.put(outputs.get(0).name(), name));
    for (Output output : outputs) {
      String name = names.get(output.name());
      if (name != null && byName.put(name, output) != null) {
        throw new BadInput(name + " is named for two tables; choose another name for one");
      }
    }
  }
}
