package org.subseq.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Input;
import org.subseq.operation.bounded.BoundedSettings;
import org.subseq.operation.motif.MotifKind;
import org.subseq.operation.motif.MotifSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that give motifs, and bounds beside them. */
final class MotifOptions {
  @Option(
      names = "--include",
      order = 1,
      paramLabel = "MOTIF",
      description =
          "The solution must contain this as a substring; a pattern such as C-x(2,4)-[CH] will do.")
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
      names = "--include-sites",
      order = 4,
      paramLabel = "ENZYMES",
      description = "The solution must contain these enzymes' sites, on either strand.")
  private List<String> includeSites = new ArrayList<>();

  @Option(
      names = "--exclude-sites",
      order = 4,
      paramLabel = "ENZYMES",
      description = "The solution must not contain them on either strand, as in EcoRI,BsaI.")
  private List<String> excludeSites = new ArrayList<>();

  @Option(
      names = "--ordered",
      order = 5,
      description = "The included substrings follow each other as given, without overlap.")
  private boolean ordered;

  @Option(
      names = "--unbroken",
      order = 6,
      description = "The included substrings lie on consecutive positions of every sequence.")
  boolean unbroken;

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

  @Mixin private BoundOptions bounds = new BoundOptions();

  @Option(
      names = "--require",
      order = 16,
      paramLabel = "SYMBOL",
      description = "The solution must hold this symbol at least once.")
  private List<String> required = new ArrayList<>();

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
        fileKindColumn,
        includeSites,
        excludeSites);
  }

  BoundedSettings bounds() {
    return bounds.settings(required);
  }

  /** Returns the files of motifs and of bounds that were named. */
  Map<Input, String> tables() {
    Map<Input, String> files =
        new LinkedHashMap<>(OperationCommand.ifGiven(MotifSettings.TABLE, file));
    files.putAll(bounds.table());
    return files;
  }
}
