package org.subseq.cli;

import java.nio.file.Path;
import java.util.Map;
import org.subseq.operation.Operation;
import org.subseq.operation.repeats.RepeatsOperation;
import org.subseq.solver.repeats.Repeats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "repeats",
    description = {
      "A sequence's tandem repeats, even where mutations blur them.",
      "Finds the longest subsequence made of blocks, each a unit repeated at least twice. Random"
          + " DNA already reaches about 82%% coverage, so coverage alone is no evidence of"
          + " duplication: see --shuffles."
    })
final class RepeatsCommand extends SingleCommand {
  @Option(
      names = "--all-symbols",
      description = "Every symbol of the sequence must be in some block.")
  private boolean allSymbols;

  @Option(names = "--method", paramLabel = "NAME", description = "auto (default), table or search.")
  private Repeats.Method method = Repeats.Method.AUTO;

  @Mixin private ShuffleOptions shuffles = new ShuffleOptions();
  @Mixin private DetailsOption details = new DetailsOption();

  @Mixin private SubsequenceOptions common = new SubsequenceOptions();

  @Override
  Operation operation() {
    return new RepeatsOperation(common.settings(this), allSymbols, method, shuffles.shuffles());
  }

  @Override
  Map<String, Path> outputFiles() {
    return details.files();
  }
}
