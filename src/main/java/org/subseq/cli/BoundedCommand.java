package org.subseq.cli;

import java.util.Map;
import org.subseq.operation.Input;
import org.subseq.operation.Operation;
import org.subseq.operation.bounded.BoundedOperation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "bounded",
    description = "The longest shared subsequence in which no symbol occurs more than its bound.")
final class BoundedCommand extends PairCommand {
  @Mixin private BoundOptions bounds = new BoundOptions();

  @Mixin private RepetitionOptions options = new RepetitionOptions();

  @Mixin private SubsequenceOptions.ForPairs common = new SubsequenceOptions.ForPairs();

  @Mixin private CircularOption circular = new CircularOption();

  @Override
  Operation operation() {
    return new BoundedOperation(
        common.settings(this), bounds.settings(options.required), options.method, circular.chosen);
  }

  @Override
  Map<Input, String> sideTables() {
    return bounds.table();
  }
}
