package org.subseq.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.subseq.io.BadInput;
import org.subseq.io.Failures;
import org.subseq.io.OutputFiles;
import org.subseq.io.Table;
import org.subseq.io.TableFile;
import org.subseq.io.TableFiles;
import org.subseq.operation.FileAccess;

/** The files of one invocation. Outputs appear, whole, when it has succeeded. */
final class CommandFiles implements FileAccess, AutoCloseable {
  private static final String STANDARD_INPUT = "-";

  private final InputStream standardInput;
  private final OutputFiles outputs = new OutputFiles();
  private final List<TableFile> tables = new ArrayList<>();
  private final List<Path> read = new ArrayList<>();
  private final List<Path> written = new ArrayList<>();
  private boolean standardInputTaken;

  CommandFiles(InputStream standardInput) {
    this.standardInput = standardInput;
  }

  /** Opens a file by its name, or {@code -}. */
  @Override
  public Opened open(String name) {
    if (name.equals(STANDARD_INPUT)) {
      if (standardInputTaken) {
        throw new BadInput(
            "Standard input (-) can serve only one table; name a file for the other");
      }
      standardInputTaken = true;
      return new Opened(standardInput, "standard input", OptionalLong.empty());
    }
    Path file = FileAccess.localPath(name);
    written.forEach(output -> requireApart(file, output));
    read.add(file);
    return Opened.of(file, file.toString());
  }

  /** Opens a table, which is closed with these files. */
  Table table(String name, TableFiles.Content content) {
    Opened file = open(name);
    TableFile table = TableFiles.open(file.stream(), file.source(), file.bytes(), content);
    tables.add(table);
    return table;
  }

  Writer create(Path file) {
    read.forEach(input -> requireApart(input, file));
    written.add(file);
    return outputs.create(file);
  }

  /** Returns what the user should hear about the tables. */
  List<String> warnings() {
    return tables.stream().flatMap(table -> table.warnings().stream()).toList();
  }

  void commit() {
    outputs.commit();
  }

  @Override
  public void close() {
    try (outputs) {
      tables.forEach(Table::close);
    }
  }

  private static void requireApart(Path input, Path output) {
    try {
      if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(input, output)) {
        throw new BadInput(output + " is an input, and would be lost; choose another output file");
      }
    } catch (IOException failure) {
      throw Failures.writing(output.toString(), failure);
    }
  }
}
