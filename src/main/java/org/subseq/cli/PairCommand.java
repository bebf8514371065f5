package org.subseq.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.subseq.io.SheetChoice;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Input;
import org.subseq.operation.sequences.PairSettings;
import org.subseq.operation.sequences.Selection;
import picocli.CommandLine.Mixin;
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

  @Option(
      names = "--against-sheet",
      order = 46,
      paramLabel = "NAME",
      description = "The second table's sheet, if that is an Excel workbook.")
  private String againstSheet = "";

  @Option(
      names = "--both-orders",
      order = 47,
      description = "Compare each pair of rows in both directions.")
  private boolean bothOrders;

  @Option(
      names = "--best",
      order = 47,
      paramLabel = "K",
      description =
          "Keep only each row's K best partners; 0 for all (default: all; for nearest, 1).")
  private @Nullable Integer best;

  @Option(
      names = "--min-similarity",
      order = 47,
      paramLabel = "X",
      description =
          "Keep only the pairs with at least this Similarity (align: Identity), from 0 to 1.")
  private double minSimilarity;

  @Option(
      names = "--keep",
      order = 47,
      paramLabel = "COLUMN",
      description = "Carry this column of both rows into the pair's row; can be given many times.")
  private List<String> keep = new ArrayList<>();

  @Mixin private ShuffleOptions shuffles = new ShuffleOptions();

  /** Returns how many partners a row keeps without {@code --best}; 0 for all. */
  int usualPartners() {
    return 0;
  }

  @Override
  final PairSettings pairs() {
    int partners = best != null ? best : first == null ? usualPartners() : 0;
    return new PairSettings(bothOrders, partners, minSimilarity, keep, false, shuffles.shuffles());
  }

  @Override
  final Selection selection() {
    return new Selection.PairOptions(first, second, column, allPairs, againstColumn, againstId);
  }

  @Override
  final Optional<String> secondTable() {
    FrontEnd.COMMAND.refuseStray(
        against == null && !againstSheet.isEmpty(), "--against-sheet needs --against");
    return Optional.ofNullable(against);
  }

  @Override
  final SheetChoice sheet(Input role) {
    return role.equals(Input.SECOND)
        ? new SheetChoice(againstSheet, "--against-sheet")
        : super.sheet(role);
  }
}
