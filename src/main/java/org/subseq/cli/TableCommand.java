package org.subseq.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.CsvOutput;
import org.subseq.io.Failures;
import org.subseq.io.OutputFiles;
import org.subseq.io.Table;
import org.subseq.io.TableFile;
import org.subseq.io.TableFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** What every command has: an input, a CSV table as output, and files that are closed after it. */
abstract class TableCommand implements Callable<Integer> {
  private static final String STANDARD_INPUT = "-";

  @ParentCommand
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  private Main main;

  @Parameters(
      paramLabel = "INPUT",
      description =
          "A CSV, TSV, FASTA, GenBank, GRIMM or UniMoG file, plain or packed (gzip, bzip2, xz), or - for standard input.")
  String input = STANDARD_INPUT;

  @Option(
      names = {"-o", "--output"},
      order = 80,
      paramLabel = "FILE",
      description = "Write the table to this file, whole or not at all.")
  private @Nullable Path output;

  @Option(
      names = "--raw",
      order = 89,
      description = "In files, do not guard cells that a spreadsheet would take for formulas.")
  private boolean raw;

  private final OutputFiles files = new OutputFiles();
  private final List<TableFile> tables = new ArrayList<>();
  private final List<Path> inputFiles = new ArrayList<>();
  private boolean standardInputTaken;

  /** Writes and flushes the command's tables, and returns its warnings. */
  abstract List<String> run(ProgressBar bar);

  @Override
  public final Integer call() {
    List<String> warnings = new ArrayList<>();
    try (files;
        ProgressBar bar = new ProgressBar(main.console)) {
      warnings.addAll(run(bar));
      tables.forEach(table -> warnings.addAll(table.warnings()));
      files.commit();
    } finally {
      tables.forEach(Table::close);
    }
    warnings.forEach(warning -> main.console.err().println("subseq: warning: " + warning));
    main.console.err().flush();
    return 0;
  }

  /** Opens a table by a file's name, or {@code -}; it is closed when the command ends. */
  final Table open(String name) {
    return open(name, TableFiles.Content.LETTERS);
  }

  final TableFile open(String name, TableFiles.Content content) {
    TableFile table;
    if (name.equals(STANDARD_INPUT)) {
      if (standardInputTaken) {
        throw new BadInput(
            "Standard input (-) can serve only one table; name a file for the other");
      }
      standardInputTaken = true;
      table = TableFiles.open(main.console.in(), "standard input", OptionalLong.empty(), content);
    } else {
      Path file = path(name);
      inputFiles.add(file);
      table = TableFiles.open(file, content);
    }
    tables.add(table);
    return table;
  }

  /** Starts the main table, in the output file or on standard output. Open all inputs first. */
  final CsvOutput mainOutput(ProgressBar bar) {
    if (output != null) {
      return csvFile(output);
    }
    Writer writer = new OutputStreamWriter(bar.standardOutput(), StandardCharsets.UTF_8);
    return new CsvOutput(new BufferedWriter(writer, 1 << 16), "standard output", false);
  }

  final CsvOutput csvFile(Path file) {
    return new CsvOutput(create(file), file.toString(), !raw);
  }

  /** Starts a file that appears, whole, when the command has succeeded. */
  final Writer create(Path file) {
    try {
      for (Path source : inputFiles) {
        if (Files.isRegularFile(file) && Files.isSameFile(source, file)) {
          throw new BadInput(file + " is an input, and would be lost; choose another output file");
        }
      }
    } catch (IOException failure) {
      throw Failures.writing(file.toString(), failure);
    }
    return files.create(file);
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException fault) {
      throw new BadInput("Cannot read " + name + ": " + fault.getReason(), fault);
    }
  }
}
