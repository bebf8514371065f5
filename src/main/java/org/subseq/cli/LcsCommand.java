package org.subseq.cli;

import org.subseq.operation.Operation;
import org.subseq.operation.lcs.LcsOperation;
import org.subseq.solver.lcs.Lcs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "lcs", description = "The longest subsequence that two sequences share.")
final class LcsCommand extends PairCommand {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto (default), bit-parallel, banded or sparse.")
  private Lcs.Method method = Lcs.Method.AUTO;

  @Mixin private SubsequenceOptions.ForPairs common = new SubsequenceOptions.ForPairs();

  @Mixin private CircularOption circular = new CircularOption();

  @Override
  Operation operation() {
    return new LcsOperation(common.settings(this), method, circular.chosen);
  }
}
