package org.subseq.cli;

import org.subseq.operation.Operation;
import org.subseq.operation.repeats.PowerOperation;
import org.subseq.solver.repeats.Powers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "power",
    description = "The longest subsequence that is two or three copies of one unit.")
final class PowerCommand extends SingleCommand {
  @Option(
      names = "--copies",
      paramLabel = "2|3",
      description = "2 for a square (default), 3 for a cube.")
  private int copies = 2;

  @Option(names = "--method", paramLabel = "NAME", description = "auto (default), table or search.")
  private Powers.Method method = Powers.Method.AUTO;

  @Mixin private ShuffleOptions shuffles = new ShuffleOptions();

  @Mixin private SubsequenceOptions common = new SubsequenceOptions();

  @Override
  Operation operation() {
    return new PowerOperation(common.settings(this), copies, method, shuffles.shuffles());
  }
}
