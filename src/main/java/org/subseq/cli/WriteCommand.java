package org.subseq.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.subseq.io.OutputFormat;
import org.subseq.io.TableFiles;
import org.subseq.operation.Input;
import org.subseq.operation.Operation;
import org.subseq.operation.Output;
import org.subseq.operation.write.WriteOperation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "write",
    description = "A table as FASTA, Clustal, Stockholm, PHYLIP, NEXUS, BED, GFF3 or GRIMM.")
final class WriteCommand extends OperationCommand {
  @Option(
      names = "--format",
      order = 1,
      paramLabel = "NAME",
      description =
          "fasta, clustal, stockholm, phylip, phylip-relaxed, nexus, bed, gff3 or grimm (default: by the ending of -o, else fasta).")
  private @Nullable OutputFormat format;

  @Option(
      names = "--column",
      order = 2,
      paramLabel = "COLUMN",
      description =
          "The sequences or gene orders (default: Aligned, Masked, Alignment 1 and 2, or sequence).")
  private @Nullable String column;

  @Option(
      names = "--id",
      order = 3,
      paramLabel = "COLUMN",
      description = "The records' names; for BED and GFF3, each locus's sequence (default: id).")
  private @Nullable String id;

  @Option(
      names = "--description",
      order = 4,
      paramLabel = "COLUMN",
      description = "FASTA, Stockholm: the text after each name (default: description).")
  private @Nullable String description;

  @Option(
      names = "--group",
      order = 5,
      paramLabel = "COLUMN",
      description = "Clustal, Stockholm, PHYLIP: one alignment for each value of this column.")
  private @Nullable String group;

  @Option(
      names = "--start",
      order = 10,
      paramLabel = "COLUMN",
      description = "BED, GFF3: each locus's first position, from 1 (default: Start).")
  private @Nullable String start;

  @Option(
      names = "--end",
      order = 11,
      paramLabel = "COLUMN",
      description = "BED, GFF3: its last position, included (default: End).")
  private @Nullable String end;

  @Option(
      names = "--zero-based",
      order = 12,
      description = "BED, GFF3: the table's starts count from 0, as in BED.")
  private boolean zeroBased;

  @Option(
      names = "--orientation",
      order = 13,
      paramLabel = "COLUMN",
      description = "BED, GFF3: the strand (default: Orientation or strand).")
  private @Nullable String orientation;

  @Option(
      names = "--label",
      order = 14,
      paramLabel = "COLUMN",
      description = "BED, GFF3: what a genome browser shows (default: Motif, Unit or name).")
  private @Nullable String label;

  @Option(
      names = "--score",
      order = 15,
      paramLabel = "COLUMN",
      description = "BED, GFF3: the score (default: Score).")
  private @Nullable String score;

  @Option(
      names = "--type",
      order = 16,
      paramLabel = "TERM",
      description =
          "GFF3: the features' type (default: tandem_repeat, sequence_motif or region, by the columns).")
  private @Nullable String type;

  @Option(
      names = "--circular",
      order = 20,
      description = "GRIMM: end each chromosome with @, not with $.")
  private boolean circular;

  @Option(
      names = "--number-genes",
      order = 21,
      description = "GRIMM: write genes as 1, 2, 3, for programs that take no names.")
  private boolean numberGenes;

  @Option(
      names = "--names",
      order = 81,
      paramLabel = "FILE",
      description = "Write a table of each name and what it became in the file.")
  private @Nullable Path names;

  @Override
  Operation operation() {
    return new WriteOperation(
        outputName(),
        format(),
        id,
        new WriteOperation.Records(column, description, group, circular, numberGenes),
        new WriteOperation.Loci(start, end, orientation, label, score, type, zeroBased));
  }

  @Override
  Map<Input, Source> sources() {
    TableFiles.Content content =
        switch (format().holds()) {
          case SEQUENCES, ALIGNMENTS -> TableFiles.Content.LETTERS;
          case LOCI -> TableFiles.Content.LOCI;
          case GENE_ORDERS -> TableFiles.Content.GENES;
        };
    return Map.of(Input.MAIN, new Source(input, content));
  }

  @Override
  boolean printsTable() {
    return false;
  }

  @Override
  Map<String, Path> outputFiles() {
    return ifGiven(Output.RESULTS, names);
  }

  private OutputFormat format() {
    return Optional.ofNullable(format)
        .or(() -> OutputFormat.suggestedBy(outputName()))
        .orElse(OutputFormat.FASTA);
  }
}
