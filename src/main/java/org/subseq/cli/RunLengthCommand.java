package org.subseq.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Input;
import org.subseq.operation.Operation;
import org.subseq.operation.motif.MotifSettings;
import org.subseq.operation.runlength.RunLengthOperation;
import org.subseq.solver.runlength.RunLengthLcs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run-length",
    description = "The longest subsequence that two sequences of long runs share, with one motif.")
final class RunLengthCommand extends PairCommand {
  @Option(
      names = "--include",
      order = 1,
      paramLabel = "MOTIF",
      description =
          "The solution must contain it in one piece: HHHHCC or \"H^4 C^2\". At most one.")
  private List<String> include = new ArrayList<>();

  @Option(
      names = "--motifs-column",
      order = 2,
      paramLabel = "COLUMN",
      description = "Take each row's motif from this column; an empty cell means none.")
  private @Nullable String motifsColumn;

  @Option(
      names = "--motifs-file",
      order = 3,
      paramLabel = "FILE",
      description = "Take the motif from a table's column motif, or from its only column.")
  private @Nullable String motifsFile;

  @Option(
      names = "--method",
      order = 4,
      paramLabel = "NAME",
      description = "auto (default), edges, bit-parallel or table.")
  private RunLengthLcs.Method method = RunLengthLcs.Method.AUTO;

  @Option(
      names = "--same-coordinates",
      order = 5,
      description =
          "Also say what share of the solution has the same positions in both (always for BED).")
  private boolean sameCoordinates;

  @Mixin private SubsequenceOptions.ForPairs common = new SubsequenceOptions.ForPairs();

  @Override
  Operation operation() {
    return new RunLengthOperation(
        common.settings(this), include, motifsColumn, method, sameCoordinates);
  }

  @Override
  Map<Input, String> sideTables() {
    return ifGiven(MotifSettings.TABLE, motifsFile);
  }
}
