package org.subseq.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.subseq.benchmark.Bench.Row;
import org.subseq.benchmark.compare.Comparison;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures Subseq against its peers, its own methods or another build, and prints Markdown. */
@Command(name = "benchmark", mixinStandardHelpOptions = true, sortOptions = false)
public final class Benchmarks implements Callable<Integer> {
  @Parameters(paramLabel = "SUITE", description = "The suites to run (default: all).")
  private List<String> suites = new ArrayList<>();

  @Option(
      names = "--rows",
      paramLabel = "TEXT",
      description = "Only the rows whose name holds this text; may be repeated.")
  private List<String> rowTexts = new ArrayList<>();

  @Option(names = "--long", description = "Also the rows that take half a minute or more each.")
  private boolean longRows;

  @Option(names = "--list", description = "Name the chosen rows, and run none.")
  private boolean list;

  @Option(
      names = "--data",
      paramLabel = "FOLDER",
      description = "The folder with data/ and benchmarks/.")
  private Path data = Path.of(".");

  @Option(
      names = "--python",
      description = "A Python that has RapidFuzz and parasail (default: python3).")
  private String python = "python3";

  @Option(names = "--cpu-time", description = "Processor time, not the clock; for a busy machine.")
  private boolean cpuTime;

  @Option(
      names = "--against",
      paramLabel = "JAR",
      description =
          "Run each row in turn on this build and that jar, and compare their processor times."
              + " The exit status is 1 if a row is over a tenth slower, fails or answers otherwise.")
  private @Nullable Path against;

  @Option(
      names = "--release",
      paramLabel = "JAR",
      description = "Release 1.0.0, for the rows whose target is set against it.")
  private @Nullable Path release;

  @Option(
      names = "--records",
      paramLabel = "FILE",
      description =
          "Add the solution of each instance that has a published record to this CSV file.")
  private @Nullable Path records;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "With --against: in how many pairs of JVMs every row runs (default: 1).")
  private int rounds = 1;

  public static void main(String[] args) {
    System.exit(new CommandLine(new Benchmarks()).execute(args));
  }

  @Override
  public Integer call() {
    if (!Suite.names().containsAll(suites)) {
      return refuse("The suites are " + String.join(", ", Suite.names()));
    }
    if (against != null && !Files.isRegularFile(against)) {
      return refuse("There is no jar " + against.toAbsolutePath());
    }
    if (rounds < 1) {
      return refuse("--rounds must be at least 1");
    }
    Map<String, List<Row>> chosen = chosenRows();
    if (chosen.isEmpty()) {
      return refuse("No row's name holds " + String.join(" or ", rowTexts) + " (see --list)");
    }
    if (list) {
      chosen.forEach(Benchmarks::list);
    } else if (against == null) {
      chosen.forEach(this::measure);
    } else {
      return new Comparison(against, data, rounds, longRows, System.out).run(chosen) ? 0 : 1;
    }
    return 0;
  }

  private Map<String, List<Row>> chosenRows() {
    Bench bench =
        new Bench(new Data(data), python, cpuTime, new BestTime())
            .withRelease(release)
            .withRecords(records);
    Map<String, List<Row>> chosen = new LinkedHashMap<>();
    for (String suite : suites.isEmpty() ? Suite.names() : suites) {
      List<Row> rows =
          bench.rowsOf(suite).stream()
              .filter(row -> rowTexts.isEmpty() || rowTexts.stream().anyMatch(row.name()::contains))
              .toList();
      if (!rows.isEmpty()) {
        chosen.put(suite, rows);
      }
    }
    return chosen;
  }

  private static void list(String suite, List<Row> rows) {
    for (Row row : rows) {
      System.out.println(suite + "\t" + row.name() + (row.isLong() ? "\t--long" : ""));
    }
  }

  private void measure(String suite, List<Row> rows) {
    System.out.printf("%n### %s%n%n| What | Measured | Target |%n|---|---|---|%n", suite);
    for (Row row : rows) {
      Figure figure = figure(row);
      System.out.printf("| %s | %s | %s |%n", row.name(), figure.measured(), figure.target());
    }
  }

  private Figure figure(Row row) {
    try {
      return row.isLong() && !longRows
          ? Figure.of("not run without --long")
          : row.measurement().get();
    } catch (Absent absent) {
      return Figure.of("absent: " + absent.getMessage());
    }
  }

  private static int refuse(String message) {
    System.err.println("benchmark: " + message);
    return 2;
  }
}
