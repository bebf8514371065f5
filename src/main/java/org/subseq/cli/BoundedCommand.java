package org.subseq.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Input;
import org.subseq.operation.Operation;
import org.subseq.operation.bounded.BoundedOperation;
import org.subseq.operation.bounded.BoundedSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bounded",
    description = "The longest shared subsequence in which no symbol occurs more than its bound.")
final class BoundedCommand extends PairCommand {
  @Option(
      names = "--bound",
      order = 1,
      paramLabel = "SYMBOL=N",
      description = "The solution holds this symbol at most N times; 0 forbids it.")
  private List<String> bounds = new ArrayList<>();

  @Option(
      names = "--max-each",
      order = 2,
      paramLabel = "N",
      description = "The bound of every other symbol (default: none).")
  private @Nullable Integer maxEach;

  @Mixin private RepetitionOptions options = new RepetitionOptions();

  @Option(
      names = "--bounds-column",
      order = 4,
      paramLabel = "COLUMN",
      description = "Each row's own bounds, as in \"A=2, C=1\".")
  private @Nullable String boundsColumn;

  @Option(
      names = "--bounds-file",
      order = 5,
      paramLabel = "FILE",
      description = "Bounds for all rows: a table with the columns symbol and bound.")
  private @Nullable String file;

  @Option(
      names = "--bounds-file-symbol-column",
      order = 6,
      paramLabel = "COLUMN",
      description = "That table's column of symbols, if it has another name.")
  private @Nullable String fileSymbolColumn;

  @Option(
      names = "--bounds-file-bound-column",
      order = 7,
      paramLabel = "COLUMN",
      description = "That table's column of bounds, if it has another name.")
  private @Nullable String fileBoundColumn;

  @Mixin private SubsequenceOptions.ForPairs common = new SubsequenceOptions.ForPairs();

  @Override
  Operation operation() {
    BoundedSettings settings =
        new BoundedSettings(
            bounds, maxEach, options.required, boundsColumn, fileSymbolColumn, fileBoundColumn);
    return new BoundedOperation(common.settings(this), settings, options.method);
  }

  @Override
  Map<Input, String> sideTables() {
    return ifGiven(BoundedSettings.TABLE, file);
  }
}
