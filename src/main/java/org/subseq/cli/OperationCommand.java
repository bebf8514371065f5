package org.subseq.cli;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.subseq.io.CsvOutput;
import org.subseq.io.SheetChoice;
import org.subseq.io.Table;
import org.subseq.io.TableFiles;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Input;
import org.subseq.operation.Inputs;
import org.subseq.operation.Limits;
import org.subseq.operation.Operation;
import org.subseq.operation.Output;
import org.subseq.operation.Plan;
import org.subseq.operation.run.Job;
import org.subseq.operation.view.ViewFeed;
import org.subseq.picture.Scene;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/**
 * A command that runs an {@link Operation}. It only supplies files and prints the first output: all
 * checks, columns and messages are the operation's.
 */
abstract class OperationCommand implements Callable<Integer> {
  /** An input table's file, or {@code -}, and what to take from it. */
  record Source(String name, TableFiles.Content content) {}

  @ParentCommand
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  private Program program;

  @Parameters(
      index = "0",
      paramLabel = "INPUT",
      description =
          "A table (CSV, TSV, Excel) or a file of sequences, alignments or genes, plain or packed (gzip, bzip2, xz), or - for standard input.")
  String input = "-";

  @Option(
      names = "--sheet",
      order = 79,
      paramLabel = "NAME",
      description = "The sheet of an Excel workbook, by its name or number.")
  private String sheet = "";

  @Option(
      names = {"-o", "--output"},
      order = 80,
      paramLabel = "FILE",
      description = "Write to this file, whole or not at all.")
  private @Nullable Path output;

  @Mixin private CsvOptions csv = new CsvOptions();

  @Mixin private TypedOptions typed = new TypedOptions();

  private @Nullable CommandFiles opened;

  abstract Operation operation();

  /** Returns the files of the run, for settings that stand in one. */
  final CommandFiles files() {
    return Objects.requireNonNull(opened);
  }

  /** Returns the sheet to read if a table is a workbook. */
  SheetChoice sheet(Input role) {
    return role.equals(Input.MAIN) ? new SheetChoice(sheet, "--sheet") : SheetChoice.AUTOMATIC;
  }

  /** Returns the tables to open, in that order. */
  Map<Input, Source> sources() {
    return Map.of(Input.MAIN, new Source(input, TableFiles.Content.LETTERS));
  }

  /** Returns the files that are named for outputs other than the first, by the outputs' names. */
  Map<String, Path> outputFiles() {
    return Map.of();
  }

  /** Returns what writes files of its own from the scenes of an output, by the outputs' names. */
  Map<String, SceneFiles> sceneFiles() {
    return Map.of();
  }

  /** Returns whether {@code -o} and standard output take the first table. */
  boolean printsTable() {
    return true;
  }

  /** Returns the file of {@code -o}, or {@code -} for standard output. */
  final String outputName() {
    return output == null ? CommandFiles.STANDARD_STREAM : typed.name(output);
  }

  Limits limits() {
    return Limits.DEFAULT;
  }

  /** Returns the report, if one is asked for. */
  Optional<ReportFile> report(CommandFiles files, Inputs<Table> tables) {
    return Optional.empty();
  }

  /** Returns a map with the value of an option, if that was given. */
  static <K, V> Map<K, V> ifGiven(K key, @Nullable V value) {
    return value == null ? Map.of() : Map.of(key, value);
  }

  @Override
  public final Integer call() {
    List<String> warnings = new ArrayList<>();
    try (ProgressBar bar = new ProgressBar(program.console);
        CommandFiles files = new CommandFiles(program.console.in(), bar.standardOutput())) {
      warnings.addAll(run(files, bar));
      warnings.addAll(files.warnings());
      csv.warning().ifPresent(warnings::add);
      files.commit();
    }
    warn(warnings);
    return 0;
  }

  private void warn(List<String> warnings) {
    warnings.forEach(warning -> program.console.err().println("subseq: warning: " + warning));
    program.console.err().flush();
  }

  private List<String> run(CommandFiles files, ProgressBar bar) {
    opened = files;
    Limits limits = limits();
    Operation operation = operation();
    if (program.console.engine().isPresent()) {
      return program.console.engine().get().run(request(operation, limits));
    }
    Map<Input, Table> read = new HashMap<>();
    sources()
        .forEach(
            (role, file) -> read.put(role, files.table(file.name, file.content.in(sheet(role)))));
    Inputs<Table> tables = new Inputs<>(read);
    Plan<?> plan = operation.plan(tables.map(Table::header), FrontEnd.COMMAND);
    Optional<ReportFile> report = report(files, tables);
    List<Optional<CsvOutput>> targets = new ArrayList<>();
    for (Output table : plan.outputs()) {
      targets.add(
          targets.isEmpty() && printsTable()
              ? Optional.of(firstTable(files, bar))
              : Optional.ofNullable(outputFiles().get(table.name())).map(file -> csv(files, file)));
    }
    warn(plan.warnings());
    List<Optional<Consumer<Scene>>> sceneWriters =
        plan.outputs().stream()
            .map(table -> Optional.ofNullable(sceneFiles().get(table.name())))
            .map(wanted -> wanted.<Consumer<Scene>>map(own -> scene -> own.write(scene, files)))
            .toList();
    CsvListener listener =
        new CsvListener(
            targets, sceneWriters, report.map(file -> new ViewFeed(file.page().results())), bar);
    List<String> warnings = new Job(plan, limits).run(tables, files, listener);
    listener.flush();
    report.ifPresent(
        file -> file.write(Stream.concat(files.warnings().stream(), warnings.stream()).toList()));
    return warnings.stream().filter(warning -> !plan.warnings().contains(warning)).toList();
  }

  private Engine.Request request(Operation operation, Limits limits) {
    typed.refuseForEngine();
    Map<Input, Engine.Named> tables = new HashMap<>();
    sources()
        .forEach(
            (role, file) ->
                tables.put(role, new Engine.Named(file.name, file.content.in(sheet(role)))));
    Map<String, String> others = new HashMap<>();
    outputFiles().forEach((table, file) -> others.put(table, typed.name(file)));
    Optional<String> first = printsTable() ? Optional.of(outputName()) : Optional.empty();
    return new Engine.Request(operation, limits, tables, first, others, sceneFiles());
  }

  private CsvOutput firstTable(CommandFiles files, ProgressBar bar) {
    if (!outputName().equals(CommandFiles.STANDARD_STREAM)) {
      return csv(files, Path.of(outputName()));
    }
    Writer writer = new OutputStreamWriter(bar.standardOutput(), StandardCharsets.UTF_8);
    return csv.standardOutput(new BufferedWriter(writer, 1 << 16));
  }

  private CsvOutput csv(CommandFiles files, Path file) {
    return csv.file(files.create(file), file.toString());
  }
}
