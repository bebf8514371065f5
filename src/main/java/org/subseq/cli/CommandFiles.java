package org.subseq.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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
  static final String STANDARD_STREAM = "-";

  private final InputStream standardInput;
  private final OutputStream standardOutput;
  private final OutputFiles outputs = new OutputFiles();
  private final List<TableFile> tables = new ArrayList<>();
  private final List<Path> read = new ArrayList<>();
  private final List<Path> written = new ArrayList<>();
  private boolean standardInputTaken;

  CommandFiles(InputStream standardInput, OutputStream standardOutput) {
    this.standardOutput = standardOutput;
    this.standardInput = standardInput;
  }

  /** Opens a file by its name, or {@code -}. */
  @Override
  public Opened open(String name) {
    if (name.equals(STANDARD_STREAM)) {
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
    return draft(file).text();
  }

  @Override
  public void write(String name, Content content) {
    try {
      content.writeTo(draft(Path.of(name)).bytes());
    } catch (IOException failure) {
      throw Failures.writing(name.equals(STANDARD_STREAM) ? "standard output" : name, failure);
    }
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

  /** Replacing the file behind a standard stream would lose what else is written to it. */
  private OutputFiles.Draft draft(Path file) {
    if (file.toString().equals(STANDARD_STREAM)) {
      return outputs.append(standardOutput, "standard output");
    }
    read.forEach(input -> requireApart(input, file));
    written.add(file);
    if (isStream(file, "/dev/stdout")) {
      return outputs.append(standardOutput, file.toString());
    }
    return isStream(file, "/dev/stderr")
        ? outputs.append(System.err, file.toString())
        : outputs.create(file);
  }

  private static boolean isStream(Path file, String stream) {
    try {
      return Files.exists(file) && Files.isSameFile(file, Path.of(stream));
    } catch (IOException noSuchStream) {
      return false;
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
