package org.subseq.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Input;
import org.subseq.operation.Operation;
import org.subseq.operation.find.FindOperation;
import org.subseq.operation.motif.MotifSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "find",
    description = "Which sequences have a motif or restriction site, and where.")
final class FindCommand extends SingleCommand {
  @Option(
      names = "--include",
      order = 1,
      paramLabel = "MOTIF",
      description = "A motif to find, such as HRD, GK[ST] or C-x(2,4)-C-{P}.")
  private List<String> include = new ArrayList<>();

  @Option(
      names = "--include-sites",
      order = 2,
      paramLabel = "ENZYMES",
      description = "Restriction sites to find on either strand, as in EcoRI,BsaI.")
  private List<String> sites = new ArrayList<>();

  @Option(
      names = "--mismatches",
      order = 3,
      paramLabel = "N",
      description = "How many symbols of a hit may differ from its motif (default: 0).")
  private int mismatches;

  @Option(
      names = "--both-strands",
      order = 4,
      description = "Also search the reverse complement of DNA, RNA and gene orders.")
  private boolean bothStrands;

  @Option(
      names = "--between",
      order = 5,
      description =
          "Give the stretch from the first of two motifs to the second, which may be a reverse primer.")
  private boolean between;

  @Option(
      names = "--iupac",
      order = 6,
      description = "Motifs hold nucleotide codes, such as R for A or G and N for any base.")
  private boolean iupac;

  @Option(
      names = "--motifs-column",
      order = 7,
      paramLabel = "COLUMN",
      description = "Each row's own motifs, as in \"HRD, DFG\".")
  private @Nullable String motifsColumn;

  @Option(
      names = "--motifs-file",
      order = 8,
      paramLabel = "FILE",
      description =
          "Motifs for all rows: FASTA, a table with the column motif, or one a line in capitals.")
  private @Nullable String file;

  @Option(
      names = "--motifs-file-column",
      order = 9,
      paramLabel = "COLUMN",
      description = "That table's column of motifs, if it has another name.")
  private @Nullable String fileColumn;

  @Mixin private DetailsOption details = new DetailsOption();

  @Override
  Operation operation() {
    MotifSettings motifs =
        MotifSettings.including(include, iupac, motifsColumn, fileColumn)
            .withSites(sites, List.of());
    return new FindOperation(sequences(), motifs, mismatches, bothStrands, between);
  }

  @Override
  Map<Input, String> sideTables() {
    return ifGiven(MotifSettings.TABLE, file);
  }

  @Override
  Map<String, Path> outputFiles() {
    return details.files();
  }
}
