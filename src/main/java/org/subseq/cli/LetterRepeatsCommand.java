package org.subseq.cli;

import org.subseq.operation.Operation;
import org.subseq.operation.repeats.LetterRepeatsOperation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "letter-repeats",
    description = "The longest subsequence made of runs of at least two equal symbols.")
final class LetterRepeatsCommand extends SingleCommand {
  /** There is one method, but every command takes the option. */
  enum Method {
    AUTO,
    LINEAR
  }

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto (default) or linear, which are the same.")
  Method method = Method.AUTO;

  @Mixin private ShuffleOptions shuffles = new ShuffleOptions();

  @Mixin private SubsequenceOptions common = new SubsequenceOptions();

  @Override
  Operation operation() {
    return new LetterRepeatsOperation(common.settings(this), shuffles.shuffles());
  }
}
