package org.subseq.cli;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.subseq.operation.FileAccess;
import org.subseq.operation.Input;
import org.subseq.operation.Operation;
import org.subseq.operation.read.ReadOperation;
import org.subseq.operation.read.ReadSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "read", description = "Files of sequences, alignments or genes as one table.")
final class ReadCommand extends OperationCommand {
  @Parameters(
      index = "1..*",
      paramLabel = "MORE",
      description =
          "Further files. Any input may be a folder; a column then names each row's file.")
  private List<String> more = new ArrayList<>();

  @Option(
      names = "--genes",
      description = "Give each record's gene order with strands, not its bases.")
  private boolean genes;

  @Option(
      names = "--feature",
      paramLabel = "NAME",
      description =
          "Give a row for each gene of this name, or each feature of this kind (CDS, rRNA). May be repeated.")
  private List<String> features = new ArrayList<>();

  @Option(names = "--translate", description = "Give those features' proteins, not their bases.")
  private boolean translate;

  @Override
  Operation operation() {
    List<String> files = Stream.concat(Stream.of(input), more.stream()).toList();
    boolean several = !more.isEmpty() || Files.isDirectory(FileAccess.localPath(input));
    return new ReadOperation(files, new ReadSettings(genes, true, features, translate, several));
  }

  /** The Reader opens its files itself. */
  @Override
  Map<Input, Source> sources() {
    return Map.of();
  }
}
