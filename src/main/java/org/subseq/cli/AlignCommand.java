package org.subseq.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Input;
import org.subseq.operation.Operation;
import org.subseq.operation.align.AlignOperation;
import org.subseq.operation.motif.MotifKind;
import org.subseq.operation.motif.MotifSettings;
import org.subseq.solver.align.AlignmentAim;
import org.subseq.solver.align.AlignmentMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "align",
    description = "The best alignment with scores and gaps, in which given motifs face each other.")
final class AlignCommand extends PairCommand {
  @Option(
      names = "--include",
      order = 1,
      paramLabel = "MOTIF",
      description = "This motif or pattern, such as GK[ST] or C-x(2,4)-C, must face itself.")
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

  @Option(
      names = "--mode",
      order = 10,
      paramLabel = "MODE",
      description =
          "global (default); ends-free: gaps at the ends are free; fit: the whole first sequence within the second; local: the best pair of substrings.")
  private AlignmentMode mode = AlignmentMode.GLOBAL;

  @Option(
      names = "--aim",
      order = 11,
      paramLabel = "AIM",
      description =
          "score (default), or accuracy: the most expected right pairs, each with its confidence.")
  private AlignmentAim aim = AlignmentAim.SCORE;

  @Mixin private ScoringOptions scoring = new ScoringOptions();

  @Option(
      names = "--both-strands",
      order = 56,
      description = "Also try the second sequence's reverse complement, and keep the better.")
  private boolean bothStrands;

  @Option(
      names = {"--score-only", "--length-only"},
      order = 70,
      description = "Leave out the alignment, which is faster.")
  private boolean scoreOnly;

  @Mixin private DetailsOption details = new DetailsOption();

  @Override
  Operation operation() {
    MotifSettings motifs =
        new MotifSettings(
            include,
            List.of(),
            List.of(),
            List.of(),
            ordered,
            iupac,
            motifsColumn,
            MotifKind.INCLUDE,
            motifsFileColumn,
            null);
    return new AlignOperation(
        sequences(),
        motifs.withSites(sites, List.of()),
        scoring.settings(),
        mode,
        aim,
        bothStrands,
        scoreOnly,
        wantsPictures());
  }

  @Override
  Map<Input, String> sideTables() {
    return OperationCommand.ifGiven(MotifSettings.TABLE, motifsFile);
  }

  @Override
  Map<String, Path> outputFiles() {
    return details.files();
  }
}
