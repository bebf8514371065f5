package org.subseq.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Input;
import org.subseq.operation.motif.MotifKind;
import org.subseq.operation.motif.MotifSettings;
import picocli.CommandLine.Option;

/** The options that give motifs. */
final class MotifOptions {
  @Option(
      names = "--include",
      order = 1,
      paramLabel = "MOTIF",
      description = "The solution must contain this as a substring; GK[ST] allows S or T last.")
  private List<String> include = new ArrayList<>();

  @Option(
      names = "--exclude",
      order = 2,
      paramLabel = "MOTIF",
      description = "The solution must not contain this as a substring.")
  private List<String> exclude = new ArrayList<>();

  @Option(
      names = "--include-subsequence",
      order = 3,
      paramLabel = "MOTIF",
      description = "The solution must contain these symbols in order, with any gaps.")
  private List<String> includeSubsequence = new ArrayList<>();

  @Option(
      names = "--exclude-subsequence",
      order = 4,
      paramLabel = "MOTIF",
      description = "The solution must not contain these symbols in order, even with gaps.")
  private List<String> excludeSubsequence = new ArrayList<>();

  @Option(
      names = "--ordered",
      order = 5,
      description = "The included substrings follow each other as given, without overlap.")
  private boolean ordered;

  @Option(
      names = "--iupac",
      order = 7,
      description = "Motifs hold nucleotide codes, such as R for A or G and N for any base.")
  private boolean iupac;

  @Option(
      names = "--motifs-column",
      order = 8,
      paramLabel = "COLUMN",
      description = "Each row's own motifs, as in \"HRD, DFG, exclude: PP\".")
  private @Nullable String column;

  @Option(
      names = "--motifs-file",
      order = 9,
      paramLabel = "FILE",
      description =
          "Motifs for all rows: FASTA, a table with the columns motif and (if needed) kind, or one a line in capitals.")
  private @Nullable String file;

  @Option(
      names = "--motifs-file-column",
      order = 10,
      paramLabel = "COLUMN",
      description = "That table's column of motifs, if it has another name.")
  private @Nullable String fileColumn;

  @Option(
      names = "--motifs-file-kind-column",
      order = 11,
      paramLabel = "COLUMN",
      description = "That table's column of kinds, if it has another name.")
  private @Nullable String fileKindColumn;

  @Option(
      names = "--motifs-kind",
      order = 12,
      paramLabel = "KIND",
      description =
          "Where a column or file names no kind: include (default), exclude, include-subsequence or exclude-subsequence.")
  private MotifKind defaultKind = MotifKind.INCLUDE;

  MotifSettings settings() {
    return new MotifSettings(
        include,
        exclude,
        includeSubsequence,
        excludeSubsequence,
        ordered,
        iupac,
        column,
        defaultKind,
        fileColumn,
        fileKindColumn);
  }

  /** Returns the file of motifs, if one was named. */
  Map<Input, String> table() {
    return OperationCommand.ifGiven(MotifSettings.TABLE, file);
  }
}
