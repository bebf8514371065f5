package org.subseq.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Input;
import org.subseq.operation.bounded.BoundedSettings;
import picocli.CommandLine.Option;

/** The options that give bounds. */
final class BoundOptions {
  @Option(
      names = "--bound",
      order = 15,
      paramLabel = "SYMBOL=N",
      description = "The solution holds this symbol at most N times; 0 forbids it.")
  private List<String> bounds = new ArrayList<>();

  @Option(
      names = "--max-each",
      order = 15,
      paramLabel = "N",
      description = "The bound of every other symbol (default: none).")
  private @Nullable Integer maxEach;

  @Option(
      names = "--bounds-column",
      order = 17,
      paramLabel = "COLUMN",
      description = "Each row's own bounds, as in \"A=2, C=1\".")
  private @Nullable String boundsColumn;

  @Option(
      names = "--bounds-file",
      order = 17,
      paramLabel = "FILE",
      description = "Bounds for all rows: a table with the columns symbol and bound.")
  private @Nullable String file;

  @Option(
      names = "--bounds-file-symbol-column",
      order = 17,
      paramLabel = "COLUMN",
      description = "That table's column of symbols, if it has another name.")
  private @Nullable String fileSymbolColumn;

  @Option(
      names = "--bounds-file-bound-column",
      order = 17,
      paramLabel = "COLUMN",
      description = "That table's column of bounds, if it has another name.")
  private @Nullable String fileBoundColumn;

  BoundedSettings settings(List<String> required) {
    return new BoundedSettings(
        bounds, maxEach, required, boundsColumn, fileSymbolColumn, fileBoundColumn);
  }

  /** Returns the file of bounds, if one was named. */
  Map<Input, String> table() {
    return OperationCommand.ifGiven(BoundedSettings.TABLE, file);
  }
}
