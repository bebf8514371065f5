package org.subseq.cli;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.subseq.operation.FileAccess;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Input;
import org.subseq.operation.Operation;
import org.subseq.operation.read.GenomeSettings;
import org.subseq.operation.read.ReadOperation;
import org.subseq.operation.read.ReadSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Mixin private GeneNameOptions names = new GeneNameOptions();

  @Option(
      names = "--list-names",
      order = 59,
      description = "Give a row for each name that was changed or not recognised, not the orders.")
  private boolean listNames;

  @Option(
      names = "--topology-column",
      description =
          "Add a column that says which chromosomes are circles; --standard-names does too.")
  private boolean topology;

  @Option(
      names = "--one-genome",
      description = "Give each file one gene order, with its records as the chromosomes.")
  private boolean oneGenome;

  @Override
  Operation operation() {
    List<String> files = Stream.concat(Stream.of(input), more.stream()).toList();
    boolean several = !more.isEmpty() || Files.isDirectory(FileAccess.localPath(input));
    GenomeSettings genomes =
        new GenomeSettings(names.names(false, files()), topology, oneGenome, listNames);
    FrontEnd.COMMAND.refuseStray(
        (topology || oneGenome) && !features.isEmpty(),
        "--topology-column and --one-genome are for gene orders, so they cannot go with --feature");
    boolean orders = genes || (features.isEmpty() && !genomes.equals(GenomeSettings.NONE));
    return new ReadOperation(
        files,
        new ReadSettings(orders, true, features, translate, several, genomes, sheet(Input.MAIN)));
  }

  /** The Reader opens its files itself. */
  @Override
  Map<Input, Source> sources() {
    return Map.of();
  }
}
