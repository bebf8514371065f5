package org.subseq.cli;

import org.subseq.operation.Operation;
import org.subseq.operation.bounded.BoundedOperation;
import org.subseq.operation.bounded.BoundedSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "repetition-free",
    description = "The longest shared subsequence in which no symbol occurs twice.")
final class RepetitionFreeCommand extends PairCommand {
  @Mixin private RepetitionOptions options = new RepetitionOptions();

  @Mixin private SubsequenceOptions.ForPairs common = new SubsequenceOptions.ForPairs();

  @Mixin private CircularOption circular = new CircularOption();

  @Override
  Operation operation() {
    return new BoundedOperation(
        common.settings(this),
        BoundedSettings.repetitionFree(options.required),
        options.method,
        circular.chosen);
  }
}
