package org.subseq.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.sequences.Selection;
import picocli.CommandLine.Option;

/** A command about pairs of sequences, with the three ways of pairing. */
abstract class PairCommand extends SequenceCommand {
  @Option(
      names = "--first",
      order = 40,
      paramLabel = "COLUMN",
      description = "Compare two columns of each row: this one ...")
  private @Nullable String first;

  @Option(names = "--second", order = 41, paramLabel = "COLUMN", description = "... and this one.")
  private @Nullable String second;

  @Option(
      names = "--all-pairs",
      order = 43,
      description = "Compare each pair of rows (the default for one column, and for FASTA).")
  private boolean allPairs;

  @Option(
      names = "--against",
      order = 44,
      paramLabel = "FILE",
      description = "Compare each row with each row of this second table.")
  private @Nullable String against;

  @Option(
      names = "--against-column",
      order = 45,
      paramLabel = "COLUMN",
      description = "The second table's column of sequences, if it has another name.")
  private @Nullable String againstColumn;

  @Option(
      names = "--against-id",
      order = 46,
      paramLabel = "COLUMN",
      description = "The column that names the second table's rows, if it has another name.")
  private @Nullable String againstId;

  @Override
  final Selection selection() {
    return new Selection.PairOptions(first, second, column, allPairs, againstColumn, againstId);
  }

  @Override
  final Optional<String> secondTable() {
    return Optional.ofNullable(against);
  }
}
