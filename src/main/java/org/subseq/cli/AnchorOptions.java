package org.subseq.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Input;
import org.subseq.operation.motif.MotifSettings;
import picocli.CommandLine.Option;

/** The options for the motifs that anchor an alignment. */
final class AnchorOptions {
  @Option(
      names = "--include",
      order = 1,
      paramLabel = "MOTIF",
      description = "This motif or pattern, such as GK[ST] or C-x(2,4)-C, lies in common columns.")
  private List<String> include = new ArrayList<>();

  @Option(
      names = "--include-sites",
      order = 1,
      paramLabel = "ENZYMES",
      description = "Likewise the sites of these restriction enzymes, such as EcoRI,BsaI.")
  private List<String> sites = new ArrayList<>();

  @Option(names = "--ordered", order = 2, description = "The motifs follow each other as given.")
  private boolean ordered;

  @Option(
      names = "--iupac",
      order = 3,
      description = "Motifs hold nucleotide codes, such as R for A or G and N for any base.")
  private boolean iupac;

  @Option(
      names = "--motifs-column",
      order = 4,
      paramLabel = "COLUMN",
      description = "Each row's own motifs, as in \"HRD, DFG\".")
  private @Nullable String motifsColumn;

  @Option(
      names = "--motifs-file",
      order = 5,
      paramLabel = "FILE",
      description = "Motifs for all rows: FASTA, or a table with the column motif.")
  private @Nullable String motifsFile;

  @Option(
      names = "--motifs-file-column",
      order = 6,
      paramLabel = "COLUMN",
      description = "That table's column of motifs, if it has another name.")
  private @Nullable String motifsFileColumn;

  MotifSettings settings() {
    return MotifSettings.including(include, iupac, motifsColumn, motifsFileColumn)
        .inOrder(ordered)
        .withSites(sites, List.of());
  }

  Map<Input, String> tables() {
    return OperationCommand.ifGiven(MotifSettings.TABLE, motifsFile);
  }
}
